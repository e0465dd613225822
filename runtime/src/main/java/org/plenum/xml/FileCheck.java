package org.plenum.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Gs1Key;
import org.plenum.text.Names;
import org.plenum.xml.internal.CatalogueElement;
import org.plenum.xml.internal.ClassElement;
import org.plenum.xml.internal.DefinitionElement;
import org.plenum.xml.internal.DictionaryElement;
import org.plenum.xml.internal.FirmElement;
import org.plenum.xml.internal.IdentifiedElement;
import org.plenum.xml.internal.IndexElement;
import org.plenum.xml.internal.ManufacturerElement;
import org.plenum.xml.internal.PropertyElement;
import org.plenum.xml.internal.SeriesElement;
import org.plenum.xml.internal.SharedElement;
import org.plenum.xml.internal.UseElement;
import org.plenum.xml.internal.WhenElement;

/** Finds the faults that hinder no reading, in the parts of a file whose lines the model does not keep. */
record FileCheck(XmlFile xml) {
    static void run(XmlFile xml) {
        FileCheck check = new FileCheck(xml);
        if (xml.root() instanceof CatalogueElement catalogue) {
            check.gln(catalogue.getNameOrManufacturerOrImport());
            check.unusedData(catalogue.getNameOrManufacturerOrImport());
        } else if (xml.root() instanceof DictionaryElement dictionary) {
            XmlFile.all(dictionary.getDefinitions(), ClassElement.class).forEach(check::definitions);
        }
    }

    private void gln(List<Object> children) {
        for (ManufacturerElement maker : XmlFile.all(children, ManufacturerElement.class)) {
            List<Object> firms = new ArrayList<>(List.of(maker));
            firms.addAll(maker.getWarrantyOrPartner());
            xml.each(
                    "gln",
                    firms,
                    FirmElement.class,
                    firm -> Optional.ofNullable(firm.getGln()).ifPresent(Gs1Key.GLN::check));
        }
    }

    /** Shared data is read for each series that uses it, so without one its faults would stay hidden. */
    private void unusedData(List<Object> children) {
        Set<String> used = uses(children).map(Names::key).collect(Collectors.toSet());
        for (SharedElement shared : XmlFile.all(children, SharedElement.class)) {
            if (!used.contains(Names.key(shared.getId()))) {
                xml.findings()
                        .warning(
                                "unused",
                                xml.where(shared),
                                "nothing has <use shared=\"" + shared.getId()
                                        + "\"/>, so this is neither used nor checked.");
            }
        }
    }

    private static Stream<String> uses(List<Object> children) {
        return children.stream()
                .flatMap(child -> child instanceof UseElement use ? Stream.of(use.getShared()) : uses(dataIn(child)));
    }

    private static List<Object> dataIn(Object element) {
        if (element instanceof SeriesElement series) {
            return series.getNameOrSelectionOrRule();
        }
        if (element instanceof WhenElement when) {
            return when.getData();
        }
        if (element instanceof IndexElement index) {
            return index.getData();
        }
        return element instanceof SharedElement shared ? shared.getData() : List.of();
    }

    private void definitions(ClassElement productClass) {
        requireDefinition(productClass, productClass.getNameOrDefinitionOrSynonym());
        XmlFile.all(productClass.getNameOrDefinitionOrSynonym(), PropertyElement.class)
                .forEach(property -> requireDefinition(property, property.getNameOrDefinitionOrSynonym()));
    }

    private void requireDefinition(IdentifiedElement element, List<Object> children) {
        if (XmlFile.all(children, DefinitionElement.class).isEmpty()) {
            xml.findings()
                    .warning(
                            "definition",
                            xml.where(element),
                            element.getId() + " has no <definition>, which Guide 77-2 asks of a dictionary.");
        }
    }
}

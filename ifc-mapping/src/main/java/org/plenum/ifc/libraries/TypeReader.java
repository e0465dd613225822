package org.plenum.ifc.libraries;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Finds the types of a file and reads each. */
final class TypeReader {
    static final String MANUFACTURER = "Pset_ManufacturerTypeInformation";

    private final StepFile file;
    private final Losses losses;
    private final Map<Entity, Building> contexts = new HashMap<>();

    TypeReader(StepFile file, Losses losses) {
        this.file = file;
        this.losses = losses;
    }

    /** Some manufacturers' files have no type, but one element for each product. */
    List<LibraryType> all() {
        List<Entity> found = file.all("IfcTypeProduct")
                .filter(type -> !type.is("IfcSpatialElementType") && !type.is("IfcSpatialStructureElementType"))
                .toList();
        if (found.isEmpty()) {
            found = file.all("IfcElement")
                    .filter(element -> !element.is("IfcFeatureElement"))
                    .toList();
        }
        List<LibraryType> types = new ArrayList<>();
        for (Entity type : found) {
            Building context = context(type);
            losses.attempt("type", type, () -> read(type, context)).ifPresent(types::add);
        }
        if (types.isEmpty()) {
            throw new InputException(
                    Location.of(file.name()),
                    "has no types and no elements that can be read, so it cannot serve as a catalogue."
                            + losses.first().map(loss -> " " + loss).orElse(""));
        }
        return types;
    }

    /** A library that declares a type may have units of its own. */
    private Building context(Entity type) {
        Stream<Entity> declaring =
                file.version().schema().findEntity("IfcRelDeclares").isEmpty()
                        ? Stream.empty()
                        : type.referrers("IfcRelDeclares", "RelatedDefinitions").stream()
                                .flatMap(relation -> relation.present("RelatingContext"))
                                .filter(context -> context.has("UnitsInContext")
                                        && context.present("UnitsInContext")
                                                .findAny()
                                                .isPresent());
        Entity context = declaring
                .findFirst()
                .or(() -> file.all("IfcProject").findFirst())
                .or(() -> file.all("IfcProjectLibrary").findFirst())
                .orElseThrow(() -> new InputException(
                        Location.of(file.name()), "has no IfcProject or IfcProjectLibrary, so its units are unknown."));
        return contexts.computeIfAbsent(context, Building::new);
    }

    private LibraryType read(Entity type, Building context) {
        Optional<ProductType> stored = type.is("IfcTypeObject")
                ? losses.attempt("type", type, () -> ProductType.storedIn(type, context))
                        .flatMap(found -> found)
                : Optional.empty();
        PropertyReader properties = new PropertyReader(context.units(), losses);
        stored.ifPresent(own -> {
            own.selection().forEach(properties::addSelection);
            own.staticValues().forEach((name, value) -> value.leaves(name).forEach(properties::add));
        });
        properties.add("GlobalId", new Value.Text(type.text("GlobalId")));
        properties.addSetsOf(type);
        TypeShape shape = new TypeShape(type, context, losses);
        return new LibraryType(
                type.where(),
                type.text("Name").isBlank()
                        ? type.text("GlobalId")
                        : type.text("Name").strip(),
                type.text("Description"),
                ElementKind.of(type),
                properties.text(MANUFACTURER, "Manufacturer"),
                stored.map(ProductType::selection).orElse(Map.of()),
                stored.map(ProductType::articles).orElseGet(() -> articles(properties)),
                properties.values(),
                losses.attempt("geometry", type, shape::geometry).flatMap(found -> found),
                shape.system());
    }

    private static List<Article> articles(PropertyReader properties) {
        Optional<String> gtin = properties.text(MANUFACTURER, "GlobalTradeItemNumber");
        return properties.text(MANUFACTURER, "ArticleNumber").or(() -> gtin).stream()
                .map(number -> new Article(number, gtin, Translated.NONE, Map.of()))
                .toList();
    }
}

package org.plenum.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Excerpts;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Dictionary;
import org.plenum.files.StoredFile;
import org.plenum.text.Names;
import org.plenum.xml.internal.CatalogueElement;
import org.plenum.xml.internal.ManufacturerElement;
import org.plenum.xml.internal.NameElement;
import org.plenum.xml.internal.SeriesElement;

/** Reads a catalogue: its metadata, its own dictionary and its series. */
record CatalogueReader(XmlFile xml, References references) {
    Optional<Catalogue> read(CatalogueElement root, StoredFile source) {
        List<Object> children = root.getNameOrManufacturerOrImport();
        Optional<ManufacturerElement> maker = xml.single(children, ManufacturerElement.class, "manufacturer");
        Firms firms = Firms.of(xml, maker);
        Metadata metadata = new Metadata(
                root.getId(),
                root.getVersion(),
                XmlFile.date(root.getDate()),
                root.getStandard(),
                xml.translated(XmlFile.all(children, NameElement.class), root.getId()),
                manufacturer(root, maker, firms),
                references.checksum(xml, root));
        if (root.getChecksum() != null && !root.getChecksum().equalsIgnoreCase(xml.checksum())) {
            xml.error(
                    "checksum",
                    root,
                    "the file has changed since its checksum was written. Get it again; or, if the change is yours, write checksum=\""
                            + xml.checksum() + "\".");
        }
        if (XmlFile.all(children, SeriesElement.class).isEmpty()) {
            xml.error("schema", root, "a catalogue needs at least one <series>.");
        }
        Set<String> fixed = XmlFile.all(children, SeriesElement.class).stream()
                .filter(SeriesElement::isFixed)
                .map(SeriesElement::getId)
                .collect(Collectors.toSet());
        Optional<Excerpts> excerpts = Optional.of(new XmlExcerpts(xml.wording(), source, references, fixed));
        return new Imports()
                .definitions(xml, children, metadata.manufacturer().name(), 1)
                .map(dictionary ->
                        new Catalogue(metadata, dictionary, series(children, dictionary, firms), source, excerpts));
    }

    private Metadata.Manufacturer manufacturer(
            CatalogueElement root, Optional<ManufacturerElement> maker, Firms firms) {
        if (maker.isEmpty()) {
            xml.error("schema", root, "a catalogue needs its <manufacturer name=\"...\"/>.");
        }
        return new Metadata.Manufacturer(
                firms.manufacturer(),
                maker.flatMap(element -> new FacilityReader(xml, firms).warranty(element.getWarrantyOrPartner())),
                firms.partners());
    }

    private List<Series> series(List<Object> children, Dictionary dictionary, Firms firms) {
        SeriesReader reader = new SeriesReader(xml, dictionary, Commons.of(xml, children, firms), references);
        Map<String, Series> series = new LinkedHashMap<>();
        xml.each("class", children, SeriesElement.class, element -> {
            if (series.putIfAbsent(Names.key(element.getId()), reader.read(element)) != null) {
                xml.error("duplicate", element, "there is a series " + element.getId() + " already.");
            }
        });
        return List.copyOf(series.values());
    }
}

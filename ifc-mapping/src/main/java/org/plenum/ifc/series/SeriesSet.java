package org.plenum.ifc.series;

import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plenum.dictionary.Value;
import org.plenum.files.Bundle;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.properties.ValueWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;
import org.plenum.problem.InputException;
import org.plenum.units.Unit;

/** The property set that holds one excerpt. */
public record SeriesSet(Entity entity) {
    private static final int VERSION = 1;

    /** ISO 10303-21 allows a string 32,769 bytes. */
    private static final int PART_LENGTH = 30_000;

    private static final int MOST_LENGTH = (Bundle.MOST_PACKED_BYTES / 3 + 1) * 4;
    private static final String DESCRIPTION =
            "The maker's functions and data, by which Plenum recalculates the products. Do not edit.";

    /** Finds the set of a key. A model that was merged from others may have it on any of its projects, or twice. */
    public static Optional<SeriesSet> find(Building building, SeriesKey key) {
        String name = key.setName();
        return building.file()
                .all("IfcProject")
                .flatMap(project -> project.referrers("IfcRelDefinesByProperties", "RelatedObjects").stream())
                .flatMap(relation -> relation.present("RelatingPropertyDefinition"))
                .filter(set -> set.is("IfcPropertySet") && set.text("Name").equals(name))
                .findFirst()
                .map(SeriesSet::new);
    }

    /**
     * Stores an excerpt.
     *
     * @param edition the catalogue's version, for people to see
     */
    public static void write(
            Building building, Author author, ValueWriter writer, SeriesKey key, String edition, byte[] excerpt) {
        String data = Base64.getEncoder().encodeToString(excerpt);
        List<Value> parts = IntStream.iterate(0, start -> start < data.length(), start -> start + PART_LENGTH)
                .<Value>mapToObj(
                        start -> new Value.Text(data.substring(start, Math.min(data.length(), start + PART_LENGTH))))
                .toList();
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("FormatVersion", new Value.Whole(VERSION, Unit.NONE));
        values.put("Catalogue", new Value.Text(key.catalogue()));
        values.put("CatalogueVersion", new Value.Text(edition));
        values.put("Series", new Value.Text(key.series()));
        values.put("Scope", new Value.Text(key.product().isPresent() ? "one product" : "all variants"));
        values.put("DataChecksum", new Value.Text(SeriesKey.sha256(excerpt)));
        values.put("Data", new Value.Many(parts));
        Entity set = author.rooted("IfcPropertySet", key.setName())
                .set("Description", DESCRIPTION)
                .set("HasProperties", writer.properties(values));
        author.rooted("IfcRelDefinesByProperties")
                .set("RelatedObjects", List.of(building.project()))
                .set("RelatingPropertyDefinition", set);
    }

    /**
     * Returns the excerpt.
     *
     * @throws InputException if it is damaged, too large, or of a later format
     */
    public byte[] excerpt() {
        Map<String, Entity> properties = new HashMap<>();
        entity.present("HasProperties")
                .filter(property -> property.is("IfcPropertySingleValue"))
                .forEach(property -> properties.putIfAbsent(property.text("Name"), property));
        requireKnownFormat();
        required(properties, "FormatVersion");
        StringBuilder data = new StringBuilder();
        for (int part = 1; part == 1 || properties.containsKey("Data." + part); part++) {
            data.append(required(properties, "Data." + part).asText().orElse(""));
            if (data.length() > MOST_LENGTH) {
                throw damaged("it is larger than the limit of " + (Bundle.MOST_PACKED_BYTES >> 20) + " MB.");
            }
        }
        byte[] excerpt = decoded(data.toString());
        if (!required(properties, "DataChecksum").asText().equals(Optional.of(SeriesKey.sha256(excerpt)))) {
            throw damaged("its data do not match their checksum, so they were changed or cut short.");
        }
        return excerpt;
    }

    /** Refuses a set that a later release wrote, which is not this one's to read or to replace. */
    public void requireKnownFormat() {
        entity.present("HasProperties")
                .filter(property -> property.is("IfcPropertySingleValue")
                        && property.text("Name").equals("FormatVersion"))
                .map(property ->
                        (long) property.value("NominalValue").asNumber().orElse(VERSION))
                .filter(version -> version > VERSION)
                .findFirst()
                .ifPresent(version -> {
                    throw entity.fault("holds a series in format " + version + ", but this release reads format "
                            + VERSION + ". Use a newer Plenum");
                });
    }

    /** Returns a refusal that names the set, and says how to mend it. */
    public InputException damaged(String problem) {
        return entity.fault("holds a stored series that cannot be used: " + problem
                + " Go back to an earlier copy of the model, or place the products again from their catalogue");
    }

    private StepValue required(Map<String, Entity> properties, String name) {
        return Optional.ofNullable(properties.get(name))
                .orElseThrow(() -> damaged("it has lost its property " + name + "."))
                .value("NominalValue");
    }

    private byte[] decoded(String data) {
        try {
            return Base64.getDecoder().decode(data);
        } catch (IllegalArgumentException e) {
            throw damaged("its data are not Base64, so they were changed or cut short.");
        }
    }
}

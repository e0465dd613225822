package org.plenum.ifc.libraries;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Geometry;
import org.plenum.problem.Location;

/**
 * All that is read of one type. It no longer needs the file.
 *
 * @param selection the values by which Plenum had selected it, if Plenum wrote it
 * @param system the kind of system that its ports belong to
 */
record LibraryType(
        Location where,
        String name,
        String description,
        ElementKind kind,
        Optional<String> manufacturer,
        Map<String, String> selection,
        List<Article> articles,
        Map<Slot, Value> values,
        Optional<Geometry> geometry,
        Optional<String> system) {

    /**
     * The place of a property in a type.
     *
     * @param set empty for a value that stands in no property set of its own
     * @param type its IFC type in capitals; empty if it cannot be written back as it was
     * @param sample a value of its kind and unit, by which like-named properties of other kinds are told apart
     */
    record Slot(String set, String name, String type, DataType sample) {}
}

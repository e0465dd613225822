package org.plenum.dictionary;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How the products of a class are expressed in another data model. The names in it mean nothing to the runtime.
 *
 * @param classes what a product becomes; the first that fits the model's version applies
 * @param system the kind of system that such a product belongs to
 */
public record Mapping(List<Target> classes, Optional<String> system, List<Entry> entries) {

    /**
     * A class of the other model.
     *
     * @param versions the versions of that model for which this holds; empty for all
     */
    public record Target(String name, Optional<String> kind, Set<String> versions) {
        public Target {
            versions = Set.copyOf(versions);
        }
    }

    /**
     * A property of the other model, filled from one of ours or with a constant.
     *
     * @param type the other model's name for its data type
     * @param versions the versions of that model for which this holds; empty for all
     */
    public record Entry(
            String set,
            String name,
            String type,
            Optional<String> property,
            Optional<String> constant,
            Set<String> versions) {
        public Entry {
            versions = Set.copyOf(versions);
        }
    }

    public Mapping {
        classes = List.copyOf(classes);
        entries = List.copyOf(entries);
    }

    /** Adds what a superclass maps; this mapping's own class, system and entries win. */
    public Mapping inheriting(Mapping parent) {
        Stream<Entry> inherited = parent.entries.stream()
                .filter(theirs -> entries.stream()
                        .noneMatch(own ->
                                own.set().equals(theirs.set()) && own.name().equals(theirs.name())));
        return new Mapping(
                classes.isEmpty() ? parent.classes : classes,
                system.or(parent::system),
                Stream.concat(inherited, entries.stream()).toList());
    }
}

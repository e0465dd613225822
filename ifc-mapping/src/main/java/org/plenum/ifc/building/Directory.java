package org.plenum.ifc.building;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Finds places of one kind by what people call them. */
final class Directory<T extends Place> {
    private final String model;
    private final String kind;
    private final List<T> places;

    /** In the order in which they are tried: a GlobalId, then names as spelled, then names in any case. */
    private final List<Map<String, List<T>>> exact;

    private final List<Map<String, List<T>>> loose;

    Directory(String model, String kind, List<T> places) {
        this.model = model;
        this.kind = kind;
        this.places = places;
        this.exact = List.of(by(Place::globalId), by(Place::name));
        this.loose = List.of(
                by(place -> Names.key(place.name())),
                by(place -> Names.key(place.longName())),
                by(place -> Names.key(place.toString())));
    }

    List<T> all() {
        return places;
    }

    List<T> called(String name) {
        String key = Names.key(name);
        return Stream.concat(
                        exact.stream().map(index -> index.getOrDefault(name.strip(), List.of())),
                        loose.stream().map(index -> index.getOrDefault(key, List.of())))
                .filter(matches -> !name.isBlank() && !matches.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    T named(String name) {
        List<T> found = called(name);
        if (found.isEmpty()) {
            throw unknown(name);
        }
        if (found.size() > 1) {
            List<String> candidates = found.stream()
                    .map(place -> place + " (" + place.globalId() + ")")
                    .toList();
            throw new InputException(
                    Location.of(model),
                    found.size() + " " + kind + "s are called '" + name + "': " + Candidates.near(name, candidates)
                            + ". Give a name that only one has, or its GlobalId.");
        }
        return found.get(0);
    }

    private InputException unknown(String name) {
        String known = places.isEmpty()
                ? "The model has no " + kind + "s" + (kind.equals("space") ? "; name a storey instead." : ".")
                : "There are "
                        + Candidates.near(
                                name, places.stream().map(Place::toString).toList()) + ".";
        return new InputException(Location.of(model), "there is no " + kind + " '" + name + "'. " + known);
    }

    private Map<String, List<T>> by(Function<Place, String> key) {
        return places.stream().collect(Collectors.groupingBy(key));
    }
}

package org.plenum.panel.choosing;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

/** What a user can say about the system, and what can be required of the products. */
final class Conditions {
    /** The class that gives every product such as its mass, which says little of what it is for. */
    private static final String ANY_PRODUCT = "Product";

    /** The properties that a series has values for. Finding them takes a pass over all its listed products. */
    private static final Map<Series, Set<String>> GIVEN = Collections.synchronizedMap(new WeakHashMap<>());

    private Conditions() {}

    /** Returns the state's properties, each with the fault of its given value if it has one. */
    static List<Map<String, Object>> state(Selection selection, SystemState given) {
        return distinct(selection.series().stream()
                        .flatMap(series ->
                                series.stateProperties().stream().filter(property -> matters(property, series))))
                .map(property -> {
                    Map<String, Object> json = Wording.heading(property);
                    json.put("setting", property.role() == Role.CONTROLLING);
                    json.put(
                            "codes",
                            property.type() instanceof SimpleType type
                                    ? type.codes().keySet()
                                    : List.of());
                    try {
                        given.only(List.of(property)).requireOnly(List.of(property));
                    } catch (InputException e) {
                        json.put("problem", Wording.sentence(e.problem().replaceFirst("^\\S+: ", "")));
                    }
                    return json;
                })
                .toList();
    }

    /** Returns the numbers that some of the products have, the most telling first. */
    static List<Property> numbers(Selection selection) {
        List<Series> all = selection.series();
        Comparator<Property> byUse = Comparator.comparing((Property property) ->
                        all.stream().anyMatch(series -> !given(series).contains(property.id())))
                .thenComparing(property -> property.role() != Role.DYNAMIC)
                .thenComparing(property -> property.role() == Role.SELECTION
                        || property.definedIn().equals(ANY_PRODUCT));
        return distinct(all.stream()
                        .flatMap(series -> series.productClass().properties().stream()
                                .filter(property -> given(series).contains(property.id()))))
                .filter(property ->
                        !property.role().isState() && property.type() instanceof SimpleType type && type.isNumber())
                .sorted(byUse)
                .toList();
    }

    /** A class may know more of the state than its functions use, and an accessory's condition may ask for that. */
    private static boolean matters(Property property, Series series) {
        return property.role() == Role.BSS
                || given(series).contains(property.id())
                || series.productClass().properties().stream()
                        .filter(dynamic -> dynamic.conditions().stream()
                                .anyMatch(condition -> condition.property().id().equals(property.id())))
                        .anyMatch(dynamic -> given(series).contains(dynamic.id()));
    }

    private static Set<String> given(Series series) {
        return GIVEN.computeIfAbsent(series, Conditions::survey);
    }

    private static Set<String> survey(Series series) {
        Series.Definition definition = series.definition();
        Set<String> given = new HashSet<>();
        definition.configuration().tree().variables().forEach(variable -> given.add(variable.name()));
        definition.layers().forEach(layer -> given.addAll(layer.data().values().keySet()));
        definition.listed().forEach(layer -> given.addAll(layer.data().values().keySet()));
        return given;
    }

    private static Stream<Property> distinct(Stream<Property> properties) {
        Map<String, Property> byId = new LinkedHashMap<>();
        properties.forEach(property -> byId.putIfAbsent(property.id(), property));
        return byId.values().stream();
    }
}

package org.plenum.catalogue;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.selection.ValueSet;
import org.plenum.selection.Variable;
import org.plenum.text.Names;

/** Gathers what can be chosen next across several series. */
final class Options {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?");

    private Options() {}

    static Map<String, List<String>> of(List<Subset> subsets, List<Choice> made) {
        Map<String, Set<String>> options = new LinkedHashMap<>();
        subsets.forEach(subset -> Choice.constants(subset)
                .forEach((name, value) -> options.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                        .add(value)));
        options.values().removeIf(values -> values.size() == 1);
        Map<Series, List<Subset>> bySeries = subsets.stream()
                .collect(Collectors.groupingBy(Subset::series, LinkedHashMap::new, Collectors.toList()));
        List<String> offered =
                bySeries.values().stream().flatMap(Options::offered).distinct().toList();
        for (String name : offered) {
            options.computeIfAbsent(name, unused -> new LinkedHashSet<>()).addAll(values(subsets, name));
        }
        Map<String, List<String>> open = new LinkedHashMap<>();
        options.forEach((name, values) -> {
            if (made.stream()
                    .noneMatch(
                            choice -> choice instanceof Choice.OfValue value && Names.same(value.property(), name))) {
                open.put(name, List.copyOf(values));
            }
        });
        return Collections.unmodifiableMap(open);
    }

    /** Returns the values that the products have for a property: in the catalogue's order, but merged numbers by size. */
    static List<String> values(List<Subset> subsets, String property) {
        Set<String> values = new LinkedHashSet<>();
        Map<Variable, ValueSet> possible = new LinkedHashMap<>();
        Set<String> given = new LinkedHashSet<>();
        for (Subset subset : subsets) {
            subset.series()
                    .variable(property)
                    .ifPresentOrElse(
                            variable ->
                                    possible.merge(variable, subset.variants().possible(variable), ValueSet::or),
                            () -> given(subset, property).forEach(given::add));
        }
        possible.forEach((variable, numbers) -> numbers.stream()
                .filter(number -> number != variable.none())
                .forEach(number -> values.add(variable.values().get(number))));
        values.addAll(given);
        boolean merged = possible.size() > 1 || !given.isEmpty();
        return merged && values.stream().allMatch(NUMBER.asMatchPredicate())
                ? values.stream()
                        .sorted(Comparator.comparingDouble(Double::parseDouble))
                        .toList()
                : List.copyOf(values);
    }

    private static Stream<String> given(Subset subset, String name) {
        return subset.series()
                .givenInPlaceOfChoice(name)
                .map(property -> subset.byValueOf(property).stream().flatMap(part -> part.answer().stream()))
                .orElseGet(() -> Names.find(Choice.constants(subset), name).stream());
    }

    private static Stream<String> offered(List<Subset> ofOneSeries) {
        return ofOneSeries
                .get(0)
                .series()
                .definition()
                .configuration()
                .tree()
                .reached(variable -> ofOneSeries.stream()
                        .map(subset -> subset.variants().possible(variable))
                        .reduce(ValueSet::or)
                        .orElseThrow())
                .stream()
                .map(Variable::name);
    }
}

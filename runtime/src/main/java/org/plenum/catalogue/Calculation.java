package org.plenum.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Value;
import org.plenum.function.DynamicFunction;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Decides which of a product's functions a state is enough for, and runs those. */
final class Calculation {
    private final List<DynamicFunction> functions;
    private final Evaluation evaluation;
    private final SystemState state;

    Calculation(List<DynamicFunction> functions, Evaluation evaluation, SystemState state) {
        this.functions = functions;
        this.evaluation = evaluation;
        this.state = state;
    }

    Map<String, List<String>> lacking() {
        Map<String, List<String>> lacking = new LinkedHashMap<>();
        for (DynamicFunction function : functions) {
            List<String> missing = parameters(function)
                    .filter(parameter -> evaluation.find(parameter).isEmpty())
                    .map(Property::id)
                    .toList();
            if (!missing.isEmpty()) {
                lacking.put(function.property().id(), missing);
            }
        }
        return Collections.unmodifiableMap(lacking);
    }

    Performance performance(List<Property> stateProperties) {
        Map<String, List<String>> lacking = lacking();
        List<DynamicFunction> ready = functions.stream()
                .filter(function -> !lacking.containsKey(function.property().id()))
                .toList();
        Set<Property> served = lacking.isEmpty()
                ? Set.of()
                : ready.stream().flatMap(Calculation::parameters).collect(Collectors.toSet());
        for (DynamicFunction function : functions) {
            List<String> missing = lacking.get(function.property().id());
            if (missing != null && parameters(function).anyMatch(given -> isGivenInVain(given, served))) {
                throw lacks(missing, function.property());
            }
        }
        return new Performance(
                valuesOf(stateProperties),
                valuesOf(ready.stream().map(DynamicFunction::property).toList()));
    }

    /** Returns the parameters of the functions that lack nothing. */
    Set<Property> served() {
        Map<String, List<String>> lacking = lacking();
        return functions.stream()
                .filter(function -> !lacking.containsKey(function.property().id()))
                .flatMap(Calculation::parameters)
                .collect(Collectors.toSet());
    }

    static InputException lacks(List<String> missing, Property dynamic) {
        return new InputException(
                "the state lacks " + Names.listed(missing) + ", on which " + dynamic.id() + " depends. Give "
                        + (missing.size() == 1 ? "it" : "each") + ", as in --state " + missing.get(0) + "=VALUE.");
    }

    private boolean isGivenInVain(Property property, Set<Property> served) {
        return property.role() == Role.BSS
                && !served.contains(property)
                && state.valueOf(property).isPresent();
    }

    private Map<String, Value> valuesOf(List<Property> properties) {
        Map<String, Value> values = new LinkedHashMap<>();
        properties.forEach(property -> evaluation.find(property).ifPresent(value -> values.put(property.id(), value)));
        return values;
    }

    private static Stream<Property> parameters(DynamicFunction function) {
        return function.parameters().stream().map(Property.Condition::property);
    }
}

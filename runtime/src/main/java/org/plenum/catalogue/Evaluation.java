package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Value;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.PropertyPath;
import org.plenum.formula.ScriptValues;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.selection.Combination;
import org.plenum.selection.Variable;
import org.plenum.text.Names;

/**
 * Works out the values of one product in one state, each when it is first needed, and notes which selection variables
 * they depended on. For one thread.
 */
final class Evaluation implements ProductValues {
    private final Series series;
    private final Combination combination;
    private final SystemState state;
    private final Map<String, Optional<Value>> known = new HashMap<>();
    private final List<Property> open = new ArrayList<>();
    private final Set<Integer> used = new LinkedHashSet<>();
    private Series.@Nullable Layer listed;

    /** What does not depend on the state, as far as any evaluation of this product has worked it out. */
    private final @Nullable Map<String, Optional<Value>> lasting;

    Evaluation(Series series, Combination combination, SystemState state) {
        this(series, combination, state, null);
    }

    /** Shares its static values with others, and so cannot tell which variables it has used. */
    Evaluation(
            Series series, Combination combination, SystemState state, @Nullable Map<String, Optional<Value>> lasting) {
        this.lasting = lasting;
        this.series = series;
        this.combination = combination;
        this.state = state;
    }

    /** Returns the variables on which anything evaluated so far has depended, in the order of their first use. */
    List<Variable> usedVariables() {
        return used.stream().map(series.variables()::get).toList();
    }

    /** Returns a part of the product's data, from the most specific place that gives it. */
    <T> Optional<T> lookUp(Function<ProductData, Optional<T>> part) {
        return layerGiving(part).map(Series.Layer::data).flatMap(part);
    }

    <T> Optional<Series.Layer> layerGiving(Function<ProductData, Optional<T>> part) {
        return listedIndex()
                .filter(layer -> part.apply(layer.data()).isPresent())
                .or(() -> lastLayerGiving(part));
    }

    Optional<ProductData.Source> source(Property property) {
        Function<ProductData, Optional<ProductData.Source>> part = data -> data.source(property);
        return series.listsValuesOf(property)
                ? lookUp(part)
                : lastLayerGiving(part).map(Series.Layer::data).flatMap(part);
    }

    /** Returns the property's value, unless the product or the state has none. */
    Optional<Value> find(Property property) {
        requireIndependent(property);
        Map<String, Optional<Value>> memory =
                lasting == null || property.role().isState() || property.role() == Role.DYNAMIC ? known : lasting;
        Optional<Value> value = memory.get(property.id());
        if (value == null) {
            requireNoCycle(property);
            open.add(property);
            try {
                value = evaluate(property);
            } finally {
                open.remove(open.size() - 1);
            }
            memory.put(property.id(), value);
        }
        return value;
    }

    Value value(Property property) {
        return find(property)
                .orElseThrow(() -> new InputException(
                        property.role().isState()
                                ? "the state lacks " + property.id() + ". Give it, as in --state " + property.id()
                                        + "=VALUE."
                                : "this product has no value for " + property.id() + "."));
    }

    /** Returns the value at a path. */
    Value at(List<Object> written) {
        List<Object> path = PropertyPath.normalised(written);
        return PropertyPath.follow(
                value(series.productClass().property(path.get(0).toString())), path);
    }

    @Override
    public Object get(List<Object> path) {
        return ScriptValues.toScript(at(path), path.get(path.size() - 1).toString());
    }

    @Override
    public int count(List<Object> written) {
        List<Object> path = PropertyPath.normalised(written);
        return find(series.productClass().property(path.get(0).toString()))
                .map(value -> PropertyPath.follow(value, path) instanceof Value.Many many
                        ? many.items().size()
                        : 1)
                .orElse(0);
    }

    private Optional<Value> evaluate(Property property) {
        return switch (property.role()) {
            case SELECTION ->
                series.variable(property.id())
                        .flatMap(variable -> {
                            used.add(variable.position());
                            return combination.valueOf(variable);
                        })
                        .map(property::parse)
                        .or(() -> fromData(property));
            case CLASS_SELECTOR ->
                Names.find(series.productClass().selectors(), property.id()).map(property::parse);
            case BSS -> state.valueOf(property);
            case CONTROLLING -> state.valueOf(property).or(() -> fromData(property));
            case STATIC, DYNAMIC -> fromData(property);
        };
    }

    private Optional<Value> fromData(Property property) {
        return source(property).map(source -> {
            if (source instanceof ProductData.Given given) {
                return given.value();
            }
            if (source instanceof ProductData.Calculated calculated) {
                return calculated.function().evaluate(this::value, this);
            }
            ProductFormula formula = ((ProductData.Derived) source).formula();
            try {
                return ScriptValues.fromScript(
                        formula.evaluate(this), property.simpleType().unit(), property);
            } catch (InputException e) {
                throw e.at(formula.where());
            }
        });
    }

    private Optional<Series.Layer> listedIndex() {
        Series.Definition definition = series.definition();
        if (listed == null && !definition.listed().isEmpty()) {
            listed = definition.listed().get(definition.configuration().listedIndexOf(combination));
            listed.index().limited().forEach(used::add);
        }
        return Optional.ofNullable(listed);
    }

    private <T> Optional<Series.Layer> lastLayerGiving(Function<ProductData, Optional<T>> part) {
        List<Series.Layer> layers = series.definition().layers();
        for (int i = layers.size() - 1; i >= 0; i--) {
            Series.Layer layer = layers.get(i);
            if (part.apply(layer.data()).isPresent() && layer.index().matches(combination, used::add)) {
                return Optional.of(layer);
            }
        }
        return Optional.empty();
    }

    /** A script can reach for any value, so what is checked when a formula is compiled is checked here too. */
    private void requireIndependent(Property property) {
        if (!open.isEmpty() && (property.role().isState() || property.role() == Role.DYNAMIC)) {
            Property asking = open.get(open.size() - 1);
            if (asking.role() != Role.DYNAMIC) {
                throw new InputException(
                        asking.id() + " is not a dynamic property, so it cannot use " + property.id() + ".");
            }
            if (property.role().isState()
                    && asking.conditions().stream()
                            .noneMatch(parameter -> parameter.property().id().equals(property.id()))) {
                throw new InputException(
                        property.id() + " is not a parameter in the specification of " + asking.id() + ".");
            }
        }
    }

    private void requireNoCycle(Property property) {
        for (int i = 0; i < open.size(); i++) {
            if (open.get(i).id().equals(property.id())) {
                String cycle = open.stream().skip(i).map(Property::id).collect(Collectors.joining(" > "));
                throw new InputException(
                        "these properties depend on each other in a cycle: " + cycle + " > " + property.id() + ".");
            }
        }
    }
}

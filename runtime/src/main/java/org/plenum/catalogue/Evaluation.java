package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    private final BitSet used = new BitSet();
    private Series.@Nullable Layer listed;

    Evaluation(Series series, Combination combination, SystemState state) {
        this.series = series;
        this.combination = combination;
        this.state = state;
    }

    /** Returns the variables on which anything evaluated so far has depended; all others could differ. */
    List<Variable> usedVariables() {
        return used.stream().mapToObj(series.variables()::get).toList();
    }

    /** Returns a part of the product's data, from the most specific place that gives it. */
    <T> Optional<T> lookUp(Function<ProductData, Optional<T>> part) {
        return inListedIndex(part).or(() -> inLayers(part));
    }

    Optional<ProductData.Source> source(Property property) {
        Function<ProductData, Optional<ProductData.Source>> part = data -> data.source(property);
        return series.listsValuesOf(property) ? lookUp(part) : inLayers(part);
    }

    /** Returns the property's value, unless the product or the state has none. */
    Optional<Value> find(Property property) {
        requireIndependent(property);
        Optional<Value> value = known.get(property.id());
        if (value == null) {
            requireNoCycle(property);
            open.add(property);
            try {
                value = evaluate(property);
            } finally {
                open.remove(open.size() - 1);
            }
            known.put(property.id(), value);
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
                            used.set(variable.position());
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

    private <T> Optional<T> inListedIndex(Function<ProductData, Optional<T>> part) {
        Series.Definition definition = series.definition();
        if (definition.listed().isEmpty()) {
            return Optional.empty();
        }
        if (listed == null) {
            listed = definition.listed().get(definition.configuration().listedIndexOf(combination));
            listed.index().limited().forEach(used::set);
        }
        return part.apply(listed.data());
    }

    private <T> Optional<T> inLayers(Function<ProductData, Optional<T>> part) {
        List<Series.Layer> layers = series.definition().layers();
        for (int i = layers.size() - 1; i >= 0; i--) {
            Series.Layer layer = layers.get(i);
            Optional<T> found = part.apply(layer.data());
            if (found.isPresent()) {
                layer.index().limited().forEach(used::set);
                if (layer.index().matches(combination)) {
                    return found;
                }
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

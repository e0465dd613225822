package org.plenum.function;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.formula.PropertyPath;
import org.plenum.formula.ScriptValues;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/**
 * A dynamic property together with its implementation.
 *
 * @param parameters those of the specification, with the units and ranges of this implementation
 * @param unit the unit of the implementation's result
 */
public record DynamicFunction(
        Property property,
        List<Property.Condition> parameters,
        Unit unit,
        Implementation implementation,
        Location where) {

    public DynamicFunction {
        parameters = List.copyOf(parameters);
    }

    /** Calculates the property, in its own unit, from the values of its parameters and the product's. */
    public Value evaluate(Function<Property, Value> state, ProductValues product) {
        Map<String, Object> arguments = new LinkedHashMap<>();
        for (Property.Condition parameter : parameters) {
            arguments.put(parameter.property().id(), argument(parameter, state.apply(parameter.property())));
        }
        try {
            Object result = implementation.evaluate(arguments, new WithArguments(arguments, product));
            return ScriptValues.fromScript(result, unit, property);
        } catch (InputException e) {
            throw e.at(where);
        }
    }

    private Object argument(Property.Condition parameter, Value value) {
        String name = parameter.property().id();
        Optional<Quantity> number = value.asQuantity();
        if (number.isPresent() && !parameter.range().contains(number.get())) {
            throw new InputException(name + " = " + number.get() + " is outside the range of " + property.id()
                    + ", which is " + parameter.range() + ".");
        }
        return value instanceof Value.Measure measure
                ? parameter
                        .range()
                        .nearest(measure.quantity().in(parameter.range().unit()).value())
                : ScriptValues.toScript(value, name);
    }

    private record WithArguments(Map<String, Object> arguments, ProductValues product) implements ProductValues {
        @Override
        public Object get(List<Object> path) {
            return Names.find(arguments, PropertyPath.written(PropertyPath.normalised(path)))
                    .orElseGet(() -> product.get(path));
        }

        @Override
        public int count(List<Object> path) {
            return product.count(path);
        }
    }
}

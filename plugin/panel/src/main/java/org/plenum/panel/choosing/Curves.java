package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Value;
import org.plenum.function.DynamicFunction;
import org.plenum.function.SystemState;
import org.plenum.function.WebService;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;
import org.plenum.text.Numbers;
import org.plenum.units.Quantity;
import org.plenum.units.Range;

/** A product's calculated numbers against one property of the state, with the rest of the state held. */
final class Curves {
    private static final String SUPPLY = "SupplyTemperature";
    private static final String RETURN = "ReturnTemperature";
    private static final int INTERVALS = 60;

    private final Product product;
    private final SystemState state;
    private final Property axis;
    private final List<DynamicFunction> functions;
    private final OptionalDouble spread;

    private Curves(Chosen chosen, Property axis) {
        product = chosen.product();
        state = chosen.state();
        this.axis = axis;
        functions = numeric(product)
                .filter(function -> parameter(function).isPresent())
                .toList();
        // A lower supply temperature comes with a lower return: held still, the return would end the curve at once.
        Optional<Double> supply = current(SUPPLY).filter(given -> axis.id().equals(SUPPLY));
        spread = supply.flatMap(high -> current(RETURN).map(low -> OptionalDouble.of(high - low)))
                .orElse(OptionalDouble.empty());
    }

    /**
     * Returns the curves, and the properties against which there are any.
     *
     * @param over the property of the horizontal axis; the first is taken if the product has no such
     */
    static Map<String, Object> json(Chosen chosen, String over) {
        Map<String, Property> axes = new LinkedHashMap<>();
        numeric(chosen.product())
                .flatMap(function -> function.parameters().stream())
                .map(Property.Condition::property)
                .filter(property -> property.simpleType().kind() == SimpleType.Kind.REAL)
                .forEach(property -> axes.putIfAbsent(property.id(), property));
        Map<String, Object> json =
                Json.object("axes", axes.values().stream().map(Wording::heading).toList(), "curves", List.of());
        if (chosen.product().functions().stream()
                .anyMatch(function -> function.implementation() instanceof WebService)) {
            json.put("problem", "No curves are drawn, as each point would be a call to the maker's web service.");
        } else {
            Names.find(axes, over).or(() -> axes.values().stream().findFirst()).ifPresent(axis -> {
                json.put("over", Wording.heading(axis));
                try {
                    json.putAll(new Curves(chosen, axis).drawn());
                } catch (InputException e) {
                    json.put("problem", Wording.of(e));
                }
            });
        }
        return json;
    }

    private static Stream<DynamicFunction> numeric(Product product) {
        return product.functions().stream()
                .filter(function -> function.property().type() instanceof SimpleType type && type.isNumber());
    }

    private Map<String, Object> drawn() {
        Optional<Double> now = current(axis.id());
        Sweep sweep = new Sweep(
                declared(),
                now,
                x -> functions.stream().anyMatch(function -> at(x, function).isPresent()));
        List<Double> xs = sweep.points(INTERVALS);
        if (xs.isEmpty()) {
            throw whyNone(now);
        }
        List<ProductValues> values =
                xs.stream().map(x -> product.valuesAt(stateAt(x))).toList();
        List<Map<String, Object>> curves = new ArrayList<>();
        for (DynamicFunction function : functions) {
            List<Optional<Double>> ys =
                    values.stream().map(at -> number(at, function)).toList();
            if (ys.stream().anyMatch(Optional::isPresent)) {
                Map<String, Object> curve = Wording.heading(function.property());
                curve.put("y", ys);
                curve.put("operating", now.flatMap(x -> at(x, function)));
                curves.add(curve);
            }
        }
        return Json.object(
                "x", xs, "logarithmic", sweep.isLogarithmic(), "operating", now, "held", held(), "curves", curves);
    }

    private InputException whyNone(Optional<Double> now) {
        List<String> lacks = product
                .lacking(state)
                .getOrDefault(functions.get(0).property().id(), List.of())
                .stream()
                .map(product.productClass()::property)
                .map(Wording::name)
                .toList();
        if (lacks.isEmpty() && now.isPresent()) {
            Figures.of(product, state, functions.get(0).property().id());
        }
        return new InputException(
                lacks.isEmpty()
                        ? "there is no curve in this state."
                        : "the curves need " + Names.listed(lacks).toLowerCase(Locale.ROOT) + ".");
    }

    private List<Map<String, Object>> held() {
        return functions.stream()
                .flatMap(function -> function.parameters().stream())
                .map(Property.Condition::property)
                .filter(property -> !property.id().equals(axis.id()))
                .distinct()
                .flatMap(property -> spread.isPresent() && property.id().equals(RETURN)
                        ? Stream.of(Json.object("name", "Spread", "value", Quantity.of(spread.getAsDouble(), "K")))
                        : value(property).stream()
                                .map(value -> Json.object("name", Wording.name(property), "value", value)))
                .toList();
    }

    /** Returns the range in which any of the functions is declared to hold. */
    private Range declared() {
        List<Range> ranges = functions.stream()
                .flatMap(function -> parameter(function).stream())
                .map(parameter -> parameter.range().within(axis.simpleType().range()))
                .toList();
        return new Range(
                ranges.stream().mapToDouble(Range::min).min().orElseThrow(),
                ranges.stream().mapToDouble(Range::max).max().orElseThrow(),
                axis.simpleType().unit());
    }

    private Optional<Property.Condition> parameter(DynamicFunction function) {
        return function.parameters().stream()
                .filter(parameter -> parameter.property().id().equals(axis.id()))
                .findFirst();
    }

    private Optional<Double> current(String name) {
        return product.productClass()
                .findApplicable(name)
                .flatMap(this::value)
                .flatMap(Value::asQuantity)
                .map(Quantity::value);
    }

    private Optional<Value> value(Property property) {
        return state.valueOf(property).or(() -> product.value(property.id()));
    }

    private SystemState stateAt(double x) {
        SystemState moved = state.with(axis.id(), Numbers.exact(x));
        return spread.isPresent() ? moved.with(RETURN, Numbers.exact(x - spread.getAsDouble())) : moved;
    }

    private Optional<Double> at(double x, DynamicFunction function) {
        return number(product.valuesAt(stateAt(x)), function);
    }

    private Optional<Double> number(ProductValues values, DynamicFunction function) {
        try {
            return Optional.of(
                    Figures.of(product, values, function.property().id()).value());
        } catch (InputException outsideItsRange) {
            return Optional.empty();
        }
    }
}

package org.plenum.ifc.handover.extraction;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.dictionary.Value;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** A value of any kind as one cell, with the name of its unit. */
record Shown(String text, OptionalDouble number, String unit) {
    /** Takes off the noise that conversions and single precision leave, and no digit that anyone measured. */
    private static final MathContext DIGITS = new MathContext(12);

    private static final int CALCULATED_DIGITS = 4;
    private static final Map<String, String> FLAGS = Map.of("T", "True", "F", "False", "U", "Unknown");

    static Shown of(Value value) {
        if (value instanceof Value.Flag flag) {
            return text(flag.value() ? "True" : "False");
        }
        return value.asQuantity()
                .map(quantity -> number(quantity.value(), quantity.unit().symbol()))
                .orElseGet(() -> text(value.toString()));
    }

    static Shown of(Entity property, UnitNames units) {
        if (property.is("IfcPropertySingleValue")) {
            return single(property.value("NominalValue"), property, units);
        } else if (property.is("IfcPhysicalSimpleQuantity")) {
            String attribute = property.type().attributes().get(3).name();
            String measure = "Ifc" + attribute.replace("Weight", "Mass").replace("Value", "Measure");
            return single(new StepValue.Typed(measure, property.value(attribute)), property, units);
        } else if (property.is("IfcPropertyBoundedValue")) {
            return bounded(property, units);
        } else if (property.is("IfcPropertyReferenceValue")) {
            return text(property.present("PropertyReference")
                    .map(Shown::referred)
                    .findFirst()
                    .orElse(""));
        } else if (property.is("IfcPropertyTableValue")) {
            return table(property, units);
        }
        String attribute = property.is("IfcPropertyListValue") ? "ListValues" : "EnumerationValues";
        return joined(property.value(attribute).items().stream()
                .map(item -> single(item, property, units))
                .toList());
    }

    /** Returns a calculated number without the digits that mean nothing: with four, or all before its point. */
    Shown rounded() {
        if (number.isEmpty()) {
            return this;
        }
        BigDecimal exact = BigDecimal.valueOf(number.getAsDouble());
        int digits = Math.max(CALCULATED_DIGITS, exact.precision() - exact.scale());
        return number(exact.round(new MathContext(digits)).doubleValue(), unit);
    }

    static String allowed(Entity property) {
        return property.is("IfcPropertyEnumeratedValue")
                ? property.present("EnumerationReference")
                        .flatMap(enumeration -> enumeration.value("EnumerationValues").items().stream())
                        .map(item -> plain(item, "").text)
                        .collect(Collectors.joining(", "))
                : "";
    }

    private static Shown single(StepValue value, Entity property, UnitNames units) {
        return plain(value, value.asNumber().isPresent() ? units.of(value, property, "Unit") : "");
    }

    private static Shown plain(StepValue value, String unit) {
        if (value instanceof StepValue.Typed typed && typed.value() instanceof StepValue.Literal literal) {
            return text(FLAGS.getOrDefault(literal.name(), literal.name()));
        }
        OptionalDouble number = value.asNumber();
        return number.isPresent()
                ? number(number.getAsDouble(), unit)
                : text(value.asText().orElse(""));
    }

    private static Shown bounded(Entity property, UnitNames units) {
        Shown lower = single(property.value("LowerBoundValue"), property, units);
        Shown upper = single(property.value("UpperBoundValue"), property, units);
        if (lower.text.isEmpty() && upper.text.isEmpty()) {
            return property.has("SetPointValue") ? single(property.value("SetPointValue"), property, units) : lower;
        } else if (lower.text.isEmpty()) {
            return new Shown("at most " + upper.text, OptionalDouble.empty(), upper.unit);
        }
        String range = upper.text.isEmpty() ? "at least " + lower.text : lower.text + " to " + upper.text;
        return new Shown(range, OptionalDouble.empty(), lower.unit);
    }

    private static Shown table(Entity property, UnitNames units) {
        List<StepValue> keys = property.value("DefiningValues").items();
        List<StepValue> values = property.value("DefinedValues").items();
        return joined(IntStream.range(0, Math.min(keys.size(), values.size()))
                .mapToObj(row -> new Shown(
                        (plain(keys.get(row), "").text + " " + units.of(keys.get(row), property, "DefiningUnit"))
                                        .strip()
                                + ": " + plain(values.get(row), "").text,
                        OptionalDouble.empty(),
                        units.of(values.get(row), property, "DefinedUnit")))
                .toList());
    }

    private static String referred(Entity entity) {
        if (entity.is("IfcCalendarDate")) {
            return String.format(
                    Locale.ROOT,
                    "%04.0f-%02.0f-%02.0f",
                    entity.number("YearComponent"),
                    entity.number("MonthComponent"),
                    entity.number("DayComponent"));
        }
        return Party.of(entity).email().orElseGet(() -> entity.has("Name") ? entity.text("Name") : "");
    }

    private static Shown joined(List<Shown> items) {
        return items.size() == 1
                ? items.get(0)
                : new Shown(
                        items.stream().map(Shown::text).collect(Collectors.joining(", ")),
                        OptionalDouble.empty(),
                        items.isEmpty() ? "" : items.get(0).unit);
    }

    private static Shown text(String text) {
        return new Shown(text, OptionalDouble.empty(), "");
    }

    private static Shown number(double value, String unit) {
        BigDecimal rounded = value == Math.rint(value)
                ? BigDecimal.valueOf(value)
                : BigDecimal.valueOf(value).round(DIGITS);
        return new Shown(rounded.stripTrailingZeros().toPlainString(), OptionalDouble.of(rounded.doubleValue()), unit);
    }
}

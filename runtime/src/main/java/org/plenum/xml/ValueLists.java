package org.plenum.xml;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.selection.ValueSet;
import org.plenum.selection.Variable;
import org.plenum.text.Names;
import org.plenum.text.Numbers;
import org.plenum.units.Quantity;

/** Reads lists of selection values: {@code 11 | 22}, and for numbers {@code 400..3000 step 100} or {@code ..1200}. */
final class ValueLists {
    private static final int MOST_VALUES = 100_000;
    private static final Pattern RUN = Pattern.compile("(.*?)\\.\\.(.*?)(?:\\sstep\\s(.*))?");

    private ValueLists() {}

    static List<String> items(String text) {
        return Stream.of(text.split("\\|", -1)).map(String::strip).toList();
    }

    /** Returns the values that a list declares. */
    static List<String> declared(Property property, String text) {
        List<String> values = new ArrayList<>();
        for (String item : items(text)) {
            Matcher run = RUN.matcher(item);
            if (item.isEmpty()) {
                throw new InputException("the values of " + property.id() + " have an empty place between two bars.");
            }
            List<String> written =
                    property.simpleType().isNumber() && run.matches() ? run(property, run) : List.of(item);
            written.forEach(value -> values.add(property.parse(value).canonical()));
        }
        return values;
    }

    /** Returns those of a variable's values that a list names; each item must name at least one. */
    static ValueSet named(Variable variable, Property property, String text) {
        OptionalInt whole = variable.numberOf(text.strip());
        if (whole.isPresent()) {
            return variable.only(whole.getAsInt());
        }
        return items(text).stream()
                .map(item -> item(variable, property, item))
                .reduce(ValueSet::or)
                .orElseThrow();
    }

    private static ValueSet item(Variable variable, Property property, String item) {
        Matcher run = RUN.matcher(item);
        Predicate<String> wanted;
        if (!property.simpleType().isNumber()) {
            wanted = variable.numberOf(item).isPresent() ? item::equals : value -> Names.same(value, item);
        } else if (!run.matches()) {
            wanted = Numbers.exact(number(property, item))::equals;
        } else if (run.group(3) != null) {
            wanted = Set.copyOf(run(property, run))::contains;
        } else {
            double min = run.group(1).isBlank() ? Double.NEGATIVE_INFINITY : number(property, run.group(1));
            double max = run.group(2).isBlank() ? Double.POSITIVE_INFINITY : number(property, run.group(2));
            wanted = value -> min <= Double.parseDouble(value) && Double.parseDouble(value) <= max;
        }
        ValueSet found = ValueSet.of(IntStream.range(0, variable.none())
                .filter(number -> wanted.test(variable.values().get(number))));
        if (found.isEmpty()) {
            throw new InputException(variable.name() + " has no value '" + item + "'. It has "
                    + Candidates.near(item, variable.values()) + ".");
        }
        return found;
    }

    private static List<String> run(Property property, Matcher run) {
        BigDecimal first = BigDecimal.valueOf(number(property, run.group(1)));
        BigDecimal last = BigDecimal.valueOf(number(property, run.group(2)));
        BigDecimal step = run.group(3) == null ? BigDecimal.ONE : difference(property, run.group(3));
        if (step.signum() <= 0
                || first.compareTo(last) > 0
                || last.subtract(first).remainder(step).signum() != 0) {
            throw new InputException(
                    "the steps of '" + run.group() + "' do not lead from its first value to its last.");
        }
        BigDecimal steps = last.subtract(first).divideToIntegralValue(step);
        if (steps.doubleValue() >= MOST_VALUES) {
            throw new InputException("'" + run.group() + "' has more than " + MOST_VALUES + " values.");
        }
        return IntStream.rangeClosed(0, steps.intValue())
                .mapToObj(i -> Numbers.exact(
                        first.add(step.multiply(BigDecimal.valueOf(i))).doubleValue()))
                .toList();
    }

    /** A step is a difference, so a step of 5 K is one of 5 °C. */
    private static BigDecimal difference(Property property, String text) {
        return BigDecimal.valueOf(number(property, text))
                .subtract(BigDecimal.valueOf(number(property, text.replaceFirst(Numbers.FORM, "0"))));
    }

    private static double number(Property property, String text) {
        return Quantity.parse(text, property.simpleType().unit()).value();
    }
}

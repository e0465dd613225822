package org.plenum.ifc.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.table.Cell;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.text.Numbers;

/** What a row's columns say about its catalogue's properties. */
record Values(Map<String, String> choices, SystemState state, List<Requirement> requirements) {
    static final String OUTPUT = "HeatOutput";
    private static final String SIGN = "(>=|<=|≥|≤|>|<|=)";
    private static final Pattern LIMITED_HEADING = Pattern.compile("(.*?)\\s*" + SIGN);
    private static final Pattern LIMIT = Pattern.compile(SIGN + "\\s*(.+)");

    /** A column, as the name of a property and perhaps a comparison: {@code PressureLoss <=}. */
    record Heading(Column column, String property, Optional<String> sign) {
        static Heading of(Column column) {
            Matcher limited = LIMITED_HEADING.matcher(column.name());
            return limited.matches()
                    ? new Heading(column, limited.group(1), Optional.of(limited.group(2)))
                    : new Heading(column, column.name(), Optional.empty());
        }
    }

    static Values of(Row row, List<Heading> headings, Offering offering) {
        Map<String, String> choices = new LinkedHashMap<>();
        Map<String, String> state = new LinkedHashMap<>();
        List<Requirement> requirements = new ArrayList<>();
        for (Heading heading : headings) {
            Cell cell = row.cell(heading.column);
            if (!Schedule.isFilled(cell)) {
                continue;
            }
            Property property = offering.property(heading.property)
                    .orElseThrow(() -> new InputException(
                            cell.where(), "the catalogue " + offering + " has no '" + heading.property + "'."));
            Optional<String> limit = limit(heading, cell, property);
            if (limit.isPresent()) {
                requirements.add(Requirement.parse(property.id() + limit.get()));
            } else if (property.role() == Role.DYNAMIC || property.role() == Role.STATIC) {
                throw new InputException(
                        cell.where(),
                        property.id() + " cannot be chosen. Put >= or <= before the value or after the heading, "
                                + "or else head the column 'Note'.");
            } else if ((property.role().isState() ? state : choices).put(property.id(), value(cell, property))
                    != null) {
                throw new InputException(cell.where(), "another column gives " + property.id() + " already.");
            }
        }
        return new Values(choices, new SystemState(state), requirements);
    }

    private static Optional<String> limit(Heading heading, Cell cell, Property property) {
        Matcher own = LIMIT.matcher(cell.text());
        if (isNumber(property) && own.matches()) {
            String unit = own.group(2).matches(Numbers.FORM)
                    ? heading.column.unit().map(symbol -> " " + symbol).orElse("")
                    : "";
            return Optional.of(own.group(1) + own.group(2) + unit);
        }
        return heading.sign
                .or(() -> Optional.of(">=").filter(sign -> property.id().equals(OUTPUT)))
                .map(sign -> sign + cell.quantity());
    }

    /** A code such as 007 is not the number 7. */
    private static String value(Cell cell, Property property) {
        return isNumber(property) ? cell.typed() : cell.text();
    }

    private static boolean isNumber(Property property) {
        return property.type() instanceof SimpleType type && type.isNumber();
    }
}

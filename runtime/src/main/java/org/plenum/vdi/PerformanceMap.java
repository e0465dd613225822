package org.plenum.vdi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;
import org.plenum.xml.Element;

/** Translates an element's measured points, which stand in sections of one load and temperature, into tables. */
record PerformanceMap(Element layout, Warnings warnings) {
    private static final double FULL_LOAD = 100;
    private static final String GREATEST = "MAX";

    /** Returns the preset load and a function for each column, or nothing if the element has no points. */
    List<Element> of(VdiRecord model) {
        Map<String, VdiRecord> points = new LinkedHashMap<>();
        List<VdiRecord> sections = model.children(layout.get("record")).stream()
                .filter(section -> section.link(number("modeField")) == number("mode"))
                .sorted(Comparator.comparing(section -> !isGreatest(section)))
                .toList();
        for (VdiRecord section : sections) {
            try {
                addPoints(section, points);
            } catch (InputException e) {
                warnings.add("value", section, "these points are left out: " + e.problem());
            }
        }
        if (points.isEmpty()) {
            return List.of();
        }
        VdiRecord first = sections.get(0);
        List<Element> data = new ArrayList<>();
        data.add(first.element("values")
                .set(layout.children("axis").get(0).text(), Term.of(FULL_LOAD).text()));
        layout.children("column").forEach(column -> data.add(function(column, first, points)));
        return data;
    }

    private void addPoints(VdiRecord section, Map<String, VdiRecord> points) {
        String load = section.field(number("load"));
        String at =
                plain(load.isEmpty() || isGreatest(section) ? Term.of(FULL_LOAD).text() : load) + " "
                        + plain(section.field(number("supply"))) + " ";
        int repeated = 0;
        for (VdiRecord point : section.children(layout.get("point"))) {
            try {
                repeated += points.putIfAbsent(at + plain(point.field(number("source"))), point) == null ? 0 : 1;
            } catch (InputException e) {
                warnings.add("value", point, "this point is left out: " + e.problem());
            }
        }
        if (repeated > 0) {
            warnings.add(
                    "value",
                    section,
                    repeated + " of these points are left out, as others have the same load and temperatures.");
        }
    }

    private Element function(Element column, VdiRecord at, Map<String, VdiRecord> points) {
        int field = Integer.parseInt(column.get("number"));
        StringJoiner rows = new StringJoiner("\n");
        points.forEach((coordinates, point) -> rows.add(coordinates + " " + cell(point, field)));
        return at.element("function")
                .set("property", column.get("property"))
                .set("unit", column.get("unit"))
                .add(at.element("table")
                        .addAll(layout.children("axis").stream()
                                .map(axis -> axis.at(at.line()))
                                .toList())
                        .add(at.element("rows").text(rows.toString())));
    }

    private String cell(VdiRecord point, int field) {
        String text = point.field(field);
        try {
            return text.isEmpty() ? "-" : Term.isPlain(text) ? text : plain(text);
        } catch (InputException e) {
            warnings.add("value", point, "the table has a gap here: " + e.problem());
            return "-";
        }
    }

    private boolean isGreatest(VdiRecord section) {
        return section.field(number("load")).equalsIgnoreCase(GREATEST);
    }

    private static String plain(String number) {
        return Term.of(Term.isPlain(number) ? Double.parseDouble(number) : Numbers.parse(number))
                .text();
    }

    private int number(String attribute) {
        return Integer.parseInt(layout.get(attribute));
    }
}

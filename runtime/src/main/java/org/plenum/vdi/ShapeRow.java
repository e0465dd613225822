package org.plenum.vdi;

import java.util.List;
import java.util.Locale;
import org.plenum.xml.Element;

/**
 * A record of a shape: a code, an origin, the local X and Y axes, ten parameters, a material and the rows that it names.
 *
 * @param first the field of its code
 */
record ShapeRow(VdiRecord record, List<String> fields, int first) {
    private static final int PARAMETERS = 10;

    static ShapeRow of(VdiRecord record) {
        return new ShapeRow(record, record.fields(), record.type().equals("970") ? 5 : 4);
    }

    String code() {
        return field(first).toUpperCase(Locale.ROOT);
    }

    /** Tells whether it is a solid of the body, and not one that is subtracted or a segment of a profile. */
    boolean isSolid() {
        return field(3).equalsIgnoreCase("G");
    }

    Triple origin() {
        return triple(first + 1);
    }

    Triple xAxis() {
        return triple(first + 4);
    }

    Triple yAxis() {
        return triple(first + 7);
    }

    /** Returns a parameter, counted from 1. */
    Term parameter(int number) {
        return Term.parse(field(first + 9 + number));
    }

    Triple parameters(int from) {
        return triple(first + 9 + from);
    }

    /** Returns a parameter as the index of a record. */
    int link(int parameter) {
        return VdiRecord.index(field(first + 9 + parameter));
    }

    int material() {
        return link(PARAMETERS + 1);
    }

    List<String> named() {
        int start = first + 10 + PARAMETERS;
        return fields.size() <= start
                ? List.of()
                : fields.subList(start, fields.size()).stream()
                        .filter(field -> !field.isEmpty() && !field.equals("0"))
                        .toList();
    }

    /** Starts an element in the row's own frame. */
    Element framed(String name) {
        Triple x = xAxis();
        return origin().place(record.element(name), x.cross(yAxis()), x);
    }

    /** Starts an element whose Z and X axes are the row's X and Y. */
    Element lengthwise(String name) {
        return origin().place(record.element(name), xAxis(), yAxis());
    }

    /** Returns an element that is given in the row's frame, placed there. */
    Element holding(Element inner) {
        return framed("component").add(inner);
    }

    Triple triple(int from) {
        return new Triple(Term.parse(field(from)), Term.parse(field(from + 1)), Term.parse(field(from + 2)));
    }

    private String field(int number) {
        return number <= fields.size() ? fields.get(number - 1) : "";
    }
}

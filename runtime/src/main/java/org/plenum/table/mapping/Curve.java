package org.plenum.table.mapping;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Row;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/**
 * A {@code curve}: makes a dynamic property's table from several columns, several rows, or both.
 *
 * @param unit that of its values
 */
record Curve(
        String property,
        Unit unit,
        List<Filter> filters,
        List<Axis> axes,
        Optional<String> scale,
        List<Point> points,
        Location where) {

    /** An axis. Its coordinates are in a column, or else the points give them in the unit {@code written}. */
    record Axis(String formula, Unit unit, boolean isParameter, Optional<Field> field, Unit written) {}

    /** A column of values, with its coordinates on the axes that have no column. */
    record Point(Field field, List<Double> at) {}

    static Curve of(Node node, ProductClass productClass, Columns columns, List<String> blanks) {
        Property property = node.reading(() -> productClass.property(node.required("property")));
        if (property.role() != Role.DYNAMIC) {
            throw node.refusal(property.id() + " is not a dynamic property, so it has no curve.");
        }
        List<Axis> axes = node.all("axis").stream()
                .map(axis -> axis.reading(() -> axis(axis, property, columns, blanks)))
                .toList();
        List<Axis> across = axes.stream().filter(axis -> axis.field().isEmpty()).toList();
        List<Point> points = Stream.concat(
                        node.optional("column").map(unused -> node).stream(), node.all("point").stream())
                .map(point -> new Point(
                        Field.of(columns.named(point, "column"), node, blanks), point.reading(() -> at(point, across))))
                .toList();
        if (axes.isEmpty() || points.isEmpty()) {
            throw node.refusal("a <curve> needs an <axis>, and a column or <point>s that hold its values.");
        }
        Unit own = property.simpleType().unit();
        points.forEach(point -> point.field().requireFit(own, node));
        return new Curve(
                property.id(),
                points.get(0).field().unit().orElse(own),
                Filter.within(node, columns),
                axes,
                node.all("scale").stream().map(Node::text).findFirst(),
                points,
                node.where());
    }

    private static Axis axis(Node node, Property property, Columns columns, List<String> blanks) {
        Optional<Field> field =
                node.optional("column").map(unused -> Field.of(columns.named(node, "column"), node, blanks));
        Optional<Unit> stated =
                field.flatMap(Field::unit).or(() -> node.optional("unit").map(Unit::of));
        Optional<Unit> parameter = property.conditions().stream()
                .filter(condition -> Names.same(condition.property().id(), node.text()))
                .map(condition -> condition.range().unit())
                .findFirst();
        if (node.text().isEmpty()) {
            throw node.refusal("an <axis> holds a formula, or one of "
                    + Names.listed(property.conditions().stream()
                            .map(condition -> condition.property().id())
                            .toList()) + ".");
        }
        Unit unit = parameter.or(() -> stated).orElse(Unit.NONE);
        field.ifPresent(column -> column.requireFit(unit, node));
        return new Axis(node.text(), unit, parameter.isPresent(), field, stated.orElse(unit));
    }

    private static List<Double> at(Node point, List<Axis> axes) {
        List<String> written = point.items("at");
        if (written.size() != axes.size()) {
            throw new InputException("this needs " + axes.size() + " coordinates in its attribute at, one for each "
                    + "<axis> without a column, but has " + written.size() + ". Separate them with bars.");
        }
        return IntStream.range(0, axes.size())
                .mapToObj(i -> Quantity.parse(written.get(i), axes.get(i).written())
                        .in(axes.get(i).unit())
                        .value())
                .toList();
    }

    /** Tells whether the points of one product are spread over rows. */
    boolean isLong() {
        return !filters.isEmpty() || axes.stream().anyMatch(axis -> axis.field().isPresent());
    }

    /** Returns the row's points, of which those without a value are gaps. */
    Map<List<Double>, OptionalDouble> read(Row row) {
        Map<List<Double>, OptionalDouble> found = new LinkedHashMap<>();
        if (!Filter.letIn(filters, row)) {
            return found;
        }
        for (Point point : points) {
            Optional<Quantity> value = point.field().quantity(row, unit);
            Iterator<Double> given = point.at().iterator();
            List<Double> at = new ArrayList<>();
            for (Axis axis : axes) {
                Optional<Field> field = axis.field();
                Optional<Double> coordinate = field.isEmpty()
                        ? Optional.of(given.next())
                        : field.get()
                                .quantity(row, axis.unit())
                                .map(quantity -> quantity.in(axis.unit()).value());
                if (coordinate.isEmpty() && value.isPresent()) {
                    throw field.orElseThrow()
                            .refusal(row, "the cell is empty, so " + property + " has no place on its curve.");
                }
                coordinate.ifPresent(number -> at.add(number + 0.0));
            }
            if (at.size() == axes.size()) {
                OptionalDouble number = value.stream()
                        .mapToDouble(quantity -> quantity.in(unit).value())
                        .findFirst();
                if (found.put(at, number) != null) {
                    throw point.field().refusal(row, "the mapping puts two columns at this point of " + property + ".");
                }
            }
        }
        return found;
    }
}

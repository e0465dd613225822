package org.plenum.function;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.formula.ProductFormula;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Range;
import org.plenum.units.Unit;

/**
 * Values at listed points, interpolated linearly and never beyond them.
 *
 * <p>The points need not form a grid. Along the first axis the two nearest sections are taken, each is read along the
 * remaining axes, and the results are blended; on a full grid this is multilinear interpolation. A point without a
 * value is a gap, across which nothing is interpolated.
 */
public final class Table implements Implementation {
    /** A scaled axis may miss the table's end by a rounding error. */
    private static final double TOLERANCE = 1e-12;

    private final String property;
    private final List<Axis> axes;
    private final Optional<ProductFormula> scale;
    private final Supplier<Stream<Row>> source;
    private @Nullable Points points;

    private record Points(List<Row> rows, Section root) {}

    /** What the table is entered with: a property or a formula, and its unit for messages. */
    public record Axis(ProductFormula formula, Unit unit) {}

    /** A coordinate on each axis, and the value there unless it is a gap. */
    public record Row(List<Double> at, OptionalDouble value, Location where) {
        public Row {
            at = List.copyOf(at);
        }
    }

    private static final class Section {
        private final NavigableMap<Double, Section> next = new TreeMap<>();
        private @Nullable Row row;
    }

    /** Makes the table of a property; the value read from it is multiplied by the scale, if there is one. */
    public Table(String property, List<Axis> axes, Optional<ProductFormula> scale, List<Row> rows) {
        this(property, axes, scale, List.copyOf(rows)::stream);
        points();
    }

    /** Makes a table whose rows are fetched, and perhaps refused, on first use. */
    public Table(String property, List<Axis> axes, Optional<ProductFormula> scale, Supplier<Stream<Row>> rows) {
        this.property = property;
        this.axes = List.copyOf(axes);
        this.scale = scale;
        this.source = rows;
    }

    private synchronized Points points() {
        if (points == null) {
            points = sorted(source.get().toList());
        }
        return points;
    }

    private Points sorted(List<Row> rows) {
        if (rows.isEmpty()) {
            throw new InputException("the table of " + property + " has no rows.");
        }
        Section root = new Section();
        for (Row row : rows) {
            Section section = root;
            for (double coordinate : row.at()) {
                section = section.next.computeIfAbsent(coordinate + 0.0, unused -> new Section());
            }
            if (section.row != null) {
                throw new InputException(
                        row.where(), "line " + section.row.where().line() + " has a value for this point already.");
            }
            section.row = row;
        }
        return new Points(rows, root);
    }

    public List<Axis> axes() {
        return axes;
    }

    public Optional<ProductFormula> scale() {
        return scale;
    }

    public List<Row> rows() {
        return points().rows();
    }

    @Override
    public Object evaluate(Map<String, Object> arguments, ProductValues values) {
        double[] point =
                axes.stream().mapToDouble(axis -> axis.formula().number(values)).toArray();
        return read(points().root(), point, List.of())
                * scale.map(factor -> factor.number(values)).orElse(1.0);
    }

    private double read(Section section, double[] point, List<Double> taken) {
        int axis = taken.size();
        if (section.row != null) {
            return section.row
                    .value()
                    .orElseThrow(() -> new InputException("the table of " + property
                            + " has a gap at " + coordinates(taken) + ", so it gives no value for "
                            + coordinates(Arrays.stream(point).boxed().toList()) + "."));
        }
        double x = point[axis];
        double slack = Math.max(Math.abs(section.next.firstKey()), Math.abs(section.next.lastKey())) * TOLERANCE;
        Map.Entry<Double, Section> below = section.next.floorEntry(x + slack + 0.0);
        Map.Entry<Double, Section> above = section.next.ceilingEntry(x - slack);
        if (below == null || above == null) {
            Range range = new Range(
                    section.next.firstKey(),
                    section.next.lastKey(),
                    axes.get(axis).unit());
            throw new InputException(coordinate(axis, x) + " is outside the table of " + property + ", which covers "
                    + range + (taken.isEmpty() ? "" : " at " + coordinates(taken)) + ".");
        }
        double low = read(below.getValue(), point, extended(taken, below.getKey()));
        if (below.getKey() >= above.getKey()) {
            return low;
        }
        double high = read(above.getValue(), point, extended(taken, above.getKey()));
        return low + (high - low) * (x - below.getKey()) / (above.getKey() - below.getKey());
    }

    private static List<Double> extended(List<Double> taken, double coordinate) {
        List<Double> longer = new ArrayList<>(taken);
        longer.add(coordinate);
        return longer;
    }

    private String coordinates(List<Double> point) {
        return Names.listed(IntStream.range(0, point.size())
                .mapToObj(axis -> coordinate(axis, point.get(axis)))
                .toList());
    }

    private String coordinate(int axis, double value) {
        double shown = BigDecimal.valueOf(value).round(MathContext.DECIMAL32).doubleValue();
        return axes.get(axis).formula() + " = "
                + new Quantity(shown, axes.get(axis).unit());
    }
}

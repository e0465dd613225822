package org.plenum.panel.choosing;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.plenum.units.Range;
import org.plenum.units.Unit;

/**
 * Finds the stretch of an axis over which a curve is worth drawing. A catalogue seldom declares it: a pump's curve ends
 * where its table does, and a radiator's where its script stops. So the function is tried.
 */
final class Sweep {
    /** How far a temperature is followed to each side of the operating point, in K. */
    private static final double TEMPERATURE_REACH = 35;

    private static final Range USUAL_TEMPERATURES = new Range(-30, 110, Unit.of("°C"));
    private static final int TRIALS = 32;
    private static final int HALVINGS = 24;
    private static final int DOUBLINGS = 28;
    private static final double SMALLEST = 0x1p-7;

    private final Range declared;
    private final Optional<Double> operating;
    private final DoublePredicate holds;

    /**
     * Prepares the search.
     *
     * @param holds whether there is a value at a point
     */
    Sweep(Range declared, Optional<Double> operating, DoublePredicate holds) {
        this.declared = declared;
        this.operating = operating;
        this.holds = holds;
    }

    /** Sound is given by octaves. */
    boolean isLogarithmic() {
        return declared.unit().symbol().equals("Hz");
    }

    /** Returns points from the first at which there is a value to the last; none if there is no such, or no end. */
    List<Double> points(int intervals) {
        Optional<Range> window = window();
        List<Double> tried =
                window.map(range -> between(range.min(), range.max(), TRIALS)).orElse(List.of());
        int[] good = IntStream.range(0, tried.size())
                .filter(i -> holds.test(tried.get(i)))
                .toArray();
        if (good.length == 0) {
            return List.of();
        }
        int first = good[0];
        int last = good[good.length - 1];
        double from = edge(tried.get(first), tried.get(Math.max(0, first - 1)));
        double to = edge(tried.get(last), tried.get(Math.min(TRIALS, last + 1)));
        return from < to ? between(from, to, intervals) : List.of();
    }

    private Optional<Range> window() {
        if (declared.unit().equals(USUAL_TEMPERATURES.unit())) {
            double from = operating.map(x -> x - TEMPERATURE_REACH).orElse(USUAL_TEMPERATURES.min());
            double to = operating.map(x -> x + TEMPERATURE_REACH).orElse(USUAL_TEMPERATURES.max());
            return Optional.of(new Range(declared.nearest(from), declared.nearest(to), declared.unit()));
        }
        double from = Double.isFinite(declared.min()) ? declared.min() : Math.min(0, 2 * operating.orElse(0.0));
        double start = isLogarithmic() ? Math.max(1, from) : from;
        return end().filter(to -> to > start).map(to -> new Range(start, to, declared.unit()));
    }

    /** Without a declared end, the curve ends where the function does, or else at twice the operating point. */
    private Optional<Double> end() {
        if (Double.isFinite(declared.max())) {
            return Optional.of(declared.max());
        }
        int last = IntStream.iterate(DOUBLINGS, step -> step >= 0, step -> step - 1)
                .filter(step -> holds.test(Math.scalb(SMALLEST, step)))
                .findFirst()
                .orElse(DOUBLINGS);
        return last == DOUBLINGS ? operating.map(x -> 2 * Math.abs(x)) : Optional.of(Math.scalb(SMALLEST, last + 1));
    }

    private double edge(double inside, double outside) {
        double good = inside;
        double bad = outside;
        for (int i = 0; i < HALVINGS && good != bad; i++) {
            double middle = (good + bad) / 2;
            if (holds.test(middle)) {
                good = middle;
            } else {
                bad = middle;
            }
        }
        return good;
    }

    private List<Double> between(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToObj(i -> {
                    double share = (double) i / intervals;
                    return i == intervals
                            ? to
                            : isLogarithmic() ? from * Math.pow(to / from, share) : from + (to - from) * share;
                })
                .toList();
    }
}

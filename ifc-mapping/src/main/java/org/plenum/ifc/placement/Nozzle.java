package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Port;
import org.plenum.text.Numbers;

/**
 * What is known of a port, be it a catalogue's or one in a model. What is not known fits anything.
 *
 * @param size the nominal diameter, or the width of a rectangular port
 */
record Nozzle(
        Optional<Port.Kind> kind,
        Optional<Medium> medium,
        String function,
        Port.Flow flow,
        OptionalDouble size,
        OptionalDouble height,
        Frame frame) {
    private static final double TOUCHING = 0.001;
    private static final double SAME_SIZE = 0.0005;

    /** Exporters give a pipe's bore or its outside as its nominal size, which are nearer to it than the next size. */
    private static final double SAME_PIPE = 0.08;

    static Nozzle of(Port port, Frame owner) {
        return new Nozzle(
                Optional.of(port.kind()),
                Medium.of(port.kind(), port.function()),
                port.function(),
                port.flow(),
                port.size(),
                port.height(),
                owner.place(port.frame()));
    }

    Nozzle in(Frame outer) {
        return new Nozzle(kind, medium, function, flow, size, height, outer.place(frame));
    }

    double distanceTo(Nozzle other) {
        return frame.origin().minus(other.frame.origin()).length();
    }

    boolean meets(Nozzle other) {
        return distanceTo(other) < TOUCHING && against(other).isEmpty();
    }

    /** Says why the two cannot be joined, this one first; nothing if they can. */
    List<String> against(Nozzle other) {
        List<String> reasons = new ArrayList<>();
        if (differ(kind, other.kind)) {
            reasons.add("the medium differs (a " + word(kind) + " and a " + word(other.kind) + ")");
        } else if (differ(medium, other.medium)) {
            reasons.add("the medium differs (" + word(medium) + " and " + word(other.medium) + ")");
        }
        if (flow == other.flow && flow != Port.Flow.BOTH) {
            reasons.add("the direction is wrong (both are " + (flow == Port.Flow.IN ? "inlets)" : "outlets)"));
        }
        if (size.isPresent() && other.size.isPresent() && !hasSizeOf(other)) {
            reasons.add("the size differs (" + section() + " and " + other.section() + ")");
        }
        return reasons;
    }

    /** Tells whether a pipe that ends at this port could end at the other instead, its size aside. */
    boolean servesLike(Nozzle other) {
        return !differ(kind, other.kind)
                && !differ(medium, other.medium)
                && (flow == other.flow || flow == Port.Flow.BOTH || other.flow == Port.Flow.BOTH);
    }

    /** A rectangular duct may be turned on its side. */
    private boolean hasSizeOf(Nozzle other) {
        double[] mine = sides();
        double[] theirs = other.sides();
        double tolerance = Stream.of(kind, other.kind).anyMatch(Optional.of(Port.Kind.PIPE)::equals)
                ? SAME_PIPE * Math.max(mine[0], theirs[0])
                : SAME_SIZE;
        return mine.length == theirs.length
                && IntStream.range(0, mine.length).allMatch(i -> Math.abs(mine[i] - theirs[i]) < tolerance);
    }

    private double[] sides() {
        return DoubleStream.concat(size.stream(), height.stream()).sorted().toArray();
    }

    private String section() {
        return DoubleStream.concat(size.stream(), height.stream())
                .mapToObj(side -> Numbers.exact(Math.rint(side * 1e4) / 10))
                .collect(Collectors.joining(" x ", "", " mm"));
    }

    private static boolean differ(Optional<?> one, Optional<?> other) {
        return one.isPresent() && other.isPresent() && !one.equals(other);
    }

    private static String word(Optional<?> known) {
        return known.orElseThrow().toString().toLowerCase(Locale.ROOT);
    }
}

package org.plenum.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.TopologyException;

/**
 * Meshes a tree of operations, plane by plane.
 *
 * <p>The result's surface lies in the planes of the primitives' faces. In each, it is where the solid just above the
 * plane differs from the solid just below. That is a question in two dimensions, which JTS answers robustly, and in which
 * faces that coincide are no special case. All is worked out from the primitives, so errors do not add up along the tree.
 */
final class Booleans {
    /** A gap about as wide as the tolerance may count as closed in one plane and open in the next; then another is tried. */
    private static final double[] TOLERANCES = {1e-7, 1e-9, 1e-6, 1e-8, 1e-5, 3e-11, 3e-5};

    private final List<Solid> solids = new ArrayList<>();

    private Booleans() {}

    /** Returns nothing if no tolerance gives a closed surface. */
    static Optional<Mesh> evaluate(Csg tree) {
        Booleans booleans = new Booleans();
        Predicate<IntPredicate> solid = booleans.membership(tree, Frame.ORIGIN);
        List<Operand> operands = booleans.operands();
        return DoubleStream.of(TOLERANCES)
                .mapToObj(tolerance -> attempt(operands, solid, tolerance))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Returns the test of whether a point is in the solid, given in which primitives it is. */
    private Predicate<IntPredicate> membership(Csg tree, Frame frame) {
        List<Predicate<IntPredicate>> parts = tree.operands().stream()
                .map(operand -> membership(operand.at(frame.place(operand.frame()))))
                .toList();
        return switch (tree.operator()) {
            case UNION -> in -> parts.stream().anyMatch(part -> part.test(in));
            case INTERSECTION -> in -> parts.stream().allMatch(part -> part.test(in));
            case DIFFERENCE ->
                in -> parts.get(0).test(in) && parts.stream().skip(1).noneMatch(part -> part.test(in));
        };
    }

    private Predicate<IntPredicate> membership(Solid solid) {
        if (solid instanceof Solid.Combined combined) {
            return membership(combined.tree(), combined.frame());
        }
        int number = solids.size();
        solids.add(solid);
        return in -> in.test(number);
    }

    private List<Operand> operands() {
        Bounds all = solids.stream()
                .filter(solid -> !(solid instanceof Solid.HalfSpace))
                .map(Solid::bounds)
                .reduce(Bounds::including)
                .orElseThrow();
        return solids.stream()
                .map(solid ->
                        new Operand((solid instanceof Solid.HalfSpace ? block(solid.frame(), all) : solid).mesh()))
                .toList();
    }

    /** Returns as much of a half-space as can matter within the bounds. */
    private static Solid block(Frame plane, Bounds bounds) {
        double reach = bounds.size().length();
        Vector middle = plane.local(bounds.min().plus(bounds.size().times(0.5)));
        double depth = Math.abs(middle.z()) + reach;
        return new Solid.Block(
                plane.moved(middle.x() - reach, middle.y() - reach, -depth), 2 * reach, 2 * reach, depth);
    }

    private static Optional<Mesh> attempt(List<Operand> operands, Predicate<IntPredicate> solid, double tolerance) {
        Stitching stitching = new Stitching(tolerance);
        List<BitSet> done = operands.stream().map(unused -> new BitSet()).toList();
        // A large triangle defines its plane best.
        List<Operand.Facet> facets = IntStream.range(0, operands.size())
                .boxed()
                .flatMap(number -> operands.get(number).facets(number))
                .sorted(Comparator.comparingDouble(facet -> -facet.normal().length()))
                .toList();
        try {
            for (Operand.Facet facet : facets) {
                if (!done.get(facet.operand()).get(facet.triangle())
                        && facet.normal().length() > tolerance * tolerance) {
                    new Slice(Frame.along(facet.point(), facet.normal()), operands, done, tolerance)
                            .faces(solid, stitching::add);
                }
            }
            return stitching.mesh();
        } catch (TopologyException | IllegalStateException | IllegalArgumentException e) {
            // These are JTS's ways of saying that lines cross which snapping should have parted.
            return Optional.empty();
        }
    }
}

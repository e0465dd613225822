package org.plenum.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Random trees on a coarse grid, on which faces, edges and corners coincide all the time. */
class RandomSolidsTest {
    private static final int GRID = 4;
    private static final double CELL = 0.05;
    private static final int TRIES = Integer.getInteger("tries", 100);

    private record Cells(Solid solid, BitSet filled) {}

    @Test
    void boxesGiveTheVolumeOfTheCellsThatTheyFill() {
        for (int seed = 0; seed < 3 * TRIES; seed++) {
            Random random = new Random(seed);
            Cells tree = tree(random, 3, anywhere(random));

            assertThat(volume(tree.solid()))
                    .as("seed %d", seed)
                    .isCloseTo(tree.filled().cardinality() * Math.pow(CELL, 3), within(1e-12));
        }
    }

    @Test
    void curvedSolidsAddUp() {
        for (int seed = 0; seed < TRIES / 4; seed++) {
            Random random = new Random(seed);
            Frame frame = anywhere(random);
            Solid one = curved(random, frame);
            Solid other = curved(random, frame);

            double common = volume(combined(Csg.Operator.INTERSECTION, one, other));
            assertThat(volume(combined(Csg.Operator.DIFFERENCE, one, other)) + common)
                    .as("seed %d", seed)
                    .isCloseTo(volume(one), within(1e-7));
            assertThat(volume(combined(Csg.Operator.UNION, one, other)) + common)
                    .as("seed %d", seed)
                    .isCloseTo(volume(one) + volume(other), within(1e-7));
        }
    }

    /** As in files whose directions are rounded to a few digits. */
    @Test
    void facesThatNearlyCoincideStillClose() {
        for (int seed = 0; seed < TRIES; seed++) {
            Random random = new Random(seed);
            double noise = Math.pow(10, -3 - 7 * random.nextDouble());
            Frame askew = Frame.along(
                    gaussian(random).times(noise * CELL),
                    Vector.Z.plus(gaussian(random).times(noise)),
                    Vector.X.plus(gaussian(random).times(noise)));
            Cells one = box(random, Frame.ORIGIN);
            Cells other = box(random, askew);
            one.filled().or(other.filled());

            assertThat(volume(combined(Csg.Operator.UNION, one.solid(), other.solid())))
                    .as("seed %d", seed)
                    .isCloseTo(one.filled().cardinality() * Math.pow(CELL, 3), within(0.1 * noise + 1e-6));
        }
    }

    private static double volume(Solid solid) {
        try {
            return Meshes.closedVolume(solid.mesh());
        } catch (InputException e) {
            return e.problem().contains("leaves nothing") ? 0 : Double.NaN;
        }
    }

    private static Solid combined(Csg.Operator operator, Solid one, Solid other) {
        return new Solid.Combined(Frame.ORIGIN, new Csg(operator, List.of(one, other), Location.of("random")));
    }

    private static Cells tree(Random random, int depth, Frame frame) {
        if (depth == 0) {
            return box(random, frame);
        }
        Cells one = tree(random, depth - 1, frame);
        Cells other = tree(random, random.nextInt(depth), frame);
        Csg.Operator operator = Csg.Operator.values()[random.nextInt(5) % 3];
        switch (operator) {
            case UNION -> one.filled().or(other.filled());
            case DIFFERENCE -> one.filled().andNot(other.filled());
            case INTERSECTION -> one.filled().and(other.filled());
        }
        return new Cells(combined(operator, one.solid(), other.solid()), one.filled());
    }

    private static Cells box(Random random, Frame frame) {
        int[] low = random.ints(3, 0, GRID - 1).toArray();
        int[] size =
                IntStream.of(low).map(from -> 1 + random.nextInt(GRID - from)).toArray();
        BitSet filled = new BitSet();
        for (int x = low[0]; x < low[0] + size[0]; x++) {
            for (int y = low[1]; y < low[1] + size[1]; y++) {
                int row = (x * GRID + y) * GRID + low[2];
                filled.set(row, row + size[2]);
            }
        }
        return new Cells(
                new Solid.Block(
                        frame.moved(low[0] * CELL, low[1] * CELL, low[2] * CELL),
                        size[0] * CELL,
                        size[1] * CELL,
                        size[2] * CELL),
                filled);
    }

    private static Solid curved(Random random, Frame frame) {
        Vector at = new Vector(random.nextInt(2), random.nextInt(2), random.nextInt(2)).times(CELL);
        Frame own = frame.place(Frame.along(
                at, List.of(Vector.X, Vector.Y, Vector.Z, new Vector(1, 0, 1)).get(random.nextInt(4))));
        double radius = (1 + random.nextInt(2)) * CELL;
        return switch (random.nextInt(6)) {
            case 0 -> box(random, frame).solid();
            case 1 -> new Solid.Revolution(own, Profile.of(Outline.polygon(0, 0, radius, 0, 0, 2 * CELL)), 2 * Math.PI);
            case 2 -> new Solid.Revolution(own, Profile.of(Outline.circle(2 * radius, 0, radius)), Math.PI / 2);
            default -> new Solid.Cylinder(own, radius, (1 + random.nextInt(3)) * CELL);
        };
    }

    private static Frame anywhere(Random random) {
        return random.nextBoolean() ? Frame.ORIGIN : Frame.along(gaussian(random), gaussian(random), gaussian(random));
    }

    private static Vector gaussian(Random random) {
        return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
    }
}

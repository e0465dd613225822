package org.plenum.ifc.building;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;

/** The shape of a space: its floor, and how high it is over each part of that. */
public final class Room {
    private static final double MILLIMETRE = 0.001;

    private final Extent outline;
    /** The faces that are neither upright nor part of the floor. */
    private final List<Face> overhead;

    private @Nullable PreparedGeometry widened;

    private Room(Extent outline, List<Face> faces) {
        this.outline = outline;
        this.overhead = faces.stream()
                .filter(face -> !face.isUpright() && face.highest() > outline.bottom() + MILLIMETRE)
                .toList();
    }

    static Optional<Room> of(List<Face> faces) {
        return Plans.floor(faces).map(outline -> new Room(outline, faces));
    }

    /** Returns the floor, with the height of the ceiling's highest point. */
    public Extent outline() {
        return outline;
    }

    /** Returns the part of the floor over which the room reaches a height. */
    public Geometry planUnder(double height) {
        double least = height - MILLIMETRE;
        return isAllAbove(least)
                ? outline.plan()
                : Plans.common(outline.plan(), Cuts.part(overhead, point -> point.z() - least));
    }

    /** Tells whether a shape is within the room, to a millimetre. */
    public boolean holds(Extent shape) {
        if (shape.bottom() <= outline.bottom() - MILLIMETRE) {
            return false;
        }
        if (!isAllAbove(shape.top() - MILLIMETRE)) {
            return planUnder(shape.top()).buffer(MILLIMETRE).covers(shape.plan());
        }
        if (widened == null) {
            widened = PreparedGeometryFactory.prepare(outline.plan().buffer(MILLIMETRE));
        }
        return widened.covers(shape.plan());
    }

    private boolean isAllAbove(double height) {
        return overhead.stream().allMatch(face -> face.lowest() >= height) && height <= outline.top();
    }

    /** Returns the level parts of the ceiling, the largest first. */
    public List<Extent> ceilings() {
        return overhead.stream()
                .filter(face -> face.highest() - face.lowest() < MILLIMETRE)
                .collect(Collectors.groupingBy(
                        face -> Math.round(face.highest() / MILLIMETRE), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(level -> {
                    double height = level.get(0).highest();
                    Geometry plan = Plans.without(Plans.common(outline.plan(), level), planUnder(height + 0.01));
                    return new Extent(plan, height, height);
                })
                .filter(ceiling -> ceiling.plan().getArea() > 0)
                .sorted(Comparator.comparingDouble(ceiling -> -ceiling.plan().getArea()))
                .toList();
    }
}

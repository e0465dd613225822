package org.plenum.ifc.building;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** Reads points, axes and chains of placements, in metres. */
final class Placements {
    private static final int LONGEST_CHAIN = 200;
    private static final double TINY = 1e-9;
    private static final double LONGEST_METRES = 1e6;

    private final double metres;
    /** Nearly every chain runs through a storey, a building and a site, which no product's edit moves. */
    private final Map<Entity, Transform> places = new HashMap<>();

    Placements(double metres) {
        this.metres = metres;
    }

    Transform resolve(Entity placement) {
        return resolve(placement, placement, 0);
    }

    /** Forgets where the places are, as they have moved. */
    void forget() {
        places.clear();
    }

    private Transform resolve(Entity first, Entity link, int length) {
        Transform known = places.get(link);
        if (known != null) {
            return known;
        }
        if (length == LONGEST_CHAIN) {
            throw first.fault("is placed relative to itself, or through more than " + LONGEST_CHAIN + " others");
        }
        if (!link.is("IfcLocalPlacement")) {
            throw link.fault("is a kind of placement that Plenum cannot follow");
        }
        Transform own = axes(link, "RelativePlacement");
        Transform transform = link.find("PlacementRelTo")
                .map(outer -> resolve(first, outer, length + 1).around(own))
                .orElse(own);
        if (!link.referrers("IfcSpatialStructureElement", "ObjectPlacement").isEmpty()) {
            places.put(link, transform);
        }
        return transform;
    }

    /** Reads the axis placement, in two or three dimensions, that an attribute may give. */
    Transform axes(Entity owner, String attribute) {
        return owner.find(attribute)
                .map(axes -> orthogonal(
                        point(axes.get("Location")),
                        direction(axes, "RefDirection").orElse(Vector.X),
                        direction(axes, "Axis").orElse(Vector.Z)))
                .orElse(Transform.NONE);
    }

    /** Reads a transformation operator, which may also scale and mirror. */
    Transform operator(Entity operator) {
        Transform axes = orthogonal(
                point(operator.get("LocalOrigin")),
                direction(operator, "Axis1").orElse(Vector.X),
                direction(operator, "Axis3").orElse(Vector.Z));
        double side = direction(operator, "Axis2").orElse(axes.y()).dot(axes.y()) < 0 ? -1 : 1;
        double scale = scale(operator, "Scale", 1);
        return new Transform(
                axes.origin(),
                axes.x().times(scale),
                axes.y().times(side * scale(operator, "Scale2", scale)),
                axes.z().times(scale(operator, "Scale3", scale)));
    }

    Vector point(Entity point) {
        return vector(point, point.value("Coordinates")).times(metres);
    }

    List<Vector> points(Entity pointList) {
        return pointList.value("CoordList").items().stream()
                .map(point -> vector(pointList, point).times(metres))
                .toList();
    }

    double length(Entity owner, String attribute) {
        double length = owner.number(attribute) * metres;
        if (Math.abs(length) > LONGEST_METRES) {
            throw owner.fault("has a " + attribute + " of more than 1000 km");
        }
        return length;
    }

    /** Reads a length that must be above zero. */
    double size(Entity owner, String attribute) {
        double size = length(owner, attribute);
        if (!(size > TINY)) {
            throw owner.fault("has a " + attribute + " of " + owner.number(attribute));
        }
        return size;
    }

    Optional<Vector> direction(Entity owner, String attribute) {
        return (owner.has(attribute) ? owner.find(attribute) : Optional.<Entity>empty())
                .map(direction -> vector(direction, direction.value("DirectionRatios")))
                .filter(direction -> direction.length() > TINY)
                .map(Vector::normalised);
    }

    private static Transform orthogonal(Vector origin, Vector roughX, Vector z) {
        Vector across = roughX.plus(z.times(-roughX.dot(z)));
        Vector x = across.length() > TINY
                ? across.normalised()
                : Frame.along(origin, z).xAxis();
        return new Transform(origin, x, z.cross(x), z);
    }

    private static double scale(Entity operator, String attribute, double otherwise) {
        return operator.has(attribute) ? operator.value(attribute).asNumber().orElse(otherwise) : otherwise;
    }

    private static Vector vector(Entity owner, StepValue list) {
        double[] numbers = Arrays.copyOf(owner.numbers(list), 3);
        return new Vector(numbers[0], numbers[1], numbers[2]);
    }
}

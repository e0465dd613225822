package org.plenum.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Triangle;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.CoverageUnion;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the faces that a tree of operations has in one plane. */
final class Slice {
    private final Frame plane;
    private final double tolerance;
    private final Map<Integer, Section> sections = new LinkedHashMap<>();
    private final List<Triangle> claimed = new ArrayList<>();

    /** A flat face: its rings in a frame's XY plane, and whether the outside is towards that frame's Z. */
    record Face(Frame plane, List<List<Vector>> rings, boolean up) {}

    /** Takes on the triangles in the plane that are not done yet, and marks them as done. */
    Slice(Frame plane, List<Operand> operands, List<BitSet> done, double tolerance) {
        this.plane = plane;
        this.tolerance = tolerance;
        for (int i = 0; i < operands.size(); i++) {
            int number = i;
            operands.get(i).cut(plane, tolerance).ifPresent(section -> {
                sections.put(number, section);
                claimed.addAll(section.claim(done.get(number)));
            });
        }
    }

    void faces(Predicate<IntPredicate> solid, Consumer<Face> found) {
        Map<Boolean, List<Polygon>> kept = new TreeMap<>();
        for (Polygon cell : cells()) {
            Coordinate point = cell.getInteriorPoint().getCoordinate();
            if (claimed.stream()
                    .anyMatch(triangle -> Triangle.intersects(triangle.p0, triangle.p1, triangle.p2, point))) {
                boolean below = solid.test(holding(point, false));
                if (below != solid.test(holding(point, true))) {
                    kept.computeIfAbsent(below, unused -> new ArrayList<>()).add(cell);
                }
            }
        }
        kept.forEach((up, cells) -> {
            var merged = CoverageUnion.union(Planar.FACTORY.buildGeometry(cells));
            for (int i = 0; i < merged.getNumGeometries(); i++) {
                found.accept(new Face(plane, Planar.rings((Polygon) merged.getGeometryN(i)), up));
            }
        });
    }

    private IntPredicate holding(Coordinate point, boolean up) {
        return number -> {
            Section section = sections.get(number);
            return section != null && section.holds(point, up);
        };
    }

    /** Divides the claimed triangles' area into cells, each of which lies wholly in or out of every section. */
    private List<Polygon> cells() {
        Envelope near = new Envelope();
        claimed.forEach(
                triangle -> Stream.of(triangle.p0, triangle.p1, triangle.p2).forEach(near::expandToInclude));
        near.expandBy(tolerance);
        Stream<LineSegment> lines =
                sections.values().stream().flatMap(Section::lines).filter(line -> near.intersects(line.p0, line.p1));
        SnappingNoder noder = new SnappingNoder(tolerance);
        noder.computeNodes(Stream.concat(rim(), lines)
                .map(Slice::undirected)
                .distinct()
                .map(line -> new NodedSegmentString(new Coordinate[] {line.p0, line.p1}, null))
                .toList());
        Collection<?> noded = noder.getNodedSubstrings();
        Polygonizer polygonizer = new Polygonizer();
        noded.stream()
                .map(piece -> ((SegmentString) piece).getCoordinates())
                .flatMap(points -> IntStream.range(1, points.length)
                        .mapToObj(i -> undirected(new LineSegment(points[i - 1], points[i]))))
                .distinct()
                .forEach(line -> polygonizer.add(line.toGeometry(Planar.FACTORY)));
        Collection<?> cells = polygonizer.getPolygons();
        return cells.stream().map(Polygon.class::cast).toList();
    }

    /** Returns the edges of the claimed triangles, but for those between two of one face. */
    private Stream<LineSegment> rim() {
        Set<LineSegment> edges = claimed.stream()
                .flatMap(triangle -> Stream.of(
                        new LineSegment(triangle.p0, triangle.p1),
                        new LineSegment(triangle.p1, triangle.p2),
                        new LineSegment(triangle.p2, triangle.p0)))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return edges.stream().filter(edge -> !edges.contains(new LineSegment(edge.p1, edge.p0)));
    }

    private static LineSegment undirected(LineSegment line) {
        return line.p0.compareTo(line.p1) <= 0 ? line : new LineSegment(line.p1, line.p0);
    }
}

package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;
import org.plenum.units.Quantity;

/** The boxes around a product's body and its free spaces, which are what a model keeps to move and check it by. */
final class Hulls {
    private static final List<String> CORNER = List.of("X", "Y", "Z");
    private static final List<String> SIZE = List.of("Width", "Depth", "Height");

    private Hulls() {}

    static Map<String, Value> stored(Geometry geometry) {
        Map<String, Value> values = new LinkedHashMap<>();
        values.put("Mounting", new Value.Text(geometry.mounting().on().name()));
        values.put("Elevation", length(geometry.mounting().elevation()));
        values.put("Gap", length(geometry.mounting().gap()));
        values.put("Body", new Value.Block(box(geometry.bounds())));
        List<Value> spaces = new ArrayList<>();
        for (Clearance space : geometry.clearances()) {
            if (space.kind().staysFree()) {
                Map<String, Value> members = box(space.solid().bounds());
                members.put("Kind", new Value.Text(space.kind().name()));
                spaces.add(new Value.Block(members));
            }
        }
        values.put("Space", new Value.Many(spaces));
        return values;
    }

    /** Reads a type's boxes. It has none if it has no body, or was placed before they were kept. */
    static Optional<Geometry> read(Entity type, StoredValues reader) {
        Map<String, Value> values = reader.read(type, StoredForm.GEOMETRY);
        if (values.isEmpty()) {
            return Optional.empty();
        }
        List<Clearance> spaces = StoredValues.blocks(values.get("Space")).stream()
                .map(space -> new Clearance(
                        StoredValues.choice(type, space, "Kind", Clearance.Kind.ACCESS), block(type, space)))
                .toList();
        Mounting mounting = new Mounting(
                StoredValues.choice(type, values, "Mounting", Mounting.Surface.FLOOR),
                metres(type, values, "Elevation"),
                metres(type, values, "Gap"));
        Solid body = block(type, values.get("Body") instanceof Value.Block block ? block.members() : Map.of());
        return Optional.of(new Geometry(
                List.of(new Geometry.Shape(body, Optional.empty(), Optional.empty())),
                List.of(),
                spaces,
                List.of(),
                mounting));
    }

    /** Returns the solids of a geometry that stands in a frame, in the coordinates around that. */
    static Geometry moved(Geometry geometry, Frame frame) {
        UnaryOperator<Solid> move = solid -> solid.at(frame.place(solid.frame()));
        return new Geometry(
                geometry.shapes().stream()
                        .map(shape -> new Geometry.Shape(move.apply(shape.solid()), shape.colour(), shape.component()))
                        .toList(),
                List.of(),
                geometry.clearances().stream()
                        .map(space -> new Clearance(space.kind(), move.apply(space.solid())))
                        .toList(),
                List.of(),
                geometry.mounting());
    }

    /** Returns a product with its parts as one. It hangs where it would alone, as far as the parts let it. */
    static Optional<Geometry> together(Optional<Geometry> own, List<Geometry> parts) {
        if (parts.isEmpty()) {
            return own;
        }
        List<Geometry> all = Stream.concat(own.stream(), parts.stream()).toList();
        Bounds first = all.get(0).bounds();
        Bounds whole = all.stream().map(Geometry::bounds).reduce(first, Bounds::including);
        Mounting mounting = all.get(0).mounting();
        double beyond = mounting.on() == Mounting.Surface.CEILING
                ? whole.max().z() - first.max().z()
                : first.min().z() - whole.min().z();
        return Optional.of(new Geometry(
                all.stream().flatMap(part -> part.shapes().stream()).toList(),
                List.of(),
                all.stream().flatMap(part -> part.clearances().stream()).toList(),
                own.map(Geometry::ports).orElse(List.of()),
                new Mounting(
                        mounting.on(),
                        Math.max(0, mounting.elevation() - beyond),
                        Math.max(
                                0,
                                mounting.gap() - (first.min().y() - whole.min().y())))));
    }

    private static Map<String, Value> box(Bounds bounds) {
        Map<String, Value> members = new LinkedHashMap<>();
        put(members, CORNER, bounds.min());
        put(members, SIZE, bounds.size());
        return members;
    }

    private static void put(Map<String, Value> members, List<String> names, Vector vector) {
        members.put(names.get(0), length(vector.x()));
        members.put(names.get(1), length(vector.y()));
        members.put(names.get(2), length(vector.z()));
    }

    private static Solid block(Entity type, Map<String, Value> members) {
        Vector size = vector(type, members, SIZE);
        return new Solid.Block(
                new Frame(vector(type, members, CORNER), Vector.X, Vector.Z), size.x(), size.y(), size.z());
    }

    private static Vector vector(Entity type, Map<String, Value> members, List<String> names) {
        return new Vector(
                metres(type, members, names.get(0)),
                metres(type, members, names.get(1)),
                metres(type, members, names.get(2)));
    }

    private static double metres(Entity type, Map<String, Value> values, String name) {
        return StoredValues.metres(values.get(name))
                .orElseThrow(() -> type.fault("has lost the length " + name + " from " + StoredForm.GEOMETRY));
    }

    private static Value length(double metres) {
        return new Value.Measure(Quantity.of(Math.rint(metres * 1e9) / 1e9 + 0.0, "m"));
    }
}

package org.plenum.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The geometry of one product at one level of detail. It has at least one shape.
 *
 * @param symbol the lines that stand for it in a plan; empty if the catalogue gives none
 */
public record Geometry(
        List<Shape> shapes, List<Outline> symbol, List<Clearance> clearances, List<Port> ports, Mounting mounting) {
    /**
     * A solid with its surface. The product's body is the union of its shapes, which may overlap.
     *
     * @param component the part of the product that it belongs to, such as a boiler's tank
     */
    public record Shape(Solid solid, Optional<Colour> colour, Optional<String> component) {}

    public Geometry {
        shapes = List.copyOf(shapes);
        symbol = List.copyOf(symbol);
        clearances = List.copyOf(clearances);
        ports = List.copyOf(ports);
    }

    /** Returns the box around its shapes. */
    public Bounds bounds() {
        return shapes.stream()
                .map(shape -> shape.solid().bounds())
                .reduce(Bounds::including)
                .orElseThrow();
    }

    /** Refuses a geometry in which an operation leaves nothing. */
    public void requireSolid() {
        Stream.concat(shapes.stream().map(Shape::solid), clearances.stream().map(Clearance::solid))
                .forEach(solid -> {
                    if (solid instanceof Solid.Combined combined) {
                        combined.tree().mesh();
                    }
                });
    }
}

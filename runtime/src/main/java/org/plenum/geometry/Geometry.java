package org.plenum.geometry;

import java.util.List;
import java.util.Optional;

/** The shape, the ports and the mounting of one product, in metres. It has at least one shape. */
public record Geometry(List<Shape> shapes, List<Port> ports, Mounting mounting) {

    /** A solid with its surface. The product's body is the union of its shapes. */
    public record Shape(Solid solid, Optional<Colour> colour) {}

    public Geometry {
        shapes = List.copyOf(shapes);
        ports = List.copyOf(ports);
    }

    public Bounds bounds() {
        return shapes.stream()
                .map(shape -> shape.solid().bounds())
                .reduce(Bounds::including)
                .orElseThrow();
    }
}

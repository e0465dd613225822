package org.plenum.geometry.parametric;

import java.util.List;
import java.util.Optional;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/** The geometry of many products. */
public record GeometryTemplate(List<Part> parts, Optional<MountingTemplate> mounting, Location where) {
    /** See {@link Mounting}. */
    public record MountingTemplate(Mounting.Surface on, ProductFormula elevation, ProductFormula gap) {
        Mounting evaluate(ProductValues values) {
            return new Mounting(on, new Dimension(elevation, values).offset(), new Dimension(gap, values).offset());
        }
    }

    public GeometryTemplate {
        parts = List.copyOf(parts);
    }

    /**
     * Returns one product's geometry at a level, or at the nearest that has shapes. Where the catalogue tells no levels
     * apart, the coarse one is the box around the others.
     */
    public Geometry evaluate(ProductValues values, Detail detail) {
        Mounting mounted = mounting.map(template -> template.evaluate(values)).orElse(Mounting.FLOOR);
        for (Detail level : List.of(detail, Detail.MEDIUM, Detail.FINE, Detail.COARSE)) {
            Assembly assembly = new Assembly(values, level);
            Optional<Geometry> geometry = assembly.of(parts, mounted);
            if (geometry.isPresent()) {
                return detail == Detail.COARSE && !assembly.hasLevels() ? boxed(geometry.get()) : geometry.get();
            }
        }
        throw new InputException(where, "none of the geometry's shapes applies.");
    }

    private static Geometry boxed(Geometry whole) {
        Bounds bounds = whole.bounds();
        Vector size = bounds.size();
        Solid box = new Solid.Block(new Frame(bounds.min(), Vector.X, Vector.Z), size.x(), size.y(), size.z());
        return new Geometry(
                List.of(new Geometry.Shape(box, whole.shapes().get(0).colour(), Optional.empty())),
                whole.symbol(),
                whole.clearances(),
                whole.ports(),
                whole.mounting());
    }
}

package org.plenum.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.text.Numbers;

/** The geometry of many products, with formulas in millimetres for its dimensions. */
public record GeometryTemplate(
        List<ShapeTemplate> shapes, List<PortTemplate> ports, Optional<MountingTemplate> mounting) {
    private static final double MILLIMETRES_PER_METRE = 1000;

    /** A point, and the direction of the Z axis there. */
    public record FrameTemplate(ProductFormula x, ProductFormula y, ProductFormula z, Vector direction) {
        Frame evaluate(ProductValues values) {
            return Frame.along(new Vector(metres(x, values), metres(y, values), metres(z, values)), direction);
        }
    }

    /** Where a part sits, in the products that meet the condition. */
    public record PositionTemplate(FrameTemplate frame, Optional<ProductFormula> condition) {
        public Optional<Frame> evaluate(ProductValues values) {
            return holds(condition, values) ? Optional.of(frame.evaluate(values)) : Optional.empty();
        }
    }

    /** A solid whose sizes are formulas. */
    public sealed interface SolidTemplate {
        Solid evaluate(ProductValues values);
    }

    /** See {@link Solid.Block}. */
    public record BlockTemplate(FrameTemplate frame, ProductFormula x, ProductFormula y, ProductFormula z)
            implements SolidTemplate {
        @Override
        public Solid evaluate(ProductValues values) {
            return new Solid.Block(frame.evaluate(values), size(x, values), size(y, values), size(z, values));
        }
    }

    /** See {@link Solid.Cylinder}. */
    public record CylinderTemplate(FrameTemplate frame, ProductFormula diameter, ProductFormula length)
            implements SolidTemplate {
        @Override
        public Solid evaluate(ProductValues values) {
            return new Solid.Cylinder(frame.evaluate(values), size(diameter, values) / 2, size(length, values));
        }
    }

    /** A shape, which only the products that meet the condition have. */
    public record ShapeTemplate(
            SolidTemplate solid, Optional<TextTemplate> colour, Optional<ProductFormula> condition) {
        Geometry.Shape evaluate(ProductValues values) {
            return new Geometry.Shape(solid.evaluate(values), colour.map(text -> Colour.parse(text.render(values))));
        }
    }

    /** A {@link Port}, which only the products that meet the condition have. */
    public record PortTemplate(
            String name,
            String function,
            Port.Kind kind,
            Port.Flow flow,
            FrameTemplate frame,
            Optional<TextTemplate> form,
            Optional<ProductFormula> size,
            Optional<ProductFormula> height,
            Optional<ProductFormula> condition) {
        Port evaluate(ProductValues values) {
            return new Port(
                    name,
                    function,
                    kind,
                    flow,
                    frame.evaluate(values),
                    form.map(text -> text.render(values)),
                    optionalSize(size, values),
                    optionalSize(height, values));
        }
    }

    /** See {@link Mounting}. */
    public record MountingTemplate(Mounting.Surface on, ProductFormula elevation, ProductFormula gap) {
        Mounting evaluate(ProductValues values) {
            return new Mounting(on, metres(elevation, values), metres(gap, values));
        }
    }

    public GeometryTemplate {
        shapes = List.copyOf(shapes);
        ports = List.copyOf(ports);
    }

    public Geometry evaluate(ProductValues values) {
        List<Geometry.Shape> present = shapes.stream()
                .filter(shape -> holds(shape.condition(), values))
                .map(shape -> shape.evaluate(values))
                .toList();
        if (present.isEmpty()) {
            throw new InputException("none of the geometry's shapes applies.");
        }
        return new Geometry(
                present,
                ports.stream()
                        .filter(port -> holds(port.condition(), values))
                        .map(port -> port.evaluate(values))
                        .toList(),
                mounting.map(template -> template.evaluate(values)).orElse(Mounting.FLOOR));
    }

    private static boolean holds(Optional<ProductFormula> condition, ProductValues values) {
        return condition.map(formula -> (Boolean) formula.evaluate(values)).orElse(true);
    }

    private static double metres(ProductFormula formula, ProductValues values) {
        return formula.number(values) / MILLIMETRES_PER_METRE;
    }

    private static OptionalDouble optionalSize(Optional<ProductFormula> formula, ProductValues values) {
        return formula.isPresent() ? OptionalDouble.of(size(formula.get(), values)) : OptionalDouble.empty();
    }

    private static double size(ProductFormula formula, ProductValues values) {
        double millimetres = formula.number(values);
        if (millimetres <= 0) {
            throw new InputException(
                    formula.where(),
                    "the size '" + formula + "' comes to " + Numbers.rounded(millimetres)
                            + " mm, but must be above zero.");
        }
        return millimetres / MILLIMETRES_PER_METRE;
    }
}

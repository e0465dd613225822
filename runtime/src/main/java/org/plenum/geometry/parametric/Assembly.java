package org.plenum.geometry.parametric;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Port;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/** Evaluates a tree of parts for one product at one level of detail. */
final class Assembly {
    /** Repeats and instances can multiply a small tree without end. */
    private static final int MOST_PARTS = 20_000;

    private static final int MOST_TRIANGLES = 5_000_000;

    private final ProductValues values;
    private final Detail detail;
    /** Is told of a part that cannot be made. Without it, such a part refuses the whole. */
    private final Optional<Consumer<InputException>> leftOut;

    private final List<Outline> symbol = new ArrayList<>();
    private final List<Clearance> clearances = new ArrayList<>();
    private final List<Port> ports = new ArrayList<>();
    private final IdentityHashMap<Part.Primitive, Solid> primitives = new IdentityHashMap<>();
    private int count;
    private long triangles;
    private boolean levels;

    /**
     * What a part takes from those around it.
     *
     * @param copy the numbers of the repeats that it is in, which tell ports apart
     */
    private record Setting(Frame frame, Optional<Colour> colour, Optional<String> component, String copy) {}

    Assembly(ProductValues values, Detail detail, Optional<Consumer<InputException>> leftOut) {
        this.leftOut = leftOut;
        this.values = values;
        this.detail = detail;
    }

    /** Returns nothing if no shape applies. */
    Optional<Geometry> of(List<Part> parts, Mounting mounting) {
        List<Geometry.Shape> shapes = bounded(parts, new Setting(Frame.ORIGIN, Optional.empty(), Optional.empty(), ""));
        return shapes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Geometry(shapes, symbol, clearances, ports, mounting));
    }

    /** Tells whether any part met so far belongs to only some levels. */
    boolean hasLevels() {
        return levels;
    }

    private List<Geometry.Shape> bounded(List<Part> parts, Setting around) {
        List<Geometry.Shape> all = new ArrayList<>();
        for (Part part : parts) {
            List<Geometry.Shape> shapes = shapes(part, around);
            if (shapes.stream().anyMatch(shape -> shape.solid() instanceof Solid.HalfSpace)) {
                leaveOut(new InputException(
                        part.where(),
                        "a half-space can only stand in a difference or an intersection, and not first."));
            } else {
                all.addAll(shapes);
            }
        }
        return all;
    }

    private List<Geometry.Shape> all(List<Part> parts, Setting around) {
        List<Geometry.Shape> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(shapes(part, around)));
        return all;
    }

    private List<Geometry.Shape> shapes(Part part, Setting around) {
        if (++count > MOST_PARTS) {
            throw new InputException(part.where(), "the geometry has more than " + MOST_PARTS + " parts.");
        }
        levels |= part.details().size() < Detail.values().length;
        try {
            Optional<Frame> frame =
                    part.details().contains(detail) ? part.position().evaluate(values) : Optional.empty();
            if (frame.isEmpty()) {
                return List.of();
            }
            Optional<Colour> colour =
                    part.colour().map(text -> Colour.parse(text.render(values))).or(around::colour);
            return content(
                    part, new Setting(around.frame().place(frame.get()), colour, around.component(), around.copy()));
        } catch (InputException e) {
            leaveOut(e.at(part.where()));
            return List.of();
        }
    }

    private void leaveOut(InputException fault) {
        leftOut.filter(unused -> count <= MOST_PARTS && triangles <= MOST_TRIANGLES)
                .orElseThrow(() -> fault)
                .accept(fault);
    }

    private List<Geometry.Shape> content(Part part, Setting own) {
        Part.Content content = part.content();
        if (content instanceof Part.Primitive primitive) {
            Solid solid = primitives.computeIfAbsent(
                    primitive, same -> primitive.form().solid(new Dimensions(primitive, values, part.where())));
            triangles += MeshSize.of(solid);
            if (triangles > MOST_TRIANGLES) {
                throw new InputException("the geometry's mesh would have more than " + MOST_TRIANGLES + " triangles.");
            }
            return List.of(
                    new Geometry.Shape(solid.at(own.frame().place(solid.frame())), own.colour(), own.component()));
        }
        if (content instanceof Part.Operation operation) {
            return combined(operation, own, part.where());
        }
        if (content instanceof Part.Group group) {
            return all(
                    group.parts(),
                    new Setting(own.frame(), own.colour(), group.component().or(own::component), own.copy()));
        }
        if (content instanceof Part.Repeat repeat) {
            return repeated(repeat, own);
        }
        if (content instanceof Part.Space space) {
            bounded(space.parts(), own).forEach(shape -> clearances.add(new Clearance(space.kind(), shape.solid())));
        } else if (content instanceof Part.Symbol lines) {
            lines.lines().stream()
                    .map(line -> inPlan(line.evaluate(values), own.frame()))
                    .filter(line -> line.corners().size() > 1)
                    .forEach(symbol::add);
        } else {
            ports.add(port((Part.PortTemplate) content, own));
        }
        return List.of();
    }

    /** An operand that a product does not have drops out; without the first, a difference or an intersection does. */
    private List<Geometry.Shape> combined(Part.Operation operation, Setting own, Location where) {
        Setting inside = new Setting(Frame.ORIGIN, own.colour(), own.component(), own.copy());
        Csg.Operator operator = operation.operator();
        int leading = operator == Csg.Operator.UNION ? operation.operands().size() : 1;
        List<Geometry.Shape> first = bounded(operation.operands().subList(0, leading), inside);
        if (first.isEmpty()) {
            return List.of();
        }
        List<Solid> operands = new ArrayList<>(List.of(combine(Csg.Operator.UNION, solids(first), where)));
        for (Part operand :
                operation.operands().subList(leading, operation.operands().size())) {
            List<Solid> solids = solids(shapes(operand, inside));
            if (operator == Csg.Operator.DIFFERENCE || solids.stream().allMatch(Solid.HalfSpace.class::isInstance)) {
                operands.addAll(solids);
            } else {
                operands.add(combine(Csg.Operator.UNION, solids(bounded(List.of(operand), inside)), where));
            }
        }
        Solid solid = combine(operator, operands, where);
        if (leftOut.isPresent() && solid instanceof Solid.Combined) {
            // Only its mesh shows whether it can be made.
            solid.mesh();
        }
        return List.of(new Geometry.Shape(
                solid.at(own.frame().place(solid.frame())), first.get(0).colour(), own.component()));
    }

    private static Solid combine(Csg.Operator operator, List<Solid> operands, Location where) {
        return operands.size() == 1
                ? operands.get(0)
                : new Solid.Combined(Frame.ORIGIN, new Csg(operator, operands, where));
    }

    private static List<Solid> solids(List<Geometry.Shape> shapes) {
        return shapes.stream().map(Geometry.Shape::solid).toList();
    }

    private List<Geometry.Shape> repeated(Part.Repeat repeat, Setting own) {
        int copies = new Dimension(repeat.count(), values).count(0, MOST_PARTS);
        List<Geometry.Shape> shapes = new ArrayList<>();
        Frame frame = own.frame();
        for (int copy = 1; copy <= copies; copy++) {
            // The step between copies is often a quotient by their count less one.
            frame = copy == 1
                    ? frame
                    : frame.place(repeat.step().evaluate(values).orElseThrow());
            shapes.addAll(
                    all(repeat.parts(), new Setting(frame, own.colour(), own.component(), own.copy() + " " + copy)));
        }
        return shapes;
    }

    private Port port(Part.PortTemplate port, Setting own) {
        return new Port(
                port.name() + own.copy(),
                port.function(),
                port.kind(),
                port.flow(),
                own.frame(),
                port.form().map(text -> text.render(values)),
                size(port.size()),
                size(port.height()));
    }

    private OptionalDouble size(Optional<ProductFormula> formula) {
        return formula.stream()
                .mapToDouble(given -> new Dimension(given, values).size())
                .findFirst();
    }

    private static Outline inPlan(Outline line, Frame frame) {
        double up = frame.zAxis().z();
        if (Math.abs(up) < 1 - 1e-9) {
            throw new InputException("a symbol must lie flat, as it is drawn in a plan.");
        }
        return new Outline(
                line.corners().stream()
                        .map(corner -> {
                            Vector point = frame.pointAt(corner.x(), corner.y(), 0);
                            return new Outline.Corner(point.x(), point.y(), corner.arc() * Math.signum(up) + 0.0);
                        })
                        .toList(),
                line.closed());
    }
}

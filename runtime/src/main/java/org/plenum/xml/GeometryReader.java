package org.plenum.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.glassfish.jaxb.core.Locatable;
import org.jspecify.annotations.Nullable;
import org.plenum.formula.Formulas;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.TextTemplate;
import org.plenum.geometry.Colour;
import org.plenum.geometry.GeometryTemplate;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Port;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.script.ScriptType;
import org.plenum.text.Names;
import org.plenum.text.Numbers;
import org.plenum.xml.internal.BoxElement;
import org.plenum.xml.internal.CylinderElement;
import org.plenum.xml.internal.GeometryElement;
import org.plenum.xml.internal.MountingElement;
import org.plenum.xml.internal.PlacedElement;
import org.plenum.xml.internal.PortElement;
import org.plenum.xml.internal.ShapeElement;

/** Reads a geometry template. */
record GeometryReader(XmlFile xml, Formulas formulas) {
    private static final Map<String, Vector> AXES = Map.of("x", Vector.X, "y", Vector.Y, "z", Vector.Z);

    GeometryTemplate read(GeometryElement geometry) {
        List<Object> children = geometry.getBoxOrCylinderOrPort();
        if (XmlFile.all(children, ShapeElement.class).isEmpty()) {
            throw new InputException("a geometry needs at least one shape.");
        }
        Optional<TextTemplate> common = colour(geometry.getColour(), geometry);
        List<GeometryTemplate.ShapeTemplate> shapes = new ArrayList<>();
        xml.each(
                "geometry",
                children,
                ShapeElement.class,
                shape -> shapes.add(new GeometryTemplate.ShapeTemplate(
                        solid(shape), colour(shape.getColour(), shape).or(() -> common), condition(shape))));
        List<GeometryTemplate.PortTemplate> ports = new ArrayList<>();
        xml.each("geometry", children, PortElement.class, port -> ports.add(port(port)));
        return new GeometryTemplate(
                shapes,
                ports,
                xml.single(children, MountingElement.class, "mounting")
                        .flatMap(mounting -> xml.attempt("geometry", mounting, () -> mounting(mounting))));
    }

    GeometryTemplate.PositionTemplate position(PlacedElement position) {
        return new GeometryTemplate.PositionTemplate(frame(position), condition(position));
    }

    private GeometryTemplate.SolidTemplate solid(ShapeElement shape) {
        if (shape instanceof BoxElement box) {
            return new GeometryTemplate.BlockTemplate(
                    frame(box), length(box.getDx(), box), length(box.getDy(), box), length(box.getDz(), box));
        }
        CylinderElement cylinder = (CylinderElement) shape;
        return new GeometryTemplate.CylinderTemplate(
                frame(shape), length(cylinder.getDiameter(), shape), length(cylinder.getLength(), shape));
    }

    private GeometryTemplate.PortTemplate port(PortElement port) {
        return new GeometryTemplate.PortTemplate(
                port.getName(),
                port.getFunction(),
                XmlFile.constant(Port.Kind.class, port.getKind()),
                XmlFile.constant(Port.Flow.class, port.getFlow()),
                frame(port),
                Optional.ofNullable(port.getForm()).map(form -> TextTemplate.compile(form, xml.where(port), formulas)),
                Optional.ofNullable(port.getSize()).map(size -> length(size, port)),
                Optional.ofNullable(port.getHeight()).map(height -> length(height, port)),
                condition(port));
    }

    private GeometryTemplate.MountingTemplate mounting(MountingElement mounting) {
        return new GeometryTemplate.MountingTemplate(
                XmlFile.constant(Mounting.Surface.class, mounting.getOn()),
                length(mounting.getElevation(), mounting),
                length(mounting.getGap(), mounting));
    }

    private GeometryTemplate.FrameTemplate frame(PlacedElement placed) {
        return new GeometryTemplate.FrameTemplate(
                length(placed.getX(), placed),
                length(placed.getY(), placed),
                length(placed.getZ(), placed),
                direction(placed.getDirection()));
    }

    private Optional<ProductFormula> condition(PlacedElement placed) {
        return Optional.ofNullable(placed.getIf())
                .map(text -> formulas.compile(xml.source(text, placed), ScriptType.LOGICAL));
    }

    private Optional<TextTemplate> colour(@Nullable String text, Locatable element) {
        Optional<TextTemplate> colour =
                Optional.ofNullable(text).map(given -> TextTemplate.compile(given, xml.where(element), formulas));
        colour.flatMap(TextTemplate::constant).ifPresent(Colour::parse);
        return colour;
    }

    private ProductFormula length(String formula, Locatable element) {
        return formulas.compile(xml.source(formula, element), ScriptType.REAL);
    }

    private static Vector direction(String text) {
        Vector axis = AXES.get(Names.key(text).replaceFirst("^[-+]", ""));
        if (axis != null) {
            return text.startsWith("-") ? axis.times(-1) : axis;
        }
        List<String> parts = XmlFile.words(text);
        if (parts.size() == 3) {
            Vector vector =
                    new Vector(Numbers.parse(parts.get(0)), Numbers.parse(parts.get(1)), Numbers.parse(parts.get(2)));
            if (vector.length() > 0) {
                return vector;
            }
        }
        throw new InputException("'" + text + "' is not a direction. Write +x, -x, +y, -y, +z, -z or three numbers.");
    }
}

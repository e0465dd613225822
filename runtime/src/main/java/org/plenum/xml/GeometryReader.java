package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glassfish.jaxb.core.Locatable;
import org.jspecify.annotations.Nullable;
import org.plenum.formula.Formulas;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.TextTemplate;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Csg;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Port;
import org.plenum.geometry.parametric.Form;
import org.plenum.geometry.parametric.GeometryTemplate;
import org.plenum.geometry.parametric.OutlineTemplate;
import org.plenum.geometry.parametric.Part;
import org.plenum.geometry.parametric.Position;
import org.plenum.problem.Candidates;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.xml.internal.CircleElement;
import org.plenum.xml.internal.ComponentElement;
import org.plenum.xml.internal.DefineElement;
import org.plenum.xml.internal.GeometryElement;
import org.plenum.xml.internal.HolderElement;
import org.plenum.xml.internal.InstanceElement;
import org.plenum.xml.internal.LineElement;
import org.plenum.xml.internal.MountingElement;
import org.plenum.xml.internal.PlacedElement;
import org.plenum.xml.internal.PointElement;
import org.plenum.xml.internal.PolygonElement;
import org.plenum.xml.internal.PortElement;
import org.plenum.xml.internal.PrimitiveElement;
import org.plenum.xml.internal.RectangleElement;
import org.plenum.xml.internal.RepeatElement;
import org.plenum.xml.internal.ShapeElement;
import org.plenum.xml.internal.SpaceElement;
import org.plenum.xml.internal.SymbolElement;
import org.plenum.xml.internal.UnionElement;

/** Reads the geometry templates of one series. */
final class GeometryReader {
    private static final int MOST_DEPTH = 64;
    private static final Set<Detail> EVERY_DETAIL = Set.of(Detail.values());

    private final XmlFile xml;
    private final Formulas formulas;
    private final Map<String, DefineElement> common;
    private final Map<DefineElement, List<Part>> defined = new HashMap<>();
    private final List<DefineElement> open = new ArrayList<>();
    /** The elements whose reading has begun and not succeeded. */
    private final Set<PlacedElement> refused = new HashSet<>();

    private Map<String, DefineElement> own = Map.of();
    private @Nullable GeometryReader tolerant;

    GeometryReader(XmlFile xml, Formulas formulas, Map<String, DefineElement> common) {
        this.xml = xml;
        this.formulas = formulas;
        this.common = common;
    }

    GeometryTemplate read(GeometryElement geometry) {
        if (XmlFile.all(geometry.getBoxOrWedgeOrCylinder(), ShapeElement.class).isEmpty()) {
            throw new InputException("a geometry needs at least one shape.");
        }
        Location where = xml.where(geometry);
        if (!geometry.isTolerant()) {
            return GeometryTemplate.strict(compile(geometry), where);
        }
        if (tolerant == null) {
            tolerant = new GeometryReader(
                    xml.reportingTo(new Findings(fault -> leftOut(fault.where(), fault.message()))), formulas, common);
        }
        GeometryReader later = tolerant;
        return GeometryTemplate.tolerant(
                () -> later.compile(geometry), fault -> leftOut(fault.where().orElse(where), fault.problem()), where);
    }

    private void leftOut(Location where, String why) {
        xml.findings().warning("geometry", where, "a part of the geometry is left out: " + why);
    }

    /** A tolerant geometry is compiled by whichever thread needs it first. */
    private synchronized GeometryTemplate.Parts compile(GeometryElement geometry) {
        List<Object> children = geometry.getBoxOrWedgeOrCylinder();
        own = Commons.shapes(xml, children);
        Part whole = new Part(
                new Part.Group(Optional.empty(), parts(children, false)),
                numbers(geometry).unmoved(),
                colour(geometry.getColour(), geometry),
                EVERY_DETAIL,
                xml.where(geometry));
        return new GeometryTemplate.Parts(
                List.of(whole),
                xml.single(children, MountingElement.class, "mounting")
                        .flatMap(mounting -> xml.attempt("geometry", mounting, () -> mounting(mounting))));
    }

    private List<Part> parts(List<?> children, boolean solidsOnly) {
        List<Part> parts = new ArrayList<>();
        xml.each("geometry", children, PlacedElement.class, element -> {
            refused.add(element);
            Part.Content content = content(element, solidsOnly);
            Position position = PositionReader.of(xml, formulas, element);
            parts.add(
                    element instanceof ShapeElement shape
                            ? new Part(
                                    content,
                                    position,
                                    colour(shape.getColour(), shape),
                                    details(shape),
                                    xml.where(shape))
                            : new Part(content, position, Optional.empty(), EVERY_DETAIL, xml.where(element)));
            refused.remove(element);
        });
        return parts;
    }

    private Part.Content content(PlacedElement element, boolean solidsOnly) {
        if (solidsOnly && (element instanceof SpaceElement || !(element instanceof ShapeElement))) {
            throw new InputException(
                    "an operation or a space holds only solids. Put ports, symbols and spaces beside it.");
        }
        if (element instanceof PrimitiveElement primitive) {
            Map<String, ProductFormula> dimensions = new HashMap<>();
            XmlFile.named(primitive.getOtherAttributes())
                    .forEach((name, formula) ->
                            dimensions.put(name, numbers(primitive).number(formula)));
            return new Part.Primitive(kind(Form.class, primitive), dimensions, outlines(primitive.getOutlines()));
        }
        if (element instanceof HolderElement holder) {
            return holder(holder, solidsOnly);
        }
        if (element instanceof InstanceElement instance) {
            return new Part.Group(Optional.empty(), instance(instance.getOf()));
        }
        return element instanceof SymbolElement symbol
                ? new Part.Symbol(outlines(symbol.getPolygonOrRectangleOrCircle()))
                : port((PortElement) element);
    }

    private Part.Content holder(HolderElement holder, boolean solidsOnly) {
        if (holder instanceof ComponentElement component) {
            return new Part.Group(Optional.ofNullable(component.getName()), parts(holder.getParts(), solidsOnly));
        }
        if (holder instanceof RepeatElement repeat) {
            return new Part.Repeat(
                    numbers(repeat).number(repeat.getCount()),
                    numbers(repeat).step(repeat),
                    parts(holder.getParts(), solidsOnly));
        }
        List<Part> solids = parts(holder.getParts(), true);
        if (holder instanceof SpaceElement space) {
            return new Part.Space(XmlFile.constant(Clearance.Kind.class, space.getKind()), solids);
        }
        // Without the first operand, what was to be cut from it would become the solid.
        return solids.isEmpty()
                        || (!(holder instanceof UnionElement)
                                && refused.contains(holder.getParts().get(0)))
                ? new Part.Group(Optional.empty(), List.of())
                : new Part.Operation(kind(Csg.Operator.class, holder), solids);
    }

    /** A definition of the catalogue serves many geometries, and so sees none of a geometry's own. */
    private List<Part> instance(String id) {
        Map<String, DefineElement> visible =
                open.stream().anyMatch(outer -> outer.equals(common.get(Names.key(outer.getId())))) ? Map.of() : own;
        DefineElement define = visible.getOrDefault(Names.key(id), common.get(Names.key(id)));
        if (define == null) {
            List<String> known = Stream.concat(visible.values().stream(), common.values().stream())
                    .map(DefineElement::getId)
                    .toList();
            throw new InputException(
                    "there is no <define id=\"" + id + "\">. There are " + Candidates.near(id, known) + ".");
        }
        if (open.contains(define) || open.size() == MOST_DEPTH) {
            throw new InputException("these hold each other in a cycle, or more than " + MOST_DEPTH + " deep: "
                    + open.stream().map(DefineElement::getId).collect(Collectors.joining(" > ")) + " > "
                    + define.getId() + ".");
        }
        List<Part> parts = defined.get(define);
        if (parts == null) {
            open.add(define);
            parts = List.copyOf(parts(xml.content(define), false));
            open.remove(open.size() - 1);
            defined.put(define, parts);
        }
        return parts;
    }

    private List<OutlineTemplate> outlines(List<Object> elements) {
        return elements.stream().map(this::outline).toList();
    }

    private OutlineTemplate outline(Object element) {
        if (element instanceof CircleElement circle) {
            PositionReader read = numbers(circle);
            return new OutlineTemplate.Circle(
                    read.number(circle.getX()), read.number(circle.getY()), read.number(circle.getDiameter()));
        }
        if (element instanceof RectangleElement box) {
            PositionReader read = numbers(box);
            return new OutlineTemplate.Rectangle(
                    read.number(box.getX()),
                    read.number(box.getY()),
                    read.number(box.getDx()),
                    read.number(box.getDy()));
        }
        return new OutlineTemplate.Path(
                ((LineElement) element).getPoint().stream().map(this::corner).toList(),
                element instanceof PolygonElement);
    }

    private OutlineTemplate.Corner corner(PointElement point) {
        PositionReader read = numbers(point);
        return new OutlineTemplate.Corner(
                read.number(point.getX()), read.number(point.getY()), read.number(point.getArc()));
    }

    private Part.Content port(PortElement port) {
        return new Part.PortTemplate(
                port.getName(),
                port.getFunction(),
                XmlFile.constant(Port.Kind.class, port.getKind()),
                XmlFile.constant(Port.Flow.class, port.getFlow()),
                Optional.ofNullable(port.getForm()).map(form -> TextTemplate.compile(form, xml.where(port), formulas)),
                numbers(port).optional(port.getSize()),
                numbers(port).optional(port.getHeight()));
    }

    private GeometryTemplate.MountingTemplate mounting(MountingElement mounting) {
        return new GeometryTemplate.MountingTemplate(
                XmlFile.constant(Mounting.Surface.class, mounting.getOn()),
                numbers(mounting).number(mounting.getElevation()),
                numbers(mounting).number(mounting.getGap()));
    }

    private Optional<TextTemplate> colour(@Nullable String text, Locatable element) {
        Optional<TextTemplate> colour =
                Optional.ofNullable(text).map(given -> TextTemplate.compile(given, xml.where(element), formulas));
        colour.flatMap(TextTemplate::constant).ifPresent(Colour::parse);
        return colour;
    }

    private PositionReader numbers(Locatable element) {
        return new PositionReader(xml, formulas, element);
    }

    private static Set<Detail> details(ShapeElement shape) {
        return XmlFile.words(shape.getDetail()).stream()
                .map(name -> XmlFile.constant(Detail.class, name))
                .collect(Collectors.toSet());
    }

    /** Returns the constant that is named as the element's type is: {@code HALF_SPACE} for {@code HalfSpaceElement}. */
    private static <E extends Enum<E>> E kind(Class<E> type, PlacedElement element) {
        return XmlFile.constant(
                type, element.getClass().getSimpleName().replace("Element", "").replaceAll("\\B(?=[A-Z])", "-"));
    }
}

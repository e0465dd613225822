package org.plenum.vdi;

import org.plenum.problem.InputException;
import org.plenum.xml.Element;

/** Translates the shapes that parameters alone give. All but the box run along their local X axis. */
final class Primitives {
    private static final double QUARTER_TURN = 90;

    private Primitives() {}

    static Element of(ShapeRow row) {
        return switch (row.code()) {
            case "QUAD" -> box(row);
            case "ZYLI" ->
                row.lengthwise("cylinder").set("diameter", doubled(row, 2)).set("length", size(row, 1));
            case "KEGL" -> cone(row);
            case "RURO" -> tube(row);
            case "VKNT" -> prism(row);
            case "REKA", "OVKA" -> duct(row);
            case "TOBO" ->
                row.holding(row.record()
                        .element("torus")
                        .set("y", size(row, 2))
                        .set("xDirection", "-y")
                        .set("angle", size(row, 1))
                        .set("radius", size(row, 2))
                        .set("diameter", doubled(row, 3)));
            case "RURB" -> bend(row);
            case "EBEN" ->
                row.origin()
                        .place(row.record().element("halfSpace"), row.xAxis().reversed(), row.yAxis());
            default -> throw new InputException("Plenum knows no primitive '" + row.code() + "'.");
        };
    }

    /** A negative size runs back from the origin. */
    private static Element box(ShapeRow row) {
        Triple size = row.parameters(1);
        Triple back = new Triple(negative(size.x()), negative(size.y()), negative(size.z()));
        Element box =
                back.isZero() ? row.framed("box") : back.place(row.record().element("box"));
        box.set("dx", size.x().minus(back.x().times(2)).text())
                .set("dy", size.y().minus(back.y().times(2)).text())
                .set("dz", size.z().minus(back.z().times(2)).text());
        return back.isZero() ? box : row.holding(box);
    }

    private static Term negative(Term size) {
        return size.isNumber() && size.value() < 0 ? size : Term.ZERO;
    }

    private static Element cone(ShapeRow row) {
        if (row.parameter(2).is(0)) {
            // Plenum's cone cannot start at its tip.
            return row.holding(row.record()
                    .element("cone")
                    .set("x", size(row, 1))
                    .set("direction", "-x")
                    .set("diameter", doubled(row, 3))
                    .set("length", size(row, 1)));
        }
        return row.lengthwise("cone")
                .set("diameter", doubled(row, 2))
                .set("endDiameter", doubled(row, 3))
                .set("length", size(row, 1));
    }

    private static Element tube(ShapeRow row) {
        Term opening = row.parameter(3).minus(row.parameter(1));
        Element shape = opening.isNumber() && opening.value() <= 0
                ? row.lengthwise("cylinder")
                : row.lengthwise("tube").set("wall", size(row, 1));
        return shape.set("diameter", doubled(row, 3)).set("length", size(row, 2));
    }

    /** Its size is the radius of its corners, and a side faces the local Y axis. */
    private static Element prism(ShapeRow row) {
        double sides = row.parameter(3).constant("the number of corners");
        return row.lengthwise("prism")
                .set("rotate", Term.of(2 * QUARTER_TURN / sides).text())
                .set("sides", size(row, 3))
                .set("diameter", doubled(row, 2))
                .set("length", size(row, 1));
    }

    /** Its origin is a corner of the rectangle around its section. */
    private static Element duct(ShapeRow row) {
        Term width = row.parameter(3);
        Term height = row.parameter(4);
        Element duct = new Triple(Term.ZERO, width.times(0.5), height.times(0.5))
                .place(row.record().element("duct"), Triple.of(1, 0, 0), Triple.of(0, 1, 0))
                .set("wall", size(row, 1))
                .set("length", size(row, 2));
        boolean oval = row.code().equals("OVKA");
        boolean upright = oval && width.minus(height).constant("a side of the oval") < 0;
        return row.holding(duct.set(upright ? "diameter" : "width", width.text())
                .set(oval && !upright ? "diameter" : "height", height.text()));
    }

    private static Element bend(ShapeRow row) {
        if (!row.parameter(4).equals(row.parameter(5))) {
            throw new InputException("Plenum has no bend whose ends differ in size.");
        }
        return row.lengthwise("bend")
                .set("wall", size(row, 1))
                .set("angle", size(row, 2))
                .set("radius", size(row, 3))
                .set("diameter", doubled(row, 4));
    }

    private static String size(ShapeRow row, int parameter) {
        return row.parameter(parameter).text();
    }

    private static String doubled(ShapeRow row, int parameter) {
        return row.parameter(parameter).times(2).text();
    }
}

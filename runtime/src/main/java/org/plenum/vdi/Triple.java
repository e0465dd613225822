package org.plenum.vdi;

import org.plenum.xml.Element;

/** A point or a direction of a geometry. */
record Triple(Term x, Term y, Term z) {
    static Triple of(double x, double y, double z) {
        return new Triple(Term.of(x), Term.of(y), Term.of(z));
    }

    Triple cross(Triple other) {
        return new Triple(
                y.times(other.z).minus(z.times(other.y)),
                z.times(other.x).minus(x.times(other.z)),
                x.times(other.y).minus(y.times(other.x)));
    }

    Triple reversed() {
        return new Triple(x.times(-1), y.times(-1), z.times(-1));
    }

    boolean isZero() {
        return x.is(0) && y.is(0) && z.is(0);
    }

    /** Returns it as Plenum's format writes a direction. */
    String direction() {
        if (!x.isNumber() || !y.isNumber() || !z.isNumber()) {
            return x.text() + "; " + y.text() + "; " + z.text();
        }
        if (!isZero() && y.is(0) && z.is(0)) {
            return x.value() > 0 ? "+x" : "-x";
        }
        if (!isZero() && x.is(0) && z.is(0)) {
            return y.value() > 0 ? "+y" : "-y";
        }
        if (!isZero() && x.is(0) && y.is(0)) {
            return z.value() > 0 ? "+z" : "-z";
        }
        return x.text() + " " + y.text() + " " + z.text();
    }

    Element place(Element element) {
        return element.set("x", x.unlessZero()).set("y", y.unlessZero()).set("z", z.unlessZero());
    }

    /** Puts an element at this point, with those axes. */
    Element place(Element element, Triple direction, Triple xDirection) {
        String along = direction.direction();
        String across = xDirection.isZero() ? "" : xDirection.direction();
        return place(element)
                .set("direction", along.equals("+z") ? "" : along)
                .set("xDirection", along.equals("+z") && across.equals("+x") ? "" : across);
    }
}

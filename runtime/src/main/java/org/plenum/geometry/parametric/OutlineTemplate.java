package org.plenum.geometry.parametric;

import java.util.List;
import java.util.stream.Collectors;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.Outline;
import org.plenum.script.ProductValues;

/** An {@link Outline} whose coordinates are formulas. */
public sealed interface OutlineTemplate {
    Outline evaluate(ProductValues values);

    /** A circle around a point. */
    record Circle(ProductFormula x, ProductFormula y, ProductFormula diameter) implements OutlineTemplate {
        @Override
        public Outline evaluate(ProductValues values) {
            return Outline.circle(
                    new Dimension(x, values).offset(),
                    new Dimension(y, values).offset(),
                    new Dimension(diameter, values).size() / 2);
        }

        @Override
        public String toString() {
            return "circle '" + diameter + "' at (" + x + ", " + y + ")";
        }
    }

    /** A rectangle from a corner. */
    record Rectangle(ProductFormula x, ProductFormula y, ProductFormula dx, ProductFormula dy)
            implements OutlineTemplate {
        @Override
        public Outline evaluate(ProductValues values) {
            double left = new Dimension(x, values).offset();
            double low = new Dimension(y, values).offset();
            double right = left + new Dimension(dx, values).size();
            double high = low + new Dimension(dy, values).size();
            return Outline.polygon(left, low, right, low, right, high, left, high);
        }

        @Override
        public String toString() {
            return "rectangle '" + dx + "' by '" + dy + "' at (" + x + ", " + y + ")";
        }
    }

    /** A line through corners. */
    record Path(List<Corner> corners, boolean closed) implements OutlineTemplate {
        public Path {
            corners = List.copyOf(corners);
        }

        @Override
        public Outline evaluate(ProductValues values) {
            return Outline.of(
                    corners.stream().map(corner -> corner.evaluate(values)).toList(), closed);
        }

        @Override
        public String toString() {
            return corners.stream()
                    .limit(12)
                    .map(corner -> "(" + corner.x() + ", " + corner.y() + ")")
                    .collect(Collectors.joining(" ", "", corners.size() > 12 ? " ..." : ""));
        }
    }

    /** See {@link Outline.Corner}. */
    record Corner(ProductFormula x, ProductFormula y, ProductFormula arc) {
        Outline.Corner evaluate(ProductValues values) {
            Dimension angle = new Dimension(arc, values);
            angle.require(Math.abs(angle.turn()) < 2 * Math.PI, "must lie between -360 and 360");
            return new Outline.Corner(
                    new Dimension(x, values).offset(), new Dimension(y, values).offset(), angle.turn());
        }
    }
}

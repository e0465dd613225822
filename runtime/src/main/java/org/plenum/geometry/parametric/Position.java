package org.plenum.geometry.parametric;

import java.util.Optional;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;

/**
 * A frame whose place and directions are formulas, for the products that meet a condition.
 *
 * @param direction of its Z axis
 * @param xDirection of its X axis; without it, the one that {@link Frame#along} takes
 * @param rotation about its Z axis, after that
 */
public record Position(
        Triple origin,
        Optional<Triple> direction,
        Optional<Triple> xDirection,
        Optional<ProductFormula> rotation,
        Optional<ProductFormula> condition) {
    /** The formulas of a point or a direction. */
    public record Triple(ProductFormula x, ProductFormula y, ProductFormula z) {
        Vector point(ProductValues values) {
            return new Vector(
                    new Dimension(x, values).offset(),
                    new Dimension(y, values).offset(),
                    new Dimension(z, values).offset());
        }

        Vector direction(ProductValues values) {
            Vector vector = point(values);
            if (vector.length() == 0) {
                throw new InputException(x.where(), "the direction '" + this + "' comes to no direction.");
            }
            return vector.normalised();
        }

        @Override
        public String toString() {
            return x + "; " + y + "; " + z;
        }
    }

    /** Returns the frame, in metres, unless the product does not meet the condition. */
    public Optional<Frame> evaluate(ProductValues values) {
        if (condition.isPresent() && !(Boolean) condition.get().evaluate(values)) {
            return Optional.empty();
        }
        Vector at = origin.point(values);
        Vector z = direction.map(given -> given.direction(values)).orElse(Vector.Z);
        Frame frame = xDirection
                .map(given -> {
                    Vector x = given.direction(values);
                    if (x.cross(z).length() < 1e-6) {
                        throw new InputException(
                                given.x().where(),
                                "the xDirection '" + given + "' runs along the direction, and must stand across it.");
                    }
                    return Frame.along(at, z, x);
                })
                .orElseGet(() -> Frame.along(at, z));
        return Optional.of(rotation.map(angle -> frame.turned(new Dimension(angle, values).turn()))
                .orElse(frame));
    }
}

package org.plenum.geometry.parametric;

import org.plenum.formula.ProductFormula;
import org.plenum.geometry.Vector;
import org.plenum.script.ProductValues;

/** The length, width and height of something that has no geometry, as formulas in millimetres. */
public record NominalSize(ProductFormula length, ProductFormula width, ProductFormula height) {
    /** Returns the three in metres. */
    public Vector evaluate(ProductValues values) {
        return new Vector(
                new Dimension(length, values).size(),
                new Dimension(width, values).size(),
                new Dimension(height, values).size());
    }
}

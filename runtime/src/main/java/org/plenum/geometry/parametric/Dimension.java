package org.plenum.geometry.parametric;

import org.plenum.formula.ProductFormula;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.text.Numbers;

/** What a formula comes to for one product, to be taken as a length in metres, an angle in radians or a count. */
record Dimension(ProductFormula formula, double value) {
    private static final double MILLIMETRES_PER_METRE = 1000;
    private static final double SMALLEST = 0.001;
    private static final double LARGEST = 1e7;

    Dimension(ProductFormula formula, ProductValues values) {
        this(formula, valueOf(formula, values));
    }

    private static double valueOf(ProductFormula formula, ProductValues values) {
        try {
            return formula.number(values);
        } catch (InputException e) {
            throw new InputException(
                    e.where().orElse(formula.where()), "'" + formula + "' gives no dimension: " + e.problem(), e);
        }
    }

    double offset() {
        require(Math.abs(value) <= LARGEST, "must be within 10 km");
        return value / MILLIMETRES_PER_METRE;
    }

    double size() {
        require(value >= SMALLEST, "a size must be above zero");
        return offset();
    }

    double sizeOrZero() {
        require(value >= 0, "a size cannot be negative");
        return value < SMALLEST ? 0 : offset();
    }

    double turn() {
        return Math.toRadians(value);
    }

    double angle(int most) {
        require(value >= SMALLEST && value <= most, "the angle must be above 0 and at most " + most);
        return turn();
    }

    int count(int least, int most) {
        require(
                value == Math.rint(value) && value >= least && value <= most,
                "it must be a whole number from " + least + " to " + most);
        return (int) value;
    }

    void require(boolean holds, String rule) {
        if (!holds) {
            throw new InputException(
                    formula.where(), "'" + formula + "' comes to " + Numbers.rounded(value) + ", but " + rule + ".");
        }
    }
}

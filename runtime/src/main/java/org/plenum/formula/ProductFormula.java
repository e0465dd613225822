package org.plenum.formula;

import java.util.ArrayList;
import java.util.List;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.Formula;
import org.plenum.script.ProductValues;
import org.plenum.script.ValueAccess;

/** An expression of the script language whose variables are a product's properties. */
public final class ProductFormula {
    private final Formula formula;
    private final List<List<Object>> paths;

    ProductFormula(Formula formula) {
        this.formula = formula;
        this.paths = formula.variables().stream().map(PropertyPath::of).toList();
    }

    public Object evaluate(ProductValues values) {
        try {
            List<Object> arguments = new ArrayList<>(paths.size());
            for (List<Object> path : paths) {
                arguments.add(values.get(path));
            }
            return formula.evaluate(arguments, values);
        } catch (InputException e) {
            throw e.at(where());
        }
    }

    /** Evaluates a formula over simple properties, given their values in the order of {@link #properties}. */
    public Object evaluateWith(List<Object> values) {
        return formula.evaluate(values, ProductValues.NONE);
    }

    /** Evaluates a formula that was compiled as a number. */
    public double number(ProductValues values) {
        return ((Number) evaluate(values)).doubleValue();
    }

    /** Returns the properties that the formula names, as it writes them. */
    public List<String> properties() {
        return paths.stream().map(path -> path.get(0).toString()).distinct().toList();
    }

    /** Tells whether the formula also reads values that it does not name, through {@code GET_..._VALUE}. */
    public boolean readsValues() {
        return formula.readsValues();
    }

    /** Returns the places at which it does. */
    public List<ValueAccess> accesses() {
        return formula.accesses();
    }

    public Location where() {
        return formula.where();
    }

    @Override
    public String toString() {
        return formula.text().strip();
    }
}

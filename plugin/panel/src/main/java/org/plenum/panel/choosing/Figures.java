package org.plenum.panel.choosing;

import java.util.List;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.SimpleType;
import org.plenum.formula.PropertyPath;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.units.Quantity;

/** Works out single numbers of a product, so that one that fails takes no other with it. */
final class Figures {
    private Figures() {}

    /** Returns the number of a property, or of a path such as {@code PressureRange.maximum}, in its own unit. */
    static Quantity of(Product product, SystemState state, String property) {
        return of(product, product.valuesAt(state), property);
    }

    static Quantity of(Product product, ProductValues values, String property) {
        List<Object> path = PropertyPath.of(property);
        DataType type = PropertyPath.follow(
                product.productClass().property(path.get(0).toString()).type(), path);
        if (type instanceof SimpleType simple && simple.isNumber() && values.get(path) instanceof Number number) {
            return new Quantity(number.doubleValue(), simple.unit());
        }
        throw new InputException(property + " is not a number.");
    }
}

package org.plenum.facility;

import org.plenum.dictionary.Translated;
import org.plenum.formula.TextTemplate;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/** A {@link Spare} whose number may be computed from a product's values. */
public record SpareTemplate(
        Spare.Kind kind,
        Translated name,
        Translated description,
        TextTemplate number,
        Contact supplier,
        Location where) {

    public Spare evaluate(ProductValues values) {
        return new Spare(kind, name, description, number.render(values), supplier);
    }
}

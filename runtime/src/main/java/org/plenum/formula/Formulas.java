package org.plenum.formula;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.Formula;
import org.plenum.script.Script;
import org.plenum.script.ScriptSource;
import org.plenum.script.ScriptType;

/**
 * Compiles the formulas of one series.
 *
 * @param library the series' own functions, which its formulas may call
 * @param usable which properties a formula may name
 * @param limit why it may name no others, as the end of a sentence
 */
public record Formulas(ProductClass productClass, Optional<Script> library, Predicate<Property> usable, String limit) {

    /** Returns the compiler for formulas that describe the product alone, whatever the state. */
    public static Formulas of(ProductClass productClass, Optional<Script> library) {
        return new Formulas(
                productClass,
                library,
                property -> !property.role().isState() && property.role() != Role.DYNAMIC,
                "it belongs to the state, and this formula describes the product alone");
    }

    /** Returns a compiler for the same series whose formulas may name other properties. */
    public Formulas naming(Predicate<Property> properties, String reason) {
        return new Formulas(productClass, library, properties, reason);
    }

    /** Compiles a formula of any type. */
    public ProductFormula compile(ScriptSource source) {
        return new ProductFormula(formula(source));
    }

    /** Compiles a formula that must give the type. */
    public ProductFormula compile(ScriptSource source, ScriptType wanted) {
        Formula formula = formula(source);
        if (!ScriptValues.fits(formula.type(), wanted)) {
            throw new InputException(
                    formula.where(),
                    "'" + source.text().strip() + "' is " + formula.type() + ", but " + wanted + " is needed here.");
        }
        return new ProductFormula(formula);
    }

    /** Returns the type at the end of a path, or refuses a path that leads nowhere or to what may not be used. */
    public DataType typeAt(List<Object> path) {
        Property property = productClass.property(path.get(0).toString());
        if (!usable.test(property)) {
            throw new InputException(property.id() + " cannot be used here: " + limit + ".");
        }
        return PropertyPath.follow(property.type(), path);
    }

    private Formula formula(ScriptSource source) {
        Function<String, Optional<ScriptType>> names = name -> {
            if (typeAt(PropertyPath.of(name)) instanceof SimpleType simple) {
                return Optional.of(ScriptValues.typeOf(simple));
            }
            throw new InputException(name + " has several values. Name one of them.");
        };
        try {
            return library.isPresent() ? Formula.compile(source, names, library.get()) : Formula.compile(source, names);
        } catch (InputException e) {
            throw e.at(Location.of(source.file(), source.firstLine()));
        }
    }
}

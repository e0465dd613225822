package org.plenum.function;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.dictionary.Property;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.ScriptValues;
import org.plenum.problem.InputException;
import org.plenum.script.Parameter;
import org.plenum.script.ProductValues;
import org.plenum.script.Script;
import org.plenum.script.ScriptType;
import org.plenum.script.Signature;

/** A maker's way to calculate a dynamic property. */
public sealed interface Implementation permits Table, WebService, Implementation.ByFormula, Implementation.ByScript {

    /**
     * Calculates the result, in the implementation's own unit.
     *
     * @param arguments by property, in the order of the specification and in the implementation's own units
     * @param values the product's values, with the arguments among them
     */
    Object evaluate(Map<String, Object> arguments, ProductValues values);

    /** One expression over the parameters and the product's properties. */
    record ByFormula(ProductFormula formula) implements Implementation {
        @Override
        public Object evaluate(Map<String, Object> arguments, ProductValues values) {
            return formula.evaluate(values);
        }
    }

    /** A function of a script, which takes the specification's parameters in order, under names of its own. */
    record ByScript(Script script, String function) implements Implementation {

        /** Returns the script's function as the property's implementation, or says how it misses the specification. */
        public static ByScript of(Script script, String function, Property property) {
            Signature signature = script.function(function);
            List<ScriptType> wanted = property.conditions().stream()
                    .map(condition -> ScriptValues.typeOf(condition.property().simpleType()))
                    .toList();
            ScriptType result = ScriptValues.typeOf(property.simpleType());
            boolean fits = ScriptValues.fits(signature.result(), result)
                    && signature.parameters().size() == wanted.size()
                    && IntStream.range(0, wanted.size())
                            .allMatch(i -> takes(signature.parameters().get(i), wanted.get(i)));
            if (!fits) {
                String parameters = IntStream.range(0, wanted.size())
                        .mapToObj(i -> wanted.get(i) + " "
                                + property.conditions().get(i).property().id() + " IN")
                        .collect(Collectors.joining(", "));
                throw new InputException(
                        "function " + signature.name() + " does not match the specification of " + property.id()
                                + ", which is " + result + " FUNCTION " + property.id() + " (" + parameters + ").");
            }
            return new ByScript(script, signature.name());
        }

        private static boolean takes(Parameter parameter, ScriptType type) {
            return parameter.mode() != Parameter.Mode.OUT
                    && parameter.arrayLength().isEmpty()
                    && ScriptValues.fits(type, parameter.type());
        }

        @Override
        public Object evaluate(Map<String, Object> arguments, ProductValues values) {
            return script.call(function, List.copyOf(arguments.values()), values)
                    .value();
        }
    }
}

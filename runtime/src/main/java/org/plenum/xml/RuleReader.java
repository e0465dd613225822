package org.plenum.xml;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plenum.dictionary.Property;
import org.plenum.formula.Formulas;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.ScriptValues;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.Parameter;
import org.plenum.script.ProductValues;
import org.plenum.script.Script;
import org.plenum.script.ScriptType;
import org.plenum.script.Signature;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.Rule;
import org.plenum.selection.Variable;
import org.plenum.xml.internal.PropertiesElement;
import org.plenum.xml.internal.RuleElement;

/** Reads a series' rules. */
record RuleReader(XmlFile xml, TreeReader tree, Formulas formulas) {
    private static final String ONLY_SELECTION = "a rule can use only the properties in the series' selection";

    Rule read(RuleElement rule) {
        String name = rule.getName();
        Location where = xml.where(rule);
        if (rule.getNever() != null) {
            return new Rule.Never(name, where, index(rule.getNever()));
        }
        if (rule.getCompletes() != null) {
            return completes(rule);
        }
        ProductIndex when = rule.getIf() == null ? ProductIndex.OPEN : index(rule.getIf());
        return rule.getThen() == null ? holds(rule, when) : new Rule.Implies(name, where, when, index(rule.getThen()));
    }

    private ProductIndex index(PropertiesElement element) {
        try {
            return tree.index(XmlFile.named(element.getOtherAttributes()));
        } catch (InputException e) {
            throw e.at(xml.where(element));
        }
    }

    private Rule holds(RuleElement rule, ProductIndex when) {
        ProductFormula formula = formulas.naming(property -> tree.has(property.id()), ONLY_SELECTION)
                .compile(xml.source(rule.getHolds()), ScriptType.LOGICAL);
        if (formula.readsValues()) {
            throw new InputException(formula.where(), "a rule names its properties; it cannot use GET_..._VALUE.");
        }
        List<Variable> variables =
                formula.properties().stream().map(tree::variable).distinct().toList();
        List<Map<String, Object>> typed =
                variables.stream().map(this::typedValues).toList();
        List<Integer> order = formula.properties().stream()
                .map(name -> variables.indexOf(tree.variable(name)))
                .toList();
        return new Rule.Holds(
                rule.getName(),
                xml.where(rule),
                when,
                variables,
                values -> (Boolean) formula.evaluateWith(order.stream()
                        .map(i -> Objects.requireNonNull(typed.get(i).get(values.get(i))))
                        .toList()));
    }

    private Map<String, Object> typedValues(Variable variable) {
        Property property = formulas.productClass().property(variable.name());
        return variable.values().stream()
                .collect(Collectors.toMap(
                        Function.identity(), value -> ScriptValues.toScript(property.parse(value), variable.name())));
    }

    private Rule completes(RuleElement rule) {
        Script library = formulas.library()
                .orElseThrow(() ->
                        new InputException("a rule function belongs in the series' <library>, and there is none."));
        Signature signature = library.function(rule.getCompletes().getFunction());
        boolean fits = signature.result() == ScriptType.LOGICAL
                && signature.parameters().stream()
                        .allMatch(parameter -> parameter.type() == ScriptType.STRING
                                && parameter.mode() == Parameter.Mode.INOUT
                                && parameter.arrayLength().isEmpty());
        if (!fits) {
            throw new InputException(
                    "a rule function is a LOGICAL FUNCTION with a STRING INOUT parameter for each selection "
                            + "property that it decides, named after it. " + signature.name() + " is not.");
        }
        List<Variable> variables = signature.parameters().stream()
                .map(parameter -> tree.variable(parameter.name()))
                .toList();
        return new Rule.Completes(rule.getName(), xml.where(rule), variables, given -> {
            Script.Result result;
            try {
                result = library.call(signature.name(), List.<Object>copyOf(given), ProductValues.NONE);
            } catch (InputException e) {
                if (!rule.getCompletes().isTolerant()) {
                    throw e;
                }
                xml.findings()
                        .warning(
                                "rule",
                                e.where().orElse(xml.where(rule)),
                                "products are left out for which this fails: " + e.problem());
                return Optional.empty();
            }
            return (Boolean) result.value()
                    ? Optional.of(result.outputs().stream()
                            .map(value -> value.toString().strip())
                            .toList())
                    : Optional.empty();
        });
    }
}

package org.plenum.validation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.ProductData;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.PropertyPath;
import org.plenum.function.DynamicFunction;
import org.plenum.function.Implementation;
import org.plenum.function.Table;
import org.plenum.function.WebService;
import org.plenum.problem.Location;
import org.plenum.script.ValueAccess;

/**
 * The properties on which a computed value depends.
 *
 * @param named those that a formula names, and so always needs
 * @param read those that a script reads or counts, perhaps only in some cases
 * @param counted those of them for which it can tell that a product has no value
 */
record Uses(List<String> named, List<String> read, List<String> counted, Location where) {
    private Uses(List<String> named, List<ValueAccess> accesses, Location where) {
        this(named, properties(accesses.stream()), properties(accesses.stream().filter(ValueAccess::counts)), where);
    }

    /** Returns nothing for a value that is given. */
    static Optional<Uses> of(ProductData.Source source) {
        if (source instanceof ProductData.Derived derived) {
            return Optional.of(
                    ofFormulas(List.of(derived.formula()), derived.formula().where()));
        }
        return source instanceof ProductData.Calculated calculated
                ? Optional.of(of(calculated.function()))
                : Optional.empty();
    }

    private static Uses of(DynamicFunction function) {
        Implementation implementation = function.implementation();
        if (implementation instanceof Implementation.ByFormula by) {
            return ofFormulas(List.of(by.formula()), function.where());
        }
        if (implementation instanceof Table table) {
            return ofFormulas(
                    Stream.concat(table.axes().stream().map(Table.Axis::formula), table.scale().stream())
                            .toList(),
                    function.where());
        }
        if (implementation instanceof Implementation.ByScript by) {
            return new Uses(List.of(), by.script().accesses(by.function()), function.where());
        }
        List<String> sent = ((WebService) implementation)
                .sends().stream()
                        .map(path -> PropertyPath.of(path).get(0).toString())
                        .toList();
        return new Uses(sent, List.of(), function.where());
    }

    private static Uses ofFormulas(List<ProductFormula> formulas, Location where) {
        return new Uses(
                formulas.stream()
                        .flatMap(formula -> formula.properties().stream())
                        .toList(),
                formulas.stream()
                        .flatMap(formula -> formula.accesses().stream())
                        .toList(),
                where);
    }

    private static List<String> properties(Stream<ValueAccess> accesses) {
        return accesses.map(ValueAccess::path)
                .filter(path -> !PropertyPath.isOnlyRoot(path))
                .map(path -> PropertyPath.normalised(path).get(0).toString())
                .toList();
    }
}

package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.dictionary.Category;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.selection.Rule;
import org.plenum.selection.Variable;
import org.plenum.text.Names;
import org.plenum.units.Quantity;

/** Explains why a selection cannot go on. */
final class Refusals {
    private Refusals() {}

    static InputException undecided(Map<String, List<String>> options) {
        List<String> open = options.entrySet().stream()
                .filter(option -> option.getValue().size() > 1)
                .map(option -> option.getKey() + " ("
                        + Candidates.near(option.getValue().get(0), option.getValue()) + ")")
                .toList();
        return new InputException(
                open.isEmpty()
                        ? "several products fit, in series of the same name. Name each catalogue only once."
                        : "several products fit. Choose " + Names.listed(open) + ".");
    }

    /** Says why the last choice leaves no product: by itself, or together with as few earlier ones as it takes. */
    static InputException impossible(List<Subset> all, List<Choice> earlier, Choice last) {
        if (Selection.narrow(all, List.of(last)).isEmpty()) {
            return new InputException(unknown(all, earlier, last));
        }
        List<Choice> conflicting = new ArrayList<>(earlier);
        for (Choice choice : earlier) {
            List<Choice> others = new ArrayList<>(conflicting);
            others.remove(choice);
            if (Selection.narrow(Selection.narrow(all, others), List.of(last)).isEmpty()) {
                conflicting = others;
            }
        }
        List<Subset> before = Selection.narrow(all, conflicting);
        String others = Names.listed(conflicting.stream().map(Choice::toString).toList());
        return new InputException("no product has " + last + " together with " + others + rules(before, last) + "."
                + instead(before, others, last));
    }

    private static String unknown(List<Subset> all, List<Choice> earlier, Choice choice) {
        if (choice instanceof Choice.OfValue value) {
            List<String> names = all.stream().flatMap(Refusals::choosable).toList();
            Optional<String> known = names.stream()
                    .filter(name -> Names.same(name, value.property()))
                    .findFirst();
            if (known.isEmpty()) {
                return "there is no selection property '" + value.property() + "'. There are "
                        + Candidates.near(value.property(), names) + ".";
            }
            Optional<String> unreadable = unreadable(all, value);
            if (unreadable.isPresent()) {
                return unreadable.get();
            }
            List<String> values = Options.values(Selection.narrow(all, earlier), value.property());
            return "no product has " + known.get() + " '" + value.value() + "'" + rules(all, choice) + ". It can be "
                    + Candidates.near(value.value(), values.isEmpty() ? Options.values(all, value.property()) : values)
                    + ".";
        }
        if (choice instanceof Choice.OfClass wanted) {
            List<String> classes = all.stream()
                    .flatMap(subset -> lineage(subset.series().productClass()))
                    .toList();
            return "no product is of class '" + wanted.name() + "'. There are "
                    + Candidates.near(wanted.name(), classes) + ".";
        }
        return "no product has the article number or GTIN '" + ((Choice.OfArticle) choice).number() + "'.";
    }

    private static Stream<String> choosable(Subset subset) {
        Series series = subset.series();
        Stream<String> given = series.productClass().properties().stream()
                .filter(property -> property.role() == Role.SELECTION && series.gives(property))
                .map(Property::id);
        return Stream.of(
                        series.variables().stream().map(Variable::name),
                        given,
                        Choice.constants(subset).keySet().stream())
                .flatMap(Function.identity());
    }

    /** Says why a value is no number in a fitting unit, if every series that has the property wants one. */
    private static Optional<String> unreadable(List<Subset> all, Choice.OfValue choice) {
        Optional<String> reason = Optional.empty();
        for (Subset subset : all) {
            Optional<Property> property = subset.series().productClass().findApplicable(choice.property());
            if (property.isPresent()) {
                if (!(property.get().type() instanceof SimpleType type && type.isNumber())) {
                    return Optional.empty();
                }
                try {
                    Quantity.parse(choice.value(), type.unit());
                    return Optional.empty();
                } catch (InputException e) {
                    reason = Optional.of(property.get().id() + ": " + e.problem());
                }
            }
        }
        return reason;
    }

    private static Stream<String> lineage(ProductClass productClass) {
        ProductClass.Definition definition = productClass.definition();
        return Stream.of(
                        Stream.of(definition.id()),
                        definition.categories().stream().map(Category::id),
                        definition.parent().stream().flatMap(Refusals::lineage))
                .flatMap(Function.identity());
    }

    private static String rules(List<Subset> before, Choice last) {
        List<String> rules = before.stream()
                .flatMap(last::narrow)
                .flatMap(subset ->
                        subset
                                .series()
                                .definition()
                                .configuration()
                                .rulesAgainst(subset.variants().index())
                                .stream())
                .map(Rule::name)
                .distinct()
                .toList();
        return rules.isEmpty() ? "" : " (" + String.join("; ", rules) + ")";
    }

    private static String instead(List<Subset> before, String others, Choice last) {
        if (!(last instanceof Choice.OfValue value)) {
            return "";
        }
        List<String> values = Options.values(before, value.property());
        return " With " + others + ", " + value.property()
                + (values.isEmpty() ? " does not apply." : " can be " + Candidates.near(value.value(), values) + ".");
    }
}

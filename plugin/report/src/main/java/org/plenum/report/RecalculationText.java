package org.plenum.report;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculated.Outcome;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.recalculation.SystemTotals;
import org.plenum.ifc.recalculation.Total;

/** A recalculation, for people. What stayed as it was is left out. */
public final class RecalculationText {
    private RecalculationText() {}

    /** Returns one line, which also serves as the comment of a revision. */
    public static String summary(Recalculation done) {
        List<Recalculated> products = done.products();
        long changed = products.stream().filter(RecalculationText::isChanged).count();
        String all = products.size() + (products.size() == 1 ? " product" : " products");
        String notes = Stream.of(
                        note(done.count(Outcome.RESELECTED), "reselected"),
                        note(done.count(Outcome.UPDATED), "moved to the new edition"),
                        note(done.count(Outcome.WITHDRAWN), "withdrawn"),
                        note(
                                products.stream()
                                        .filter(one -> !one.shortfalls().isEmpty())
                                        .count(),
                                "falling short"),
                        note(done.count(Outcome.STALE), "stale"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        if (products.isEmpty()) {
            return "The model has no products that Plenum has placed";
        }
        return (changed == 0 ? "No value of " + all + " changed" : "Recalculated " + changed + " of " + all)
                + (notes.isEmpty() ? "" : ": " + notes);
    }

    /** Prints the summary and the tables. */
    public static void print(Recalculation done, Consumer<String> out) {
        out.accept(summary(done));
        Map<String, String> kinds = kinds(done);
        done.products().stream()
                .filter(RecalculationText::isChanged)
                .collect(Collectors.groupingBy(one -> heading(one, kinds), LinkedHashMap::new, Collectors.toList()))
                .forEach((heading, group) -> table(group).printUnder(heading, out));
        printTotals(done, out);
        printRemarks(done, out);
    }

    static void printRemarks(Recalculation done, Consumer<String> out) {
        section(
                        done,
                        one -> one.outcome() == Outcome.RESELECTED,
                        one -> one.before().type().name() + " -> " + one.type().name())
                .printUnder("Reselected", out);
        section(done, one -> one.outcome() == Outcome.UPDATED, RecalculationText::remark)
                .printUnder("Moved to the new edition", out);
        section(done, one -> one.outcome() == Outcome.WITHDRAWN, RecalculationText::remark)
                .printUnder("Withdrawn", out);
        section(done, one -> !one.shortfalls().isEmpty(), RecalculationText::shortfalls)
                .printUnder("Requirements that are not met", out);
        section(
                        done,
                        one -> !one.shortfalls().isEmpty()
                                && one.remark().isPresent()
                                && EnumSet.of(Outcome.RECALCULATED, Outcome.UNCHANGED)
                                        .contains(one.outcome()),
                        RecalculationText::remark)
                .printUnder("Nothing fits", out);
        section(done, one -> one.outcome() == Outcome.STALE, RecalculationText::remark)
                .printUnder("Stale: these keep their old values", out);
    }

    /** Returns the room or the storey of a product. */
    public static String place(PlacedProduct placed) {
        return placed.space()
                .map(Place::toString)
                .or(() -> placed.storey().map(Place::toString))
                .orElse("");
    }

    static String name(SystemTotals system) {
        return system.globalId().isEmpty() ? "In no system" : system.name();
    }

    /** Returns nothing for products that had never been calculated. */
    static String before(Total total) {
        return total.isNew() ? "" : total.before().rounded();
    }

    /** Returns what follows a total that holds old values. */
    static String mark(Total total) {
        return total.stale() == 0 ? "" : " (" + total.stale() + " stale)";
    }

    private static void printTotals(Recalculation done, Consumer<String> out) {
        TextTable table = new TextTable("  ");
        done.systems()
                .forEach(system -> system.totals()
                        .forEach(total -> table.add(
                                name(system),
                                total.productClass(),
                                total.property(),
                                change(before(total), total.after().rounded()) + mark(total))));
        table.printUnder("Totals", out);
    }

    private static boolean isChanged(Recalculated product) {
        return product.outcome() == Outcome.WITHDRAWN
                ? !product.performance().equals(product.before().performance())
                : product.outcome() != Outcome.UNCHANGED && product.outcome() != Outcome.STALE;
    }

    /** Returns the class that the totals name for each of the products' own, which a reader may only have numbered. */
    private static Map<String, String> kinds(Recalculation done) {
        Map<String, String> kinds = new HashMap<>();
        done.systems().stream()
                .flatMap(system -> system.totals().stream())
                .forEach(total -> total.classes().forEach(own -> kinds.putIfAbsent(own, total.productClass())));
        return kinds;
    }

    private static String heading(Recalculated product, Map<String, String> kinds) {
        String own = product.type().origin().productClass();
        Map<String, String> before = shown(product.before().performance().state());
        String state = shown(product.performance().state()).entrySet().stream()
                .filter(value -> !value.getValue().equals(before.get(value.getKey())))
                .map(value -> value.getKey() + " " + change(before.getOrDefault(value.getKey(), ""), value.getValue()))
                .collect(Collectors.joining(", "));
        return kinds.getOrDefault(own, own)
                + product.before().system().map(system -> " in " + system).orElse("")
                + (state.isEmpty() ? "" : ": " + state);
    }

    private static TextTable table(List<Recalculated> products) {
        List<String> names = products.stream()
                .flatMap(one -> Value.leaves(one.performance().values()).keySet().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable("  ")
                .add(Stream.concat(Stream.of("Name", "Place"), names.stream()).toList());
        for (Recalculated product : products) {
            Map<String, String> before = shown(product.before().performance().values());
            Map<String, String> after = shown(product.performance().values());
            table.add(Stream.concat(
                            Stream.of(product.before().name(), place(product.before())),
                            names.stream()
                                    .map(name -> change(before.getOrDefault(name, ""), after.getOrDefault(name, ""))))
                    .toList());
        }
        return table;
    }

    private static TextTable section(
            Recalculation done, Predicate<Recalculated> belongs, Function<Recalculated, String> text) {
        TextTable table = new TextTable("  ");
        done.products().stream()
                .filter(belongs)
                .forEach(one -> table.add(one.before().name(), place(one.before()), text.apply(one)));
        return table;
    }

    private static String shortfalls(Recalculated product) {
        return product.shortfalls().stream()
                .map(missed -> "needs " + missed.requirement() + ", has "
                        + missed.value().rounded())
                .collect(Collectors.joining("; "));
    }

    private static String remark(Recalculated product) {
        return product.remark().orElse("");
    }

    static Map<String, String> shown(Map<String, Value> values) {
        Map<String, String> shown = new LinkedHashMap<>();
        Value.leaves(values).forEach((path, value) -> shown.put(path, value.toString()));
        return shown;
    }

    private static String change(String before, String after) {
        return before.equals(after) || before.isEmpty() ? after : before + " -> " + (after.isEmpty() ? "none" : after);
    }

    private static Optional<String> note(long count, String what) {
        return count == 0 ? Optional.empty() : Optional.of(count + " " + what);
    }
}

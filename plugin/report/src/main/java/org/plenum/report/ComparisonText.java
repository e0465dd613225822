package org.plenum.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.text.Names;

/** Several recalculations of one model side by side, for people. */
public final class ComparisonText {
    private final Map<String, Recalculation> cases;
    private final List<Map<String, Recalculated>> byGlobalId;

    private ComparisonText(Map<String, Recalculation> cases) {
        this.cases = cases;
        this.byGlobalId = cases.values().stream()
                .<Map<String, Recalculated>>map(done -> done.products().stream()
                        .collect(Collectors.toMap(
                                one -> one.before().globalId(),
                                one -> one,
                                (first, same) -> first,
                                LinkedHashMap::new)))
                .toList();
    }

    /** Prints a column for the model as it is, and one for each case. */
    public static void print(Map<String, Recalculation> cases, Consumer<String> out) {
        ComparisonText text = new ComparisonText(cases);
        TextTable summaries = new TextTable("");
        cases.forEach((name, done) -> summaries.add(name, RecalculationText.summary(done)));
        summaries.print(out);
        text.printProducts(out);
        text.printTotals(out);
        text.printFailures(out);
    }

    private void printFailures(Consumer<String> out) {
        TextTable table = new TextTable("  ");
        cases.forEach((name, done) -> done.products().stream()
                .filter(one -> one.outcome() == Recalculated.Outcome.STALE)
                .forEach(
                        one -> table.add(name, one.before().name(), one.remark().orElse(""))));
        table.printUnder("What fails, and counts with its old values", out);
    }

    private void printProducts(Consumer<String> out) {
        Map<String, PlacedProduct> products = new LinkedHashMap<>();
        byGlobalId.forEach(one -> one.forEach((id, product) -> products.putIfAbsent(id, product.before())));
        Map<String, TextTable> tables = new LinkedHashMap<>();
        products.forEach((id, placed) -> {
            List<Optional<Recalculated>> results = byGlobalId.stream()
                    .map(one -> Optional.ofNullable(one.get(id)))
                    .toList();
            Map<String, String> present =
                    RecalculationText.shown(placed.performance().values());
            Stream.concat(
                            present.keySet().stream(),
                            results.stream()
                                    .flatMap(Optional::stream)
                                    .flatMap(one ->
                                            Value.leaves(one.performance().values()).keySet().stream()))
                    .distinct()
                    .forEach(name -> tables.computeIfAbsent(name, first -> table("Name", "Place"))
                            .add(row(
                                    List.of(
                                            placed.name(),
                                            RecalculationText.place(placed),
                                            present.getOrDefault(name, "")),
                                    results.stream()
                                            .map(result -> result.map(one -> cell(one, name))
                                                    .orElse("")))));
        });
        tables.forEach((name, table) -> table.printUnder(name, out));
    }

    private void printTotals(Consumer<String> out) {
        Map<List<String>, Map<String, String>> rows = new LinkedHashMap<>();
        cases.forEach((name, done) -> done.systems()
                .forEach(system -> system.totals()
                        .forEach(total -> rows.computeIfAbsent(
                                        List.of(
                                                RecalculationText.name(system),
                                                total.productClass() + " " + total.property(),
                                                RecalculationText.before(total)),
                                        first -> new HashMap<>())
                                .put(name, total.after().rounded() + RecalculationText.mark(total)))));
        if (!rows.isEmpty()) {
            TextTable table = table("System", "Sum of");
            rows.forEach((first, cells) ->
                    table.add(row(first, cases.keySet().stream().map(name -> cells.getOrDefault(name, "")))));
            table.printUnder("Totals", out);
        }
    }

    private static String cell(Recalculated product, String name) {
        if (product.outcome() == Recalculated.Outcome.STALE) {
            return "fails";
        }
        boolean misses = product.shortfalls().stream()
                .anyMatch(missed -> Names.same(missed.requirement().property(), name));
        return RecalculationText.shown(product.performance().values()).getOrDefault(name, "")
                + (misses ? " (not met)" : "")
                + (product.outcome() == Recalculated.Outcome.RESELECTED ? " (reselected)" : "");
    }

    private TextTable table(String first, String second) {
        return new TextTable("  ").add(row(List.of(first, second, "Now"), cases.keySet().stream()));
    }

    private static List<String> row(List<String> first, Stream<String> others) {
        return Stream.concat(first.stream(), others).toList();
    }
}

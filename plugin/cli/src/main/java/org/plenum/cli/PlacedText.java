package org.plenum.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Frame;
import org.plenum.ifc.placement.PlacedAccessory;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.report.RecalculationText;
import org.plenum.report.TextTable;
import org.plenum.text.Numbers;

/** Products in a model, for people. */
final class PlacedText {
    private PlacedText() {}

    static void print(PlacedProduct placed, Terminal terminal) {
        terminal.print(summary(placed));
        details(placed).print(terminal);
    }

    static TextTable details(PlacedProduct placed) {
        TextTable table = new TextTable("  ").add("GlobalId", placed.globalId());
        placed.type().articles().forEach(article -> table.add("Article", article.number()));
        placed.system().ifPresent(system -> table.add("System", system));
        table.add("Position", position(placed.position(), placed.rotation()));
        Value.leaves(placed.performance().values()).forEach((path, value) -> table.add(path, value.toString()));
        accessories(placed).forEach(line -> table.add("Accessory", line));
        return table;
    }

    static String position(Frame frame, double rotation) {
        return "X " + shown(frame.origin().x()) + " m, Y "
                + shown(frame.origin().y()) + " m, turned by " + shown(rotation) + "°";
    }

    private static List<String> accessories(PlacedProduct placed) {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (PlacedAccessory piece : placed.accessories()) {
            String numbers = piece.articles().stream()
                    .map(article -> " " + article.number())
                    .collect(Collectors.joining());
            counts.merge(piece.description() + (numbers.isEmpty() ? "" : "," + numbers), piece.quantity(), Long::sum);
        }
        return counts.entrySet().stream()
                .map(line -> line.getValue() + " x " + line.getKey())
                .toList();
    }

    /** Prints a table for each class and state, so that every column applies to every row. */
    static void print(List<PlacedProduct> products, Terminal terminal) {
        terminal.print(
                switch (products.size()) {
                    case 0 -> "The model has no products that Plenum has placed.";
                    case 1 -> "1 product";
                    default -> products.size() + " products";
                });
        products.stream()
                .collect(Collectors.groupingBy(PlacedText::heading, LinkedHashMap::new, Collectors.toList()))
                .forEach((heading, group) -> table(group).printUnder(heading, terminal));
        TextTable accessories = new TextTable("  ");
        products.forEach(placed -> accessories(placed).forEach(line -> accessories.add(placed.name(), line)));
        accessories.printUnder("Accessories", terminal);
    }

    static String summary(PlacedProduct placed) {
        return "Placed " + placed.name() + " in " + RecalculationText.place(placed) + ": "
                + placed.type().name();
    }

    private static String heading(PlacedProduct placed) {
        String state = Value.leaves(placed.performance().state()).entrySet().stream()
                .map(value -> value.getKey() + " " + value.getValue())
                .collect(Collectors.joining(", "));
        return placed.type().origin().productClass()
                + placed.system().map(system -> " in " + system).orElse("")
                + (state.isEmpty() ? "" : " at " + state);
    }

    private static TextTable table(List<PlacedProduct> products) {
        List<String> calculated = products.stream()
                .flatMap(placed -> Value.leaves(placed.performance().values()).keySet().stream())
                .distinct()
                .toList();
        TextTable table = new TextTable("  ").add(row(Stream.of("Name", "Place", "Product"), calculated, name -> name));
        for (PlacedProduct placed : products) {
            Map<String, Value> values = Value.leaves(placed.performance().values());
            table.add(row(
                    Stream.of(
                            placed.name(),
                            RecalculationText.place(placed),
                            placed.type().name()),
                    calculated,
                    name -> values.containsKey(name) ? values.get(name).toString() : ""));
        }
        return table;
    }

    private static List<String> row(Stream<String> first, List<String> calculated, Function<String, String> cell) {
        return Stream.concat(first, calculated.stream().map(cell)).toList();
    }

    private static String shown(double number) {
        return Numbers.exact(Math.rint(number * 1000) / 1000);
    }
}

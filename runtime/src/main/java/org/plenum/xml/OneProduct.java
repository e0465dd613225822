package org.plenum.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Series;
import org.plenum.text.Names;

/** Cuts a series down to one of its products: one value for each choice, no rules, and only the data that apply. */
final class OneProduct {
    private static final Set<String> CHOOSING = Set.of("selection", "rule", "when", "index", "indexes");

    private final Element whole;
    private final Product product;
    private final Series.Definition series;

    /** A listed index, to be made if it is the product's. */
    private record Listed(int line, Supplier<Optional<Element>> element) {}

    private OneProduct(Element whole, Product product) {
        this.whole = whole;
        this.product = product;
        this.series = product.series().definition();
    }

    static Element cut(Element series, Product product) {
        return new OneProduct(series, product).element();
    }

    private Element element() {
        List<Element> kept = new ArrayList<>(selection().stream().toList());
        List<Series.Layer> layers = product.data();
        int layer = 0;
        for (Element child : whole.children()) {
            if (!CHOOSING.contains(child.name())) {
                kept.add(child);
            } else if (child.name().equals("when") && position(series.layers().get(++layer), layers) >= 0) {
                kept.add(unconditional(child));
            }
        }
        int listed = position(layers.get(layers.size() - 1), series.listed());
        if (listed >= 0) {
            listed().get(listed).element().get().ifPresent(kept::add);
        }
        return whole.holding(kept).set("fixed", "true");
    }

    private Optional<Element> selection() {
        Element selection = new Element("selection", 0);
        product.selection().forEach((property, value) -> {
            Element option = new Element("option", 0).set("value", value);
            Optional.ofNullable(
                            series.options().getOrDefault(property, Map.of()).get(value))
                    .ifPresent(own -> {
                        option.set("picture", own.picture().orElse(""));
                        own.name()
                                .texts()
                                .forEach((language, name) -> option.add(new Element("name", 0)
                                        .set("lang", language)
                                        .text(name.replace("\n", "\n\n"))));
                    });
            selection.add(new Element("choose", 0).set("property", property).add(option));
        });
        return selection.children().isEmpty() ? Optional.empty() : Optional.of(selection);
    }

    /** Returns the indexes in the order in which {@link SeriesReader} numbers them. */
    private List<Listed> listed() {
        List<Listed> listed = new ArrayList<>();
        whole.children("index")
                .forEach(index -> listed.add(new Listed(index.line(), () -> Optional.of(unconditional(index)))));
        for (Element table : whole.children("indexes")) {
            List<String> rows = table.text().lines().toList();
            for (int i = 0; i < rows.size(); i++) {
                String row = rows.get(i);
                int line = table.line() + i;
                if (!row.isBlank()) {
                    listed.add(new Listed(line, () -> dataOfRow(table, row, line)));
                }
            }
        }
        listed.sort(Comparator.comparingInt(Listed::line));
        return listed;
    }

    private Optional<Element> dataOfRow(Element table, String row, int line) {
        List<String> columns = IndexTable.cells(table.get("columns"));
        List<String> cells = IndexTable.cells(row);
        List<Integer> data = IntStream.range(0, columns.size())
                .filter(i -> !cells.get(i).isEmpty() && !isChosen(columns.get(i)))
                .boxed()
                .toList();
        return data.isEmpty()
                ? Optional.empty()
                : Optional.of(new Element("indexes", line)
                        .set("columns", data.stream().map(columns::get).collect(Collectors.joining("; ")))
                        .text(data.stream().map(cells::get).collect(Collectors.joining("; "))));
    }

    private boolean isChosen(String property) {
        return series.configuration().tree().variables().stream()
                .anyMatch(variable -> Names.same(variable.name(), property));
    }

    private static Element unconditional(Element element) {
        return new Element(element.name(), element.line()).addAll(element.children());
    }

    /** Two layers may be equal, and comparing their data would compile what is still deferred. */
    @SuppressWarnings("ReferenceEquality")
    private static int position(Series.Layer layer, List<Series.Layer> layers) {
        return IntStream.range(0, layers.size())
                .filter(i -> layers.get(i) == layer)
                .findFirst()
                .orElse(-1);
    }
}

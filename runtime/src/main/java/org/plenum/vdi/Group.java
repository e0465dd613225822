package org.plenum.vdi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.xml.Element;

/** A record 110 with all under it. Its listed products make one series, and each product that leaves places open another. */
final class Group {
    private final VdiRecord main;
    private final VdiRecord record;
    private final Translator.Parts parts;
    private final Map<String, TgaNumber.Place> places;
    private final Map<String, Map<Integer, VdiRecord>> records = new LinkedHashMap<>();

    /** A record 800, or the group itself where it has none. */
    record Entry(VdiRecord record, TgaNumber number) {}

    Group(VdiRecord main, VdiRecord record, Translator.Parts parts) {
        this.main = main;
        this.record = record;
        this.parts = parts;
        this.places = TgaNumber.placesOf(parts.sheet());
        Stream.concat(TgaNumber.SELECTIONS.stream(), Stream.of("700"))
                .forEach(type -> records.put(type, parts.warnings().indexed(record, type)));
    }

    List<Element> series() {
        Library library = new Library(this);
        List<Entry> listed = new ArrayList<>();
        List<Element> series = new ArrayList<>();
        for (Entry entry : entries(library)) {
            Optional<String> function = computing(entry.record(), library);
            if (function.isPresent() || isOpen(entry.number())) {
                series.add(new OpenSeries(this, entry, library, function).element(id() + "-" + (series.size() + 1)));
            } else {
                listed.add(entry);
            }
        }
        if (!listed.isEmpty()) {
            series.add(0, new ListedSeries(this, listed, library).element(id()));
        }
        return series;
    }

    VdiRecord main() {
        return main;
    }

    VdiRecord record() {
        return record;
    }

    Translator.Parts parts() {
        return parts;
    }

    Map<String, TgaNumber.Place> places() {
        return places;
    }

    /** Returns the selection records and the elements, by type and index. */
    Map<String, Map<Integer, VdiRecord>> records() {
        return records;
    }

    /** Returns the choice among those records of a type. */
    Choice choice(String type, Collection<Integer> indexes) {
        boolean model = type.equals("700");
        List<Integer> naming = model ? parts.sheet().modelFields() : List.of(3);
        return Choice.of(
                model ? "Model" : parts.properties().choice(type),
                type,
                indexes,
                records.getOrDefault(type, Map.of()),
                named -> VdiRecord.oneLine(naming.stream().map(named::words).collect(Collectors.joining(" "))));
    }

    /** Starts a series, with a selection that begins at the two groups. */
    Element start(String id, VdiRecord at, List<Element> chooses) {
        return at.element("series")
                .set("id", id)
                .set("class", parts.properties().className())
                .add(at.element("name").text(name(main) + ", " + name(record)))
                .add(at.element("selection")
                        .add(main.element("choose").set("property", "MainGroup").set("values", name(main)))
                        .add(record.element("choose").set("property", "Group").set("values", name(record)))
                        .addAll(chooses))
                .addAll(parts.media().indexed(main, 9).stream().limit(1).toList())
                .addAll(
                        record.field(9).equals(main.field(9))
                                ? List.of()
                                : parts.media().indexed(record, 9));
    }

    Element choose(Choice choice) {
        Element choose = record.element("choose").set("property", choice.property());
        choice.labels()
                .forEach((index, label) -> choose.add(choice.record(index)
                        .orElse(record)
                        .element("option")
                        .set("value", label)
                        .set(
                                "picture",
                                choice.record(index)
                                        .filter(option -> !option.type().equals("700"))
                                        .map(option -> parts.media().picture(option, 4))
                                        .orElse(""))));
        return choose;
    }

    /** Returns the data that come with selection records. */
    List<Element> dataOfOptions(List<Choice> choices) {
        List<Element> whens = new ArrayList<>();
        for (Choice choice : choices) {
            choice.labels()
                    .forEach((index, label) -> choice.record(index)
                            .filter(option -> !option.type().equals("700"))
                            .ifPresent(option -> {
                                Map<String, String> values = new LinkedHashMap<>();
                                parts.properties().addNamed(option, values);
                                ProductProperties.element(option, values)
                                        .forEach(given -> whens.add(option.element("when")
                                                .set(choice.property(), label)
                                                .add(given)));
                            }));
        }
        return whens;
    }

    /** Returns what a record 800 itself says of its products. */
    List<Element> dataOf(VdiRecord product) {
        if (product.equals(record)) {
            return List.of();
        }
        List<Element> data = new ArrayList<>(new Articles(parts.warnings()).of(product));
        Map<String, Element> documents = new LinkedHashMap<>();
        for (VdiRecord article : product.children("810")) {
            Stream.concat(parts.media().keyed(article, 7).stream(), parts.media().indexed(article, 13).stream())
                    .forEach(document -> documents.putIfAbsent(document.get("file"), document));
        }
        data.addAll(documents.values());
        product.children("810").stream()
                .map(article -> article.words(11))
                .filter(label -> !label.isEmpty())
                .findFirst()
                .ifPresent(label -> data.add(product.element("values").set("EnergyLabel", label)));
        return data;
    }

    private String id() {
        return "Group" + main.index() + "-" + record.index();
    }

    private static String name(VdiRecord group) {
        return Choice.unique(group.words(4), group.index(), new HashSet<>());
    }

    private List<Entry> entries(Library library) {
        List<Entry> entries = new ArrayList<>();
        for (VdiRecord product : record.children("800")) {
            TgaNumber number = new TgaNumber(product.field(3), places);
            if (!number.isWellFormed()) {
                parts.warnings()
                        .add(
                                "value",
                                product,
                                "'" + number.text()
                                        + "' is no TGA number, so this product has only its name and its articles.");
                number = numberWith(type -> 0);
            }
            entries.add(new Entry(product, number));
        }
        if (entries.isEmpty() && !record.children("700").isEmpty()) {
            boolean computed = library.computesArticles(Library.ARTICLES);
            if (!computed) {
                parts.warnings()
                        .add(
                                "record",
                                record,
                                "this group has no record 800, so its elements are offered without articles or selection values.");
            }
            entries.add(new Entry(record, numberWith(type -> computed || type.startsWith("7") ? TgaNumber.OPEN : 0)));
        }
        return entries;
    }

    private TgaNumber numberWith(ToIntFunction<String> index) {
        return TgaNumber.of(
                places,
                type -> type.equals("100")
                        ? main.index()
                        : type.equals("110") ? record.index() : index.applyAsInt(type));
    }

    /** Returns the function that computes a product's articles. */
    private Optional<String> computing(VdiRecord product, Library library) {
        Optional<VdiRecord> naming = product.children("820").stream().findFirst();
        String name = naming.map(given -> given.field(3).replaceFirst("\\s*\\(.*", ""))
                .filter(given -> !given.isEmpty())
                .orElse(Library.ARTICLES);
        if (library.computesArticles(name)) {
            return Optional.of(name)
                    .filter(unused ->
                            naming.isPresent() || product.children("810").isEmpty());
        }
        naming.ifPresent(
                given -> parts.warnings()
                        .add(
                                "function",
                                given,
                                "there is no usable function " + name
                                        + "(XTGA, ARRAY_810), so these products have no articles, and some of them may not exist."));
        return Optional.empty();
    }

    private boolean isOpen(TgaNumber number) {
        VdiRecord model = records.getOrDefault("700", Map.of()).get(number.index("700"));
        return records.entrySet().stream()
                        .anyMatch(type -> number.index(type.getKey()) == TgaNumber.OPEN
                                && !type.getValue().isEmpty())
                || (model != null
                        && parts.sheet().places().stream()
                                .anyMatch(type -> number.index(type) == TgaNumber.OPEN
                                        && !model.children(type).isEmpty()));
    }
}

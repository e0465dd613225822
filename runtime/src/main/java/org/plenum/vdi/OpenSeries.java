package org.plenum.vdi;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.text.Numbers;
import org.plenum.xml.Element;

/** Translates a TGA number that leaves places open: each is a choice, and the maker's function says which products exist. */
final class OpenSeries {
    private final Group group;
    private final Group.Entry entry;
    private final Library library;
    private final Optional<String> function;
    private final List<Choice> choices = new ArrayList<>();
    private final Set<Pick> picks = new LinkedHashSet<>();

    /** A choice among the records of a type under the element, by the number in one of their fields. */
    record Pick(String property, String type, int field) {}

    OpenSeries(Group group, Group.Entry entry, Library library, Optional<String> function) {
        this.group = group;
        this.entry = entry;
        this.library = library;
        this.function = function;
        group.records().forEach((type, records) -> {
            int index = entry.number().index(type);
            if (index > 0 && !records.containsKey(index)) {
                group.parts()
                        .warnings()
                        .dangling(entry.record(), type, index, "these products lack what that would say");
            }
            List<Integer> offered = index == TgaNumber.OPEN
                    ? records.keySet().stream().filter(each -> each > 0).toList()
                    : index == 0 ? List.of() : List.of(index);
            if (!offered.isEmpty()) {
                choices.add(group.choice(type, offered));
            }
        });
    }

    Element element(String id) {
        VdiRecord at = entry.record();
        List<Element> chooses = new ArrayList<>();
        List<Element> whens = new ArrayList<>(group.dataOfOptions(choices));
        for (Choice choice : choices) {
            Element choose = group.choose(choice);
            chooses.add(choose);
            if (choice.type().equals("700")) {
                choice.labels()
                        .forEach((index, label) ->
                                choice.record(index).ifPresent(model -> whens.addAll(model(model, label, choose))));
            }
        }
        RuleScript script = new RuleScript(entry.number(), choices, List.copyOf(picks));
        Element series = group.start(id, at, chooses);
        if (!at.equals(group.record())) {
            String name = Stream.concat(
                            Stream.of(at.literal(4)),
                            choices.stream()
                                    .filter(choice -> choice.labels().size() > 1)
                                    .map(choice -> "{" + choice.property() + "}"))
                    .collect(Collectors.joining(" "));
            series.add(at.element("productName").text((name + script.pickedAsTemplate()).strip()));
        }
        series.add(at.element("formula").set("property", Library.NUMBER).text(RuleScript.NUMBER + "()"));
        function.ifPresent(name -> series.addAll(computed(name, script)));
        return series.addAll(function.isPresent() ? List.of() : group.dataOf(at))
                .addAll(library.element(script.number()
                        + function.map(name -> script.asking(name, library.mostArticles(name)))
                                .orElse("")))
                .addAll(whens);
    }

    private List<Element> computed(String name, RuleScript script) {
        VdiRecord at = entry.record();
        List<Element> elements = new ArrayList<>();
        if (script.decides()) {
            elements.add(at.element("rule")
                    .set("name", "the maker's function " + name)
                    .add(at.element("completes")
                            .set("function", RuleScript.EXISTS)
                            .set("tolerant", "true")));
        }
        for (int article = 1; article <= library.mostArticles(name); article++) {
            elements.add(at.element("article")
                    .set("number", "{" + RuleScript.ARTICLE + "(" + article + ", 3)}")
                    .set("gtin", "{" + RuleScript.ARTICLE + "(" + article + ", 6)}"));
        }
        return elements;
    }

    /** Adds an element's own choices to the tree, and returns its data. */
    private List<Element> model(VdiRecord model, String label, Element choose) {
        ModelData data = new ModelData(group, model);
        Map<String, String> values = data.values();
        values.putAll(data.picked(entry));
        Set<String> given = new HashSet<>(values.keySet());
        Element branch = model.element("case").set("values", label);
        List<Element> picked = new ArrayList<>();
        for (String type : group.parts().sheet().places()) {
            if (entry.number().index(type) == TgaNumber.OPEN) {
                Pick pick = pick(type);
                Map<String, VdiRecord> options = options(model, pick);
                if (!options.isEmpty()) {
                    picks.add(pick);
                    given.add(pick.property());
                    branch.add(model.element("choose")
                            .set("property", pick.property())
                            .set("values", String.join(" | ", options.keySet())));
                    options.forEach((value, record) -> picked.addAll(dataOf(record, label, pick, value)));
                }
            }
        }
        choose.addAll(branch.children().isEmpty() ? List.of() : List.of(branch));
        Element own = model.element("when")
                .set("Model", label)
                .addAll(ProductProperties.element(model, values))
                .addAll(group.parts().properties().derived(model, given, library));
        return Stream.concat(data.whens(own, choices).stream(), picked.stream()).toList();
    }

    private Pick pick(String type) {
        int field = group.parts()
                .sheet()
                .find("choice", "record", type)
                .map(choice -> Integer.parseInt(choice.get("number")))
                .orElse(2);
        return new Pick(group.parts().properties().choice(type), type, field);
    }

    private Map<String, VdiRecord> options(VdiRecord model, Pick pick) {
        Map<String, VdiRecord> options = new LinkedHashMap<>();
        for (VdiRecord record :
                group.parts().warnings().indexed(model, pick.type()).values()) {
            String text = record.field(pick.field());
            if (!Term.isPlain(text)
                    || Double.parseDouble(text) <= 0
                    || options.putIfAbsent(Numbers.exact(Double.parseDouble(text)), record) != null) {
                group.parts()
                        .warnings()
                        .add(
                                "value",
                                record,
                                "'" + text + "' is no new " + pick.property() + ", so this record is not offered.");
            }
        }
        return options;
    }

    private List<Element> dataOf(VdiRecord record, String model, Pick pick, String value) {
        Map<String, String> values = new LinkedHashMap<>();
        group.parts().properties().addAll(record, values);
        values.remove(pick.property());
        return ProductProperties.element(record, values).stream()
                .map(given -> record.element("when")
                        .set("Model", model)
                        .set(pick.property(), value)
                        .add(given))
                .toList();
    }
}

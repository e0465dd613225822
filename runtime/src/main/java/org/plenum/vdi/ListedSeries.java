package org.plenum.vdi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.xml.Element;

/** Translates the products of a group whose TGA numbers are complete. */
final class ListedSeries {
    private static final String VARIANT = "Variant";

    private final Group group;
    private final List<Group.Entry> products;
    private final Library library;
    private final List<Choice> choices = new ArrayList<>();
    private final Map<VdiRecord, Set<String>> given = new HashMap<>();

    ListedSeries(Group group, List<Group.Entry> products, Library library) {
        this.group = group;
        this.products = products;
        this.library = library;
        group.records().forEach((type, records) -> {
            Set<Integer> used = new LinkedHashSet<>();
            for (Group.Entry product : products) {
                int index = index(product, type);
                used.add(index);
                if (index > 0 && !records.containsKey(index)) {
                    group.parts()
                            .warnings()
                            .dangling(product.record(), type, index, "this product lacks what that would say");
                }
            }
            if (!used.equals(Set.of(0))) {
                choices.add(group.choice(type, used));
            }
        });
    }

    Element element(String id) {
        List<Element> whens = new ArrayList<>(group.dataOfOptions(choices));
        models().ifPresent(models -> models.labels()
                .forEach((index, label) -> models.record(index).ifPresent(model -> {
                    ModelData data = new ModelData(group, model);
                    Map<String, String> values = data.values();
                    given.put(model, values.keySet());
                    whens.addAll(data.whens(
                            model.element("when")
                                    .set(models.property(), label)
                                    .addAll(ProductProperties.element(model, values)),
                            choices));
                })));
        Element variants = group.record().element("choose").set("property", VARIANT);
        Set<String> taken = new HashSet<>();
        List<Element> indexes = new ArrayList<>();
        for (Group.Entry product : products) {
            String label =
                    Choice.unique(product.record().words(4), product.record().index(), taken);
            variants.add(product.record().element("option").set("value", label));
            indexes.add(listed(product, label));
        }
        return group.start(
                        id,
                        group.record(),
                        Stream.concat(choices.stream().map(group::choose), Stream.of(variants))
                                .toList())
                .add(group.record().element("productName").text("{" + VARIANT + "}"))
                .addAll(library.element(""))
                .addAll(whens)
                .addAll(indexes);
    }

    private Element listed(Group.Entry product, String label) {
        VdiRecord record = product.record();
        Element index = record.element("index");
        choices.forEach(choice -> index.set(choice.property(), choice.label(index(product, choice.type()))));
        Map<String, String> values =
                new LinkedHashMap<>(Map.of(Library.NUMBER, product.number().text()));
        models().flatMap(models -> models.record(index(product, "700"))).ifPresent(model -> {
            values.putAll(new ModelData(group, model).picked(product));
            Set<String> all = new HashSet<>(values.keySet());
            all.addAll(given.getOrDefault(model, Set.of()));
            index.addAll(group.parts().properties().derived(record, all, library));
        });
        return index.set(VARIANT, label).addAll(group.dataOf(record)).addAll(ProductProperties.element(record, values));
    }

    private Optional<Choice> models() {
        return choices.stream().filter(choice -> choice.type().equals("700")).findFirst();
    }

    /** A place that is open here has no records to choose from. */
    private static int index(Group.Entry product, String type) {
        return Math.max(0, product.number().index(type));
    }
}

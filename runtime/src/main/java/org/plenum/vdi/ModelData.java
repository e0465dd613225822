package org.plenum.vdi;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.xml.Element;

/** Translates what a record 700, the element of a product, and the records under it say. */
record ModelData(Group group, VdiRecord model) {
    /** Returns the values that do not depend on what a TGA number picks. Of several records, the first gives the named ones. */
    Map<String, String> values() {
        ProductProperties properties = group.parts().properties();
        Map<String, String> values = new LinkedHashMap<>();
        properties.addAll(model, values);
        Map<String, List<VdiRecord>> byType = model.children().stream()
                .filter(child -> child.type().matches("7[134]0(\\.\\d\\d)?")
                        && !group.places().containsKey(child.type()))
                .collect(Collectors.groupingBy(VdiRecord::type, LinkedHashMap::new, Collectors.toList()));
        byType.values().forEach(records -> {
            if (records.size() == 1) {
                properties.addAll(records.get(0), values);
            } else {
                properties.addNamed(records.get(0), values);
            }
        });
        return values;
    }

    /** Returns the values of the records that a product's number picks. */
    Map<String, String> picked(Group.Entry product) {
        SheetLayout sheet = group.parts().sheet();
        Map<String, String> values = new LinkedHashMap<>();
        Map<String, VdiRecord> picked = new HashMap<>(Map.of("700", model));
        for (String type : sheet.places()) {
            int index = product.number().index(type);
            VdiRecord parent = picked.get(sheet.parentOf(type).orElse("700"));
            if (index > 0 && parent != null) {
                parent.child(type, index)
                        .ifPresentOrElse(
                                record -> {
                                    picked.put(type, record);
                                    group.parts().properties().addAll(record, values);
                                },
                                () -> group.parts()
                                        .warnings()
                                        .dangling(product.record(), type, index, "this product lacks its values"));
            }
        }
        return values;
    }

    /**
     * Returns the element's data as a {@code when}, followed by one for each geometry that is limited to some choices.
     *
     * @param own the first {@code when}, with what else it is to hold
     */
    List<Element> whens(Element own, List<Choice> choices) {
        Translator.Parts parts = group.parts();
        parts.sheet().all("map").forEach(map -> own.addAll(new PerformanceMap(map, parts.warnings()).of(model)));
        Map<Map<String, String>, VdiRecord> geometries = new LinkedHashMap<>();
        for (VdiRecord link : model.children("720")) {
            limits(link, choices).ifPresent(limits -> {
                VdiRecord earlier = geometries.putIfAbsent(limits, link);
                if (earlier != null && earlier.link(3) != link.link(3)) {
                    parts.warnings()
                            .add(
                                    "geometry",
                                    link,
                                    "the product also has the geometry " + link.field(3)
                                            + ", with no place given for it. Only " + earlier.field(3) + " is used.");
                }
            });
        }
        List<Element> whens = new ArrayList<>(List.of(own));
        geometries.entrySet().stream()
                .sorted(Comparator.comparingInt(entry -> entry.getKey().size()))
                .forEach(entry -> parts.geometries()
                        .use(entry.getValue(), group.main())
                        .ifPresent(use -> {
                            Element when = entry.getKey().isEmpty()
                                    ? own
                                    : entry.getValue().element("when").set("Model", own.get("Model"));
                            entry.getKey().forEach(when::set);
                            when.add(use);
                            whens.addAll(entry.getKey().isEmpty() ? List.of() : List.of(when));
                        }));
        parts.accessories().of(model).ifPresent(own::add);
        return whens;
    }

    /** Returns the selection values that a record 720 asks for, unless the series lacks one of them. */
    private Optional<Map<String, String>> limits(VdiRecord link, List<Choice> choices) {
        Map<String, String> limits = new LinkedHashMap<>();
        int field = 4;
        for (String type : TgaNumber.SELECTIONS) {
            int index = link.link(field++);
            if (index > 0) {
                Optional<Choice> choice = choices.stream()
                        .filter(each ->
                                each.type().equals(type) && each.labels().containsKey(index))
                        .findFirst();
                if (choice.isEmpty()) {
                    return Optional.empty();
                }
                limits.put(choice.get().property(), choice.get().label(index));
            }
        }
        if (link.link(field) > 0) {
            group.parts()
                    .warnings()
                    .add(
                            "geometry",
                            link,
                            "Plenum does not know what field " + field + " limits this geometry to, and ignores it.");
        }
        return Optional.of(limits);
    }
}

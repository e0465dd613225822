package org.plenum.vdi;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.xml.Element;

/** Translates the accessories of a file, and the groups in which an element offers them. */
final class Accessories {
    private final Warnings warnings;
    private final Map<Integer, Element> definitions = new LinkedHashMap<>();

    Accessories(VdiRecord root, Media media, Warnings warnings) {
        this.warnings = warnings;
        warnings.indexed(root, "900").forEach((index, record) -> {
            if (record.words(7).isEmpty()) {
                warnings.add("value", record, "this accessory has no article number, and is left out.");
            } else {
                definitions.put(
                        index,
                        record.element("accessory")
                                .set("id", "A" + index)
                                .addAll(record.name(11))
                                .add(new Articles(warnings).article(record, 7, 10))
                                .addAll(media.keyed(record, 15)));
            }
        });
    }

    Collection<Element> definitions() {
        return definitions.values();
    }

    /** Returns the tree of a record 700, unless it is empty. It is made once now, for its warnings. */
    Optional<Element> of(VdiRecord model) {
        return groups(model).isEmpty()
                ? Optional.empty()
                : Optional.of(model.element("accessories").later(() -> groups(model)));
    }

    /** A group's fixed members make a group of their own. */
    private List<Element> groups(VdiRecord model) {
        List<Element> tree = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        for (VdiRecord group : model.children("760")) {
            String id = unique("Group" + Math.max(0, group.index()), uses);
            List<Element> fixed = new ArrayList<>();
            List<Element> optional = new ArrayList<>();
            for (VdiRecord member : group.children("760.01")) {
                member(member, uses).ifPresent((member.field(5).equalsIgnoreCase("f") ? fixed : optional)::add);
            }
            if (!fixed.isEmpty()) {
                tree.add(group.element("group")
                        .set("id", id + "Fixed")
                        .set("least", "all")
                        .addAll(group.name(3))
                        .addAll(fixed));
            }
            if (!optional.isEmpty()) {
                tree.add(group.element("group")
                        .set("id", id)
                        .addAll(group.name(3))
                        .addAll(optional));
            }
        }
        return tree;
    }

    private Optional<Element> member(VdiRecord member, Map<String, Integer> uses) {
        Element definition = definitions.get(member.link(3));
        if (definition == null) {
            warnings.dangling(member, "900", member.field(3), "this accessory is left out");
            return Optional.empty();
        }
        String id = definition.get("id");
        Element use = member.element("accessory").set("id", unique(id, uses)).set("of", id);
        int quantity = member.link(4);
        if (quantity < 0 && !member.field(4).isEmpty()) {
            warnings.add("value", member, "'" + member.field(4) + "' is no whole quantity, so any may be chosen.");
        }
        return Optional.of(
                quantity == 1 ? use : use.set("quantity", quantity > 0 ? Integer.toString(quantity) : "free"));
    }

    private static String unique(String id, Map<String, Integer> uses) {
        int use = uses.merge(id, 1, Integer::sum);
        return use == 1 ? id : id + "_" + use;
    }
}

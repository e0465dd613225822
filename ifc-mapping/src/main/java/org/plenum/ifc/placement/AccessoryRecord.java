package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;
import org.plenum.units.Unit;

/**
 * What a product keeps of its accessory tree, so that the model alone can tell when the tree's rules are broken.
 *
 * @param lacking what was still to be chosen when it was placed
 */
record AccessoryRecord(List<Taken> taken, List<Need> needs, List<Lack> lacking) {
    /**
     * An accessory, and how many of it were placed.
     *
     * @param choice how to take it again, unless it came by itself
     */
    record Taken(String path, long quantity, Optional<Order.Choice> choice) {}

    /** A choice that is open, unless the accessory that it stands under is gone; the product's own has an empty path. */
    record Lack(String under, String text) {}

    /** A group that needs so many of these members. */
    record Need(String group, long least, List<String> members) {}

    static AccessoryRecord of(Composition composition, List<Order.Choice> choices, SystemState state) {
        Composition bare = choices.isEmpty() ? composition : Composition.of(composition.product(), state);
        List<Taken> taken = new ArrayList<>();
        List<Need> needs = new ArrayList<>();
        composition.offers().stream().flatMap(Offer::withAllBelow).forEach(offer -> {
            if (offer instanceof Offer.Item item && composition.quantityOf(item) > 0) {
                long quantity = composition.quantityOf(item);
                OptionalLong number = item.multiplier().isPresent()
                        ? OptionalLong.empty()
                        : OptionalLong.of(quantity / quantityAbove(item.path(), taken));
                taken.add(new Taken(
                        item.path(),
                        quantity,
                        Optional.of(new Order.Choice(item.path(), number))
                                .filter(unused -> quantity != bare.quantityOf(item))));
            }
        });
        addNeeds(composition.offers(), composition, needs);
        List<Lack> lacking = composition.lacking().stream()
                .map(text -> new Lack(under(text, taken), text))
                .toList();
        return new AccessoryRecord(taken, needs, lacking);
    }

    static AccessoryRecord read(Entity element, StoredValues reader) {
        Map<String, Value> values = reader.read(element, StoredForm.ACCESSORIES);
        List<Taken> taken = new ArrayList<>();
        for (Map<String, Value> line : StoredValues.blocks(values.get("Taken"))) {
            String path = StoredValues.text(element, line, "Path");
            OptionalLong number = line.containsKey("Number")
                    ? OptionalLong.of(StoredValues.count(element, line, "Number"))
                    : OptionalLong.empty();
            taken.add(new Taken(
                    path,
                    StoredValues.count(element, line, "Quantity"),
                    Optional.of(new Order.Choice(path, number)).filter(unused -> line.containsKey("Chosen"))));
        }
        List<Need> needs = StoredValues.blocks(values.get("Need")).stream()
                .map(line -> new Need(
                        StoredValues.text(element, line, "Group"),
                        StoredValues.count(element, line, "Least"),
                        texts(line.get("Member"))))
                .toList();
        List<Lack> lacking = StoredValues.blocks(values.get("Lacking")).stream()
                .map(line ->
                        new Lack(Objects.toString(line.get("Under"), ""), StoredValues.text(element, line, "Text")))
                .toList();
        return new AccessoryRecord(taken, needs, lacking);
    }

    Map<String, Value> stored() {
        Map<String, Value> values = new LinkedHashMap<>();
        values.put(
                "Taken",
                new Value.Many(taken.stream().map(AccessoryRecord::stored).toList()));
        values.put(
                "Need",
                new Value.Many(needs.stream().map(AccessoryRecord::stored).toList()));
        values.put(
                "Lacking",
                new Value.Many(lacking.stream().map(AccessoryRecord::stored).toList()));
        return values;
    }

    /** Returns how to take again those of the accessories that were chosen and are still there. */
    List<Order.Choice> choices(List<PlacedAccessory> present) {
        return taken.stream()
                .filter(line -> present.stream().anyMatch(piece -> piece.path().equals(line.path())))
                .flatMap(line -> line.choice().stream())
                .toList();
    }

    /** Says in a sentence each how the accessories that are there break the rules. */
    List<String> brokenBy(List<PlacedAccessory> present) {
        Map<String, Long> counts = present.stream()
                .collect(Collectors.groupingBy(
                        PlacedAccessory::path, Collectors.summingLong(PlacedAccessory::quantity)));
        List<String> broken = new ArrayList<>();
        lacking.stream()
                .filter(lack -> lack.under().isEmpty() || counts.containsKey(lack.under()))
                .forEach(lack -> broken.add(lack.text()));
        for (Taken line : taken) {
            long count = counts.getOrDefault(line.path(), 0L);
            boolean isFree =
                    line.choice().filter(choice -> choice.number().isPresent()).isPresent();
            if (count != 0 && count != line.quantity() && !isFree) {
                broken.add("it needs " + line.quantity() + " of " + line.path() + ", but has " + count + ".");
            }
        }
        for (Need need : needs) {
            String above = above(need.group());
            List<String> missing = need.members().stream()
                    .filter(member -> !counts.containsKey(member))
                    .toList();
            if ((above.isEmpty() || counts.containsKey(above))
                    && !missing.isEmpty()
                    && need.members().size() - missing.size() < need.least()) {
                broken.add(need.group() + " needs " + need.least() + " of its members, but has lost "
                        + Names.listed(missing) + ".");
            }
        }
        return broken;
    }

    /** A group inside a group needs nothing while a sibling can stand in, so only the outermost is recorded. */
    private static void addNeeds(List<Offer> tree, Composition composition, List<Need> needs) {
        for (Offer offer : tree) {
            List<Offer.Item> members = items(offer)
                    .filter(item -> composition.quantityOf(item) > 0)
                    .toList();
            if (offer instanceof Offer.Group group && group.least() > 0 && !members.isEmpty()) {
                needs.add(new Need(
                        group.path(),
                        group.least(),
                        members.stream().map(Offer::path).toList()));
            }
            members.forEach(item -> addNeeds(item.members(), composition, needs));
        }
    }

    private static Stream<Offer.Item> items(Offer offer) {
        return offer instanceof Offer.Item item
                ? Stream.of(item)
                : offer.members().stream().flatMap(AccessoryRecord::items);
    }

    /** A sentence on an open choice names its group by the path, which begins with that of the accessory above. */
    private static String under(String sentence, List<Taken> taken) {
        return taken.stream()
                .map(Taken::path)
                .filter(path -> (" " + sentence).contains(" " + path + "/"))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    private static long quantityAbove(String path, List<Taken> taken) {
        return taken.stream()
                .filter(line -> line.path().equals(above(path)))
                .mapToLong(Taken::quantity)
                .findFirst()
                .orElse(1);
    }

    private static String above(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    private static Value stored(Taken line) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("Path", new Value.Text(line.path()));
        members.put("Quantity", new Value.Whole(line.quantity(), Unit.NONE));
        line.choice().ifPresent(choice -> {
            members.put("Chosen", new Value.Flag(true));
            choice.number().ifPresent(number -> members.put("Number", new Value.Whole(number, Unit.NONE)));
        });
        return new Value.Block(members);
    }

    private static Value stored(Need need) {
        Map<String, Value> members = new LinkedHashMap<>();
        members.put("Group", new Value.Text(need.group()));
        members.put("Least", new Value.Whole(need.least(), Unit.NONE));
        members.put("Member", many(need.members()));
        return new Value.Block(members);
    }

    private static Value stored(Lack lack) {
        Map<String, Value> members = new LinkedHashMap<>(Map.of("Text", new Value.Text(lack.text())));
        if (!lack.under().isEmpty()) {
            members.put("Under", new Value.Text(lack.under()));
        }
        return new Value.Block(members);
    }

    private static Value many(List<String> texts) {
        return new Value.Many(texts.stream().<Value>map(Value.Text::new).toList());
    }

    private static List<String> texts(@Nullable Value value) {
        return value instanceof Value.Many many
                ? many.items().stream().map(Value::toString).toList()
                : List.of();
    }
}

package org.plenum.ifc.properties;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Reads one of Plenum's property sets back into values, in the units of the catalogue. */
public final class StoredValues {
    /** Converting there and back leaves noise in the last digits. */
    private static final int DIGITS = 14;

    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");
    private static final Unit METRE = Unit.of("m");
    private static final double SAME = 1e-7;
    private static final int DEEPEST = 32;
    private static final int MOST_SHARED = 5000;

    private final Building building;
    private final Map<String, String> texts = new HashMap<>();
    private final Map<StepValue, String> notes = new HashMap<>();

    public StoredValues(Building building) {
        this.building = building;
    }

    public Map<String, Value> read(Entity owner, String set) {
        return read(PropertySets.find(owner, set));
    }

    /** Reads sets that count as one. */
    public Map<String, Value> read(List<Entity> sets) {
        return sets.isEmpty() ? Map.of() : read(PropertySets.properties(sets));
    }

    /** Tells whether two values differ by no more than a model's units leave of an error. */
    public static boolean same(Value one, @Nullable Value other) {
        Optional<Quantity> number = one.asQuantity();
        Optional<Quantity> stored = other == null ? Optional.empty() : other.asQuantity();
        if (number.isEmpty()
                || stored.isEmpty()
                || !number.get().unit().equals(stored.get().unit())) {
            return one.equals(other);
        }
        return Math.abs(number.get().value() - stored.get().value())
                <= SAME * Math.abs(number.get().value());
    }

    public static boolean same(Map<String, Value> some, Map<String, Value> others) {
        Map<String, Value> leaves = flat(some);
        Map<String, Value> stored = flat(others);
        for (Map.Entry<String, Value> leaf : leaves.entrySet()) {
            if (!same(leaf.getValue(), stored.get(leaf.getKey()))) {
                return false;
            }
        }
        return leaves.size() == stored.size();
    }

    /** Returns the {@linkplain Value#leaves leaves}, which are mostly the map itself. */
    static Map<String, Value> flat(Map<String, Value> values) {
        for (Value value : values.values()) {
            if (value instanceof Value.Block || value instanceof Value.Many) {
                return Value.leaves(values);
            }
        }
        return values;
    }

    private Map<String, Value> read(Map<String, Entity> properties) {
        Map<String, Value> leaves = new LinkedHashMap<>();
        properties.forEach((path, property) -> value(property).ifPresent(value -> leaves.put(shared(path), value)));
        return nested(leaves, 0);
    }

    public static String text(Entity owner, Map<String, Value> values, String name) {
        return Optional.ofNullable(values.get(name))
                .orElseThrow(() -> owner.fault("has lost the property " + name + " from Plenum's data"))
                .toString();
    }

    public static int count(Entity owner, Map<String, Value> values, String name) {
        if (values.get(name) instanceof Value.Whole whole && whole.value() > 0 && whole.value() <= Integer.MAX_VALUE) {
            return (int) whole.value();
        }
        throw owner.fault(
                "has '" + text(owner, values, name) + "' for its " + name + " in Plenum's data, which is no count");
    }

    public static <E extends Enum<E>> E choice(Entity owner, Map<String, Value> values, String name, E usual) {
        String text = values.containsKey(name) ? text(owner, values, name) : usual.name();
        return Stream.of(usual.getDeclaringClass().getEnumConstants())
                .filter(known -> known.name().equals(text))
                .findFirst()
                .orElseThrow(() -> owner.fault("has the unknown " + name + " '" + text + "' in Plenum's data"));
    }

    public static OptionalDouble metres(@Nullable Value value) {
        return Stream.ofNullable(value)
                .flatMap(known -> known.asQuantity().stream())
                .filter(quantity -> quantity.unit().isConvertibleTo(METRE))
                .mapToDouble(quantity -> quantity.in(METRE).value())
                .findFirst();
    }

    /** Returns the members of each block of a list. */
    public static List<Map<String, Value>> blocks(@Nullable Value list) {
        return (list instanceof Value.Many many ? many.items() : List.<Value>of())
                .stream()
                        .map(item -> item instanceof Value.Block block ? block.members() : Map.<String, Value>of())
                        .toList();
    }

    /** Undoes {@link Value#leaves}. */
    private static Map<String, Value> nested(Map<String, Value> leaves, int depth) {
        if (!anyHasMembers(leaves.keySet())) {
            return leaves;
        }
        Map<String, Map<String, Value>> groups = new LinkedHashMap<>();
        leaves.forEach((path, value) -> {
            int dot = depth < DEEPEST ? path.indexOf('.') : -1;
            groups.computeIfAbsent(dot < 0 ? path : path.substring(0, dot), name -> new LinkedHashMap<>())
                    .put(dot < 0 ? "" : path.substring(dot + 1), value);
        });
        Map<String, Value> values = new LinkedHashMap<>();
        groups.forEach((name, members) -> {
            Value simple = members.get("");
            values.put(name, simple != null ? simple : compound(nested(members, depth + 1)));
        });
        return values;
    }

    private static boolean anyHasMembers(Set<String> paths) {
        for (String path : paths) {
            if (path.indexOf('.') >= 0) {
                return true;
            }
        }
        return false;
    }

    /** The same few names and texts come with each of thousands of products. */
    private String shared(String text) {
        if (texts.size() > MOST_SHARED) {
            texts.clear();
        }
        return texts.computeIfAbsent(text, same -> same);
    }

    private static Value compound(Map<String, Value> members) {
        if (!members.keySet().stream().allMatch(name -> INDEX.matcher(name).matches())) {
            return new Value.Block(members);
        }
        return new Value.Many(members.entrySet().stream()
                .sorted(Comparator.comparingInt(member -> Integer.parseInt(member.getKey())))
                .map(Map.Entry::getValue)
                .toList());
    }

    public Optional<Value> value(Entity property) {
        if (!property.is("IfcPropertySingleValue")
                || !(property.value("NominalValue") instanceof StepValue.Typed typed)) {
            return Optional.empty();
        }
        String note = note(property.value(building.file().version().propertyDescription()));
        if (typed.value() instanceof StepValue.Literal literal) {
            return Optional.of(new Value.Flag(literal.name().equals("T")));
        }
        try {
            return Optional.of(typed.asNumber().isPresent() ? number(property, typed, note) : text(typed, note));
        } catch (InputException e) {
            throw e.where().isPresent()
                    ? e
                    : property.fault("cannot be read: " + e.problem().replaceFirst("\\.$", ""));
        } catch (IllegalArgumentException e) {
            throw property.fault("has a description that is not URL-encoded");
        }
    }

    /** A unit such as °C makes nearly every note one that must be decoded. */
    private String note(StepValue description) {
        if (notes.size() > MOST_SHARED) {
            notes.clear();
        }
        return notes.computeIfAbsent(description, same -> same.asText().orElse(""));
    }

    private Value text(StepValue typed, String note) {
        return new Value.Text(
                note.startsWith(ValueWriter.TEXT_NOTE)
                        ? URLDecoder.decode(note.substring(ValueWriter.TEXT_NOTE.length()), StandardCharsets.UTF_8)
                        : shared(typed.asText().orElse("")));
    }

    private Value number(Entity property, StepValue.Typed typed, String note) {
        Optional<Unit> noted = Optional.of(note)
                .filter(text -> text.startsWith(ValueWriter.UNIT_NOTE))
                .map(text -> Unit.of(text.substring(ValueWriter.UNIT_NOTE.length())));
        double number = typed.asNumber().orElseThrow();
        Optional<Quantity> measured = building.units().quantity(property, typed);
        if (measured.isEmpty()) {
            return typed.value() instanceof StepValue.Whole whole
                    ? new Value.Whole(whole.value(), noted.orElse(Unit.NONE))
                    : new Value.Measure(new Quantity(number, noted.orElse(Unit.NONE)));
        }
        Quantity quantity = noted.map(measured.get()::in).orElse(measured.get());
        if (quantity.value() == number) {
            return new Value.Measure(quantity);
        }
        double rounded = Numbers.significant(quantity.value(), DIGITS).doubleValue();
        return new Value.Measure(new Quantity(rounded, quantity.unit()));
    }
}

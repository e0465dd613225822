package org.plenum.ifc.state;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.table.Sheet;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/**
 * Binds properties of the state to a model's own, such as a room temperature that an authoring tool exports.
 *
 * @param bindings of several for one property and level, the first that finds a value holds
 */
public record StateMapping(List<Binding> bindings) {
    /** Leaves only Plenum's own set and the standard ones. */
    public static final StateMapping NONE = new StateMapping(List.of());

    private static final String STORED = "Plenum_StateMapping";
    private static final List<String> HEADINGS = List.of("Property", "On", "Set", "Name", "Unit");

    /**
     * One of the model's properties that stands for one of the state.
     *
     * @param on where it is looked for; on every level if empty
     * @param unit that of its numbers, whatever the model declares
     */
    public record Binding(String property, Optional<Level> on, String set, String name, Optional<Unit> unit) {
        boolean holds(String asked, Level level) {
            return Names.same(property, asked) && on.orElse(level) == level;
        }

        /** Returns a value as the bound property is to hold it. */
        Value written(Value value) {
            return unit.flatMap(own ->
                            value.asQuantity().map(quantity -> quantity.in(own).value()))
                    .<Value>map(number -> new Value.Measure(new Quantity(number, Unit.NONE)))
                    .orElse(value);
        }

        @Override
        public String toString() {
            return set + "." + name;
        }
    }

    public StateMapping {
        bindings = List.copyOf(bindings);
    }

    /** Reads CSV or xlsx with the columns {@code Property}, {@code Set} and {@code Name}, and maybe {@code On} and {@code Unit}. */
    public static StateMapping read(Path file) {
        Sheet sheet = Sheet.read(file, new Sheet.Hints(Optional.empty(), Optional.empty(), HEADINGS));
        List.of("Property", "Set", "Name").forEach(sheet::column);
        return new StateMapping(sheet.rows().stream()
                .map(row -> {
                    try {
                        return binding(heading -> sheet.find(heading)
                                .map(column -> row.cell(column).text())
                                .orElse(""));
                    } catch (InputException e) {
                        throw e.at(row.where());
                    }
                })
                .toList());
    }

    static StateMapping storedIn(Entity project, StoredValues values) {
        try {
            return new StateMapping(StoredValues.blocks(
                            values.read(project, STORED).get("Binding"))
                    .stream()
                    .map(parts -> binding(name -> Objects.toString(parts.get(name), "")))
                    .toList());
        } catch (InputException e) {
            throw e.where().isPresent()
                    ? e
                    : project.fault("has a faulty " + STORED + ": " + e.problem() + " Give the mapping again");
        }
    }

    boolean isStoredIn(Entity project, StoredValues values) {
        return StoredValues.same(stored(), values.read(project, STORED));
    }

    void store(Entity project, StoredValues values, PropertyEditor editor) {
        editor.open(project, STORED).change(values.read(project, STORED), stored());
    }

    private Map<String, Value> stored() {
        return Map.of(
                "Binding",
                new Value.Many(bindings.stream().map(StateMapping::stored).toList()));
    }

    private static Value stored(Binding binding) {
        Map<String, Value> parts = new LinkedHashMap<>();
        parts.put("Property", new Value.Text(binding.property()));
        binding.on().ifPresent(level -> parts.put("On", new Value.Text(level.toString())));
        parts.put("Set", new Value.Text(binding.set()));
        parts.put("Name", new Value.Text(binding.name()));
        binding.unit().ifPresent(unit -> parts.put("Unit", new Value.Text(unit.symbol())));
        return new Value.Block(parts);
    }

    private static Binding binding(UnaryOperator<String> field) {
        if (Stream.of("Property", "Set", "Name").map(field).anyMatch(String::isBlank)) {
            throw new InputException("a binding needs a Property, a Set and a Name.");
        }
        Function<String, Optional<String>> optional =
                name -> Optional.of(field.apply(name)).filter(text -> !text.isBlank());
        return new Binding(
                field.apply("Property"),
                optional.apply("On").map(StateMapping::level),
                field.apply("Set"),
                field.apply("Name"),
                optional.apply("Unit").map(Unit::of));
    }

    private static Level level(String text) {
        return Stream.of(Level.values())
                .filter(level -> Names.same(level.toString(), text))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "On is '" + text + "', but must be element, space or system, or empty for all."));
    }
}

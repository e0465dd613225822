package org.plenum.ifc.properties;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.plenum.dictionary.Value;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.units.Unit;

/** Writes values as ordinary properties, which any IFC tool shows and {@link StoredValues} reads back. */
public final class ValueWriter {
    /** Begins the description of a number, and is followed by the unit that its catalogue uses. */
    static final String UNIT_NOTE = "catalogue unit: ";

    /** Begins the description of a text that servers damage, and is followed by that text, URL-encoded. */
    static final String TEXT_NOTE = "text: ";

    /** BIMserver drops one of two apostrophes, and garbles characters beyond the basic plane. */
    private static final Pattern FRAGILE = Pattern.compile("''|\\\\|[\\x{10000}-\\x{10FFFF}]");

    private static final int MOST_STENCILS = 5000;

    private final PropertyWriter writer;
    private final IfcVersion version;
    private final Map<Unit, Optional<Measure>> measures = new HashMap<>();

    /** Most properties of a port or an accessory are the same for thousands of products. */
    private final Map<Map.Entry<String, Value>, Optional<Supplier<Entity>>> stencils = new HashMap<>();

    public ValueWriter(PropertyWriter writer, IfcVersion version) {
        this.writer = writer;
        this.version = version;
    }

    /** Writes a property for each simple value, named by its path. */
    public List<Entity> properties(Map<String, Value> values) {
        List<Entity> properties = new ArrayList<>();
        StoredValues.flat(values).forEach((path, leaf) -> properties.add(property(path, leaf)));
        return properties;
    }

    public Entity property(String name, Value value) {
        Map.Entry<String, Value> key = Map.entry(name, value);
        Optional<Supplier<Entity>> stencil = stencils.get(key);
        if (stencil != null) {
            return stencil.map(Supplier::get).orElseGet(() -> written(name, value));
        }
        if (stencils.size() > MOST_STENCILS) {
            stencils.clear();
        }
        Entity property = written(name, value);
        stencils.put(key, property.file().stencil(property));
        return property;
    }

    private Entity written(String name, Value value) {
        if (value instanceof Value.Text text) {
            Entity property =
                    writer.single(name, Author.label(text.text()).equals(text.text()) ? "IfcLabel" : "IfcText", value);
            return FRAGILE.matcher(text.text()).find()
                    ? note(property, TEXT_NOTE + URLEncoder.encode(text.text(), StandardCharsets.UTF_8))
                    : property;
        }
        if (value instanceof Value.Flag) {
            return writer.single(name, "IfcBoolean", value);
        }
        Unit unit = value.asQuantity().orElseThrow().unit();
        String plain = value instanceof Value.Whole ? "IfcInteger" : "IfcReal";
        Entity property = writer.single(
                name,
                measures.computeIfAbsent(unit, Measure::ofUnit)
                        .map(Measure::type)
                        .orElse(plain),
                value);
        return unit.equals(Unit.NONE) ? property : note(property, UNIT_NOTE + unit);
    }

    private Entity note(Entity property, String note) {
        return property.set(version.propertyDescription(), note);
    }
}

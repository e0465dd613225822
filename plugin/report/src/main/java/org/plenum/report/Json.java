package org.plenum.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.Value;
import org.plenum.units.Quantity;

/** Writes maps, lists and values as JSON. A number with a unit is {@code {"value": 469.4, "unit": "W"}}. */
public final class Json {
    private static final Separators SEPARATORS = Separators.createDefaultInstance()
            .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
            .withObjectEmptySeparator("")
            .withArrayEmptySeparator("");

    private Json() {}

    /** Returns an object to which more can be added, from keys and values in turn. */
    public static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            object.put((String) keysAndValues[i], keysAndValues[i + 1]);
        }
        return object;
    }

    /** The text is ASCII, and so survives any console's encoding. An empty {@code Optional} is null. */
    public static String write(Object value) {
        return text(value, true);
    }

    /** Writes without spaces and line ends. */
    public static String compact(Object value) {
        return text(value, false);
    }

    private static String text(Object value, boolean indented) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .build()
                .createGenerator(text)) {
            write(indented ? json.setPrettyPrinter(new DefaultPrettyPrinter(SEPARATORS)) : json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, Object given) throws IOException {
        Object value = given instanceof Value property ? plain(property) : given;
        if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(member.getKey().toString());
                write(json, member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof Collection<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(json, item);
            }
            json.writeEndArray();
        } else if (value instanceof Quantity quantity) {
            write(
                    json,
                    object("value", quantity.value(), "unit", quantity.unit().symbol()));
        } else if (value instanceof Optional<?> optional) {
            if (optional.isPresent()) {
                write(json, optional.get());
            } else {
                json.writeNull();
            }
        } else {
            json.writeObject(value instanceof Number || value instanceof Boolean ? value : value.toString());
        }
    }

    private static Object plain(Value value) {
        if (value instanceof Value.Block block) {
            return block.members();
        }
        if (value instanceof Value.Many many) {
            return many.items();
        }
        if (value instanceof Value.Whole whole) {
            return object("value", whole.value(), "unit", whole.unit().symbol());
        }
        if (value instanceof Value.Measure measure) {
            return measure.quantity();
        }
        return value instanceof Value.Flag flag ? (Object) flag.value() : value.toString();
    }
}

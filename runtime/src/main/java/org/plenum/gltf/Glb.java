package org.plenum.gltf;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Vector;

/** The container of binary glTF: JSON with lists of objects, and one buffer for their numbers. */
final class Glb {
    private static final int FLOAT = 5126;
    private static final int UNSIGNED_INT = 5125;
    private static final int ARRAY_BUFFER = 34962;
    private static final int ELEMENT_ARRAY_BUFFER = 34963;

    private final Map<String, List<Map<String, ?>>> lists = new HashMap<>();
    private final ByteArrayOutputStream buffer = new ByteArrayOutputStream();

    static List<Double> parts(Vector vector) {
        return List.of(vector.x(), vector.y(), vector.z());
    }

    /** Adds an object to a list, and returns its index. */
    int add(String list, Map<String, ?> object) {
        List<Map<String, ?>> objects = lists.computeIfAbsent(list, same -> new ArrayList<>());
        objects.add(object);
        return objects.size() - 1;
    }

    /** Stores vectors, and returns their accessor. Its bounds must be those of the numbers as they are stored. */
    int vectors(List<Vector> exact) {
        List<Vector> vectors = exact.stream()
                .map(v -> new Vector((float) v.x(), (float) v.y(), (float) v.z()))
                .toList();
        byte[] bytes = new byte[12 * vectors.size()];
        ByteBuffer numbers = into(bytes);
        vectors.forEach(vector -> parts(vector).forEach(part -> numbers.putFloat(part.floatValue())));
        Bounds bounds = Bounds.around(vectors);
        return add(
                "accessors",
                Map.of(
                        "bufferView", view(bytes, ARRAY_BUFFER),
                        "componentType", FLOAT,
                        "type", "VEC3",
                        "count", vectors.size(),
                        "min", parts(bounds.min()),
                        "max", parts(bounds.max())));
    }

    int indices(List<Integer> indices) {
        byte[] bytes = new byte[4 * indices.size()];
        ByteBuffer numbers = into(bytes);
        indices.forEach(numbers::putInt);
        return add(
                "accessors",
                Map.of(
                        "bufferView",
                        view(bytes, ELEMENT_ARRAY_BUFFER),
                        "componentType",
                        UNSIGNED_INT,
                        "type",
                        "SCALAR",
                        "count",
                        indices.size()));
    }

    byte[] bytes() {
        Map<String, Object> document = new HashMap<>(lists);
        document.put("asset", Map.of("version", "2.0", "generator", "Plenum"));
        document.put("scene", 0);
        document.put("buffers", List.of(Map.of("byteLength", buffer.size())));
        String text = json(document);
        byte[] json = ascii(text + " ".repeat(-text.length() & 3));
        byte[] whole = new byte[28 + json.length + buffer.size()];
        ByteBuffer file = into(whole);
        file.put(ascii("glTF")).putInt(2).putInt(file.capacity());
        file.putInt(json.length).put(ascii("JSON")).put(json);
        file.putInt(buffer.size()).put(ascii("BIN\0")).put(buffer.toByteArray());
        return whole;
    }

    private int view(byte[] bytes, int target) {
        int offset = buffer.size();
        buffer.writeBytes(bytes);
        return add(
                "bufferViews", Map.of("buffer", 0, "byteOffset", offset, "byteLength", bytes.length, "target", target));
    }

    private static ByteBuffer into(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    /** Keys are sorted, so that a product always gives the same bytes. */
    private static String json(Object value) {
        if (value instanceof Map<?, ?> object) {
            return object.entrySet().stream()
                    .map(member -> json(member.getKey()) + ":" + json(member.getValue()))
                    .sorted()
                    .collect(joining(",", "{", "}"));
        }
        if (value instanceof List<?> items) {
            return items.stream().map(Glb::json).collect(joining(",", "[", "]"));
        }
        return value instanceof String text
                ? text.chars().mapToObj(Glb::escaped).collect(joining("", "\"", "\""))
                : value.toString();
    }

    private static String escaped(int unit) {
        return unit < ' ' || unit > '~' || unit == '"' || unit == '\\'
                ? "\\u" + HexFormat.of().toHexDigits((char) unit)
                : Character.toString(unit);
    }
}

package org.plenum.panel.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

/** A JSON object of a request. What is missing or of the wrong kind is refused by its name; null counts as missing. */
public final class Body {
    private static final long MOST_BYTES = 1 << 20;
    private static final ObjectMapper JSON = new ObjectMapper();

    private final JsonNode node;
    private final String path;

    private Body(JsonNode node, String path) {
        this.node = node;
        this.path = path;
    }

    public static Body of(Context call) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Transfers.receive(call, MOST_BYTES, bytes);
        return parse(bytes.size() == 0 ? "{}" : bytes.toString(StandardCharsets.UTF_8));
    }

    public static Body parse(String json) {
        try {
            JsonNode node = JSON.readTree(json);
            if (!node.isObject()) {
                throw new InputException("The request must be a JSON object.");
            }
            return new Body(node, "");
        } catch (JsonProcessingException e) {
            throw new InputException("The request is not JSON: " + e.getOriginalMessage() + ".");
        }
    }

    public boolean has(String name) {
        return node.hasNonNull(name);
    }

    /** Returns a string, or a number or a flag as it is written. */
    public String text(String name) {
        return findText(name).orElseThrow(() -> missing(name));
    }

    public Optional<String> findText(String name) {
        return find(name, JsonNode::isValueNode, "text").map(JsonNode::asText);
    }

    public double number(String name) {
        return findNumber(name).orElseThrow(() -> missing(name));
    }

    public Optional<Double> findNumber(String name) {
        return find(name, value -> value.isNumber() && Double.isFinite(value.asDouble()), "a number")
                .map(JsonNode::asDouble);
    }

    /** Returns false if it is missing. */
    public boolean flag(String name) {
        return find(name, JsonNode::isBoolean, "true or false")
                .map(JsonNode::asBoolean)
                .orElse(false);
    }

    public Body object(String name) {
        return findObject(name).orElseThrow(() -> missing(name));
    }

    public Optional<Body> findObject(String name) {
        return find(name, JsonNode::isObject, "an object").map(value -> new Body(value, path + name + "."));
    }

    /** Returns an empty list if it is missing. */
    public List<String> texts(String name) {
        return items(name, item -> item.isValueNode() && !item.isNull(), "texts")
                .map(JsonNode::asText)
                .toList();
    }

    /** Returns an empty list if it is missing. */
    public List<Body> objects(String name) {
        return items(name, JsonNode::isObject, "objects")
                .map(item -> new Body(item, path + name + "[]."))
                .toList();
    }

    /** Returns an object of texts in its order, which is empty if it is missing. */
    public Map<String, String> textsByName(String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        findObject(name)
                .ifPresent(object -> object.node
                        .fieldNames()
                        .forEachRemaining(key -> object.findText(key).ifPresent(text -> texts.put(key, text))));
        return texts;
    }

    /** Returns a system state, from such as {@code {"SupplyTemperature": "55 °C"}}. */
    public SystemState state(String name) {
        SystemState state = SystemState.EMPTY;
        for (Map.Entry<String, String> value : textsByName(name).entrySet()) {
            state = state.with(value.getKey(), value.getValue());
        }
        return state;
    }

    private Stream<JsonNode> items(String name, Predicate<JsonNode> fits, String kind) {
        return find(name, list -> list.isArray() && list.valueStream().allMatch(fits), "a list of " + kind).stream()
                .flatMap(JsonNode::valueStream);
    }

    private Optional<JsonNode> find(String name, Predicate<JsonNode> fits, String kind) {
        if (!has(name)) {
            return Optional.empty();
        }
        if (!fits.test(node.get(name))) {
            throw new InputException("The request's " + path + name + " must be " + kind + ".");
        }
        return Optional.of(node.get(name));
    }

    private InputException missing(String name) {
        return new InputException("The request has no " + path + name + ".");
    }
}

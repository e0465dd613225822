package org.plenum.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Holds every JSON answer that a test gets against openapi.yaml. */
final class Description {
    private static final JsonNode WHOLE = read();
    private static final Map<JsonNode, JsonSchema> SCHEMAS = new ConcurrentHashMap<>();

    private Description() {}

    private static JsonNode read() {
        try {
            return new YAMLMapper().readTree(Panel.class.getResourceAsStream("web/openapi.yaml"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void check(HttpRequest request, JsonNode answer) {
        String path = request.uri().getRawPath().replaceFirst("/[^/]+", "");
        JsonNode response = WHOLE.required("paths")
                .propertyStream()
                .filter(route -> path.matches(route.getKey().replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow()
                .getValue()
                .requiredAt("/" + request.method().toLowerCase(Locale.ROOT) + "/responses/200");
        JsonNode resolved = response.has("$ref")
                ? WHOLE.requiredAt(response.get("$ref").asText().substring(1))
                : response;
        JsonSchema schema =
                SCHEMAS.computeIfAbsent(resolved.requiredAt("/content/application~1json/schema"), Description::compile);

        assertThat(schema.validate(answer))
                .as("%s as openapi.yaml describes it", path)
                .isEmpty();
    }

    private static JsonSchema compile(JsonNode schema) {
        JsonNode withComponents = schema.<ObjectNode>deepCopy().set("components", WHOLE.get("components"));
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(withComponents);
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Remote.place;
import static org.plenum.cli.Remote.products;
import static org.plenum.cli.Remote.run;
import static org.plenum.cli.bimserver.TestServer.address;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Models from authoring tools, with a radiator, through the real BIMserver. */
class TransferInterop {
    private static final Pattern ENTITY = Pattern.compile("(?m)^#\\d+ *= *(\\w+)");

    @ParameterizedTest
    @CsvSource({"duplex-arch.ifc, IFC2X3, A102", "revit-boiler-radiator.ifc, IFC4, 00.02"})
    void aResultComesBackWithTheSameProductsAndEntities(String name, String schema, String space, @TempDir Path folder)
            throws IOException {
        Path result = folder.resolve("result.ifc");
        Path back = folder.resolve("back.ifc");
        place(Path.of(System.getProperty("plenum.data"), "models", name), result, "--space", space)
                .done();

        run("push", result, address(name)).done();
        JsonNode pulled =
                run("pull", address(name), "-o", back, "--json").done().json();

        assertThat(pulled.required("schema").asText()).isEqualTo(schema);
        JsonNode listed = products(back);
        assertThat(listed).hasSize(1).isEqualTo(products(result));
        assertThat(listed.at("/0/dynamic/HeatOutput/value").asDouble()).isCloseTo(469.4, within(0.05));
        assertThat(census(back)).containsKey("IFCSPACEHEATERTYPE").isEqualTo(census(result));
    }

    /** Counts the entities of each class, without Plenum's reader. */
    private static Map<String, Long> census(Path model) throws IOException {
        return ENTITY.matcher(Files.readString(model, StandardCharsets.ISO_8859_1))
                .results()
                .collect(Collectors.groupingBy(entity -> entity.group(1), Collectors.counting()));
    }
}

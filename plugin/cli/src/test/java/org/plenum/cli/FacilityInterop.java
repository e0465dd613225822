package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ifcfm finds in the model what fire-dampers.xml says. PlaceInterop validates the same entities. */
class FacilityInterop {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3"})
    void anotherToolFindsAFireDampersTestAndWhomToCall(String schema) throws IOException {
        Path library = folder.resolve("damper.ifc");
        Run.of(
                        "export",
                        Run.catalogue("fire-dampers.xml"),
                        "--schema",
                        schema,
                        "-o",
                        library,
                        Run.words(
                                "--set Shape=round --set Diameter=200 --set Actuator=spring-24 --set ReleaseTemperature=72"))
                .done();

        JsonNode found = new ObjectMapper().readTree(Judge.module("judge.facility", library));

        String type = "Fire damper 200, spring-24";
        assertThat(cells(
                        found,
                        "types",
                        "Name",
                        "WarrantyGuarantorParts",
                        "WarrantyDurationParts",
                        "WarrantyDurationUnit",
                        "AssetType"))
                .containsExactly(type + "|service@air.example|2.0|year|Fixed");
        assertThat(cells(
                        found,
                        "jobs",
                        "TypeName",
                        "Category",
                        "Frequency",
                        "FrequencyUnit",
                        "Duration",
                        "DurationUnit"))
                .containsExactly(type + "|Testing|6.0|month|15.0|minute", type + "|Inspection|1.0|year|20.0|minute");
        assertThat(cells(found, "spares", "TypeName", "PartNumber", "Suppliers"))
                .containsExactly(type + "|TR-72|service@air.example", type + "|FA-SPRING-24|parts@drives.example");
        assertThat(cells(found, "documents", "RowName", "File"))
                .containsExactly(type + "|fire-damper-manual.txt", type + "|fire-damper-data-sheet.txt");
        assertThat(cells(found, "documents", "Directory"))
                .allSatisfy(link -> assertThat(folder.resolve(link)).isNotEmptyFile());
        // ifcfm 0.9 reads addresses only as the entities that IFC4X3 deprecates.
        assertThat(cells(found, "contacts", "Company", "Email"))
                .containsExactly(
                        schema.equals("IFC4X3")
                                ? new String[] {"Example Air|null", "Example Drives|null"}
                                : new String[] {"Example Air|service@air.example", "Example Drives|parts@drives.example"
                                });
    }

    private static List<String> cells(JsonNode sheets, String sheet, String... columns) {
        return sheets.required(sheet)
                .valueStream()
                .map(row -> Stream.of(columns)
                        .map(column -> row.required(column).asText())
                        .collect(Collectors.joining("|")))
                .toList();
    }
}

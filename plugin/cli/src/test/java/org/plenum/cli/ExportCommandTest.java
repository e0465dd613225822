package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.StepFile;

class ExportCommandTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void aLibraryHasATypeAndPortsForEachProductLeft(IfcVersion version) {
        Path out = folder.resolve("library.ifczip");

        Run run = Run.of("export", Run.RADIATORS, Placing.RADIATOR, "--schema", version, "-o", out)
                .done();

        // Three colours and two connections.
        assertThat(run.out()).contains("6 types");
        try (StepFile file = StepFile.open(out)) {
            assertThat(file.version()).isEqualTo(version);
            assertThat(file.all("IfcElement")).hasSize(version == IfcVersion.IFC2X3 ? 6 : 0);
            assertThat(file.all("IfcSpaceHeaterType"))
                    .hasSize(6)
                    .allSatisfy(
                            type -> assertThat(type.all("RepresentationMaps")).isNotEmpty());
            assertThat(file.all("IfcDistributionPort")).hasSize(12);
        }
    }

    @Test
    void theSameCommandGivesTheSameLibrary() throws IOException {
        Run.of("export", Run.RADIATORS, Placing.RADIATOR, "-o", folder.resolve("1.ifc"))
                .done();
        Run.of("export", Run.RADIATORS, Placing.RADIATOR, "-o", folder.resolve("2.ifc"))
                .done();

        assertThat(folder.resolve("1.ifc")).hasSameBinaryContentAs(folder.resolve("2.ifc"));
    }

    @Test
    void aProductInGltfStandsUpright() throws IOException {
        Path out = folder.resolve("radiator.GLB");
        Run.of("export", Run.RADIATORS, Placing.RADIATOR, "--detail=coarse", "--lang=de", "-o", out)
                .done();

        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(out)).order(ByteOrder.LITTLE_ENDIAN);
        JsonNode json = new ObjectMapper().readTree(bytes.array(), 20, bytes.getInt(12));
        JsonNode positions = json.get("accessors")
                .get(json.at("/meshes/0/primitives/0/attributes/POSITION").asInt());

        assertThat(bytes.getInt(8)).isEqualTo(bytes.capacity());
        assertThat(json.get("nodes").findValuesAsText("name"))
                .contains("Flachheizkörper Typ 11, 300 x 1600", "Supply", "Return");
        assertThat(positions.get("max")).map(JsonNode::floatValue).containsExactly(0.8f, 0.3f, 0.061f);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            silencers.xml | --limit=5000 | a.ifc  | but the limit for a library is 5000. Raise the limit, or choose values among
            radiators.xml | --limit=0    | a.ifc  | --limit 0: give at least 1.
            radiators.xml | --set=Type=11 | a.glb | Height
            radiators.xml | --set=Type=11 | a.obj | end the name in .glb for one product
            """)
    void aRefusalWritesNothing(String catalogue, String option, String name, String reason) {
        assertThat(Run.of("export", Run.catalogue(catalogue), option, "-o", folder.resolve(name))
                        .failure(2))
                .contains(reason);
        assertThat(folder).isEmptyDirectory();
    }
}

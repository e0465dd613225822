package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScheduleCommandTest {
    private static final Path ROOMS = Run.ROOT.resolve("test-models/schedules/house.csv");

    @TempDir
    private Path folder;

    @Test
    void theOptionsAreTheRowsDefaults() {
        JsonNode products = Placing.schedule(
                        Placing.HOUSE,
                        ROOMS,
                        folder.resolve("a.ifc"),
                        Run.words("--set Colour=grey --accessory AngleValve --detail coarse --geometry mesh --json"))
                .done()
                .json()
                .required("products");

        assertThat(products).hasSize(7);
        assertThat(products.get(0).toString())
                .contains("\"row\":2", "\"change\":\"added\"", "PR-22-500-600-GS", "AngleValve", "Heating");
        assertThat(products.at("/6/articles/0/number").asText()).isEqualTo("PR-11-500-800-WS");
        assertThat(folder.resolve("a.ifc")).content().contains("COARSE", "MESH");
    }

    @Test
    void aServicesModelGrowsFromRunToRunAndTheArchitectsIsNeverWritten() throws IOException {
        Path house = Files.copy(Placing.HOUSE, folder.resolve("house.ifc"));
        Path services = folder.resolve("services.ifc");
        Placing.radiator(house, services, "--space", "Kitchen", "--separate").done();

        assertThat(Placing.schedule(house, ROOMS, services, "--separate").done().out())
                .contains("Schedule: 7 added");

        assertThat(Run.of("list", services).done().out()).contains("8 products");
        assertThat(Placing.radiator(house, folder.resolve("./house.ifc"), "--space", "Hall", "--separate")
                        .failure(2))
                .contains("leaves the architect's model alone");
        assertThat(house).hasSameBinaryContentAs(Placing.HOUSE);
    }

    @Test
    void badRowsWriteNothing() throws IOException {
        Path rooms = Files.writeString(folder.resolve("rooms.csv"), "Room\nCellar\nKitchen\nAttic\n");
        Path out = folder.resolve("out.ifc");

        Run run = Placing.schedule(Placing.HOUSE, rooms, out);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("2 rows cannot be placed", "rooms.csv:2: ", "rooms.csv:4: ");
        assertThat(out).doesNotExist();
        assertThat(Placing.schedule(Placing.HOUSE, rooms, rooms).failure(2)).contains("this is the schedule");
        assertThat(Placing.schedule(Placing.HOUSE, rooms, out, "--space", "Hall")
                        .failure(2))
                .contains("Leave out --space");
    }
}

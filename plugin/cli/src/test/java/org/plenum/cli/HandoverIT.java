package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.cli.bimserver.TestServer;

/** A handover from the real BIMserver, with the answers stored there. */
class HandoverIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"house-ifc2x3.ifc", "house.ifc"})
    void aProjectKeepsItsAnswers(String house) throws IOException {
        String address = TestServer.address("handover " + house);
        Path answers = Files.write(
                folder.resolve("answers.csv"),
                Files.readAllLines(Run.ROOT.resolve("test-models/handover/answers.csv")).stream()
                        .filter(line -> !line.matches(".*Panel radiator [2-6].*"))
                        .toList());
        Remote.run(
                        "place",
                        Placing.HOUSE.resolveSibling(house),
                        "--catalogue",
                        Run.RADIATORS,
                        Placing.RADIATOR,
                        "--space",
                        "Kitchen",
                        "-o",
                        address)
                .done();

        Remote.run("handover", address, "--fill-in", answers, "--store", address)
                .done();
        Remote.run("handover", address, "--strict", "-o", folder.resolve("cobie.xlsx"))
                .done();

        assertThat(TestServer.revisions("handover " + house)).isEqualTo(2);
        assertThat(Workbooks.cells(folder.resolve("cobie.xlsx")).get("Component"))
                .anySatisfy(row -> assertThat(row).contains("Panel radiator 1", "02", "004711", "2027-03-15"));

        Remote.run("handover", address, "--catalogue", Run.RADIATORS, "-o", folder.resolve("h.zip"))
                .done();
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("h.zip"))) {
            assertThat(zip.getPath("product-documents/example-radiators/2026.1/media/panel-radiator-manual.txt"))
                    .isNotEmptyFile();
            assertThat(zip.getPath("asset-register.html"))
                    .content()
                    .contains("Every 2 years", "TG-11-1600", "10 years");
        }
    }
}

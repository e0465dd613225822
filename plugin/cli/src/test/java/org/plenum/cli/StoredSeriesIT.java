package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.cli.bimserver.TestServer;

/** Stored series come back whole from the real BIMserver. */
class StoredSeriesIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"house-ifc2x3.ifc", "house.ifc"})
    void aSeriesOfSeveralPartsSurvives(String house) throws IOException {
        byte[] noise = new byte[80_000];
        new Random(3).nextBytes(noise);
        String padded = Files.readString(Run.RADIATORS)
                .replace(
                        "<deliveryTerms>Packed",
                        "<deliveryTerms>" + Base64.getEncoder().encodeToString(noise));
        Path catalogue = Files.writeString(folder.resolve("radiators.xml"), padded);
        Path back = folder.resolve("back.ifc");
        String address = TestServer.address("series " + house);

        Remote.run(
                        "place",
                        Placing.HOUSE.resolveSibling(house),
                        "--catalogue",
                        catalogue,
                        Placing.RADIATOR,
                        Placing.STATE,
                        "--space",
                        "Kitchen",
                        "-o",
                        address)
                .done();
        Files.delete(catalogue);
        Remote.run("pull", address, "-o", back).done();

        assertThat(back).content().contains("'Data.4'");
        StoredSeriesCommandsTest.assertRecalculates(back, folder.resolve("out.ifc"));
    }
}

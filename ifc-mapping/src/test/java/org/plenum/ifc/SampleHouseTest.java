package org.plenum.ifc;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.schema.IfcVersion;

class SampleHouseTest {

    @ParameterizedTest
    @CsvSource({"IFC4, house.ifc", "IFC2X3, house-ifc2x3.ifc"})
    void theSamplesAreWhatTheGeneratorMakes(IfcVersion version, String name) throws IOException {
        Path root = Path.of(System.getProperty("plenum.root"));
        Path made = Files.writeString(root.resolve("ifc-mapping/target").resolve(name), SampleHouse.text(version));
        assertThat(root.resolve("test-models/buildings").resolve(name))
                .as("After changing SampleHouse, copy %s to test-models/buildings", made)
                .hasSameBinaryContentAs(made);
    }
}

package org.plenum.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.StepFile;

class LargeModelTest {

    @Test
    void setsDistinctCopiesSideBySideInOneProject(@TempDir Path folder) throws IOException {
        Path house = Path.of(System.getProperty("plenum.root"), "test-models/buildings/house.ifc");
        Path large = folder.resolve("large.ifc");
        int copies = new LargeModel(house).write(large, 300_000);

        assertThat(Files.size(large)).isGreaterThanOrEqualTo(300_000);
        try (StepFile file = StepFile.open(large)) {
            Building building = new Building(file);
            assertThat(file.all("IfcProject")).hasSize(1);
            assertThat(file.all("IfcRoot").map(entity -> entity.text("GlobalId")))
                    .doesNotHaveDuplicates();
            assertThat(building.spaces().stream()
                            .map(space -> building.outline(space).orElseThrow().plan()))
                    .hasSize(6 * copies)
                    .doesNotHaveDuplicates();
        }
    }
}

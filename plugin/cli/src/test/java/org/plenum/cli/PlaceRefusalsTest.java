package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.cli.Placing.HOUSE;
import static org.plenum.cli.Placing.RADIATOR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each refusal is one line and an exit status, and leaves every file as it was. */
class PlaceRefusalsTest {
    @TempDir
    private Path folder;

    @TempDir
    private Path elsewhere;

    private Path model;
    private Path out;

    @BeforeEach
    void layOutAModelAndAnEarlierResult() throws IOException {
        model = Files.copy(HOUSE, folder.resolve("house.ifc"));
        out = Files.writeString(folder.resolve("out.ifc"), "earlier work");
    }

    @AfterEach
    void everyFileIsAsItWas() {
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("house.ifc", "out.ifc");
        assertThat(model).hasSameBinaryContentAs(HOUSE);
        assertThat(out).hasContent("earlier work");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --space Kichen                                 | there is no space 'Kichen'. There are 01 Living room, 02 Kitchen
            --storey Attic                                 | there is no storey 'Attic'. There are Ground floor.
            --system Heating                               | either --space or --storey
            --space Hall --storey Attic                    | either --space or --storey
            --space Hall --at 1,5,2,0,0,3                  | --at 1,5,2,0,0,3: give three lengths
            --space Hall --at 1,2,high                     | --at 1,2,high: 'high' is not a number
            --space Hall --rotation NaN                    | --rotation NaN: 'NaN' is not a number
            --space Hall --rotation 90                     | it needs 1.7 m of free wall, and the longest is 1.3 m
            --space Hall --set Colour=pink                 | white, grey, anthracite
            --space Hall --state Suply=55                  | 'Suply' is not part of the state
            --space Hall --state SupplyTemperature=55 --state RoomTemperature=20 | ReturnTemperature
            --space Hall --require NominalOutput>=9000     | no product meets NominalOutput >= 9000
            """)
    void aWrongOptionIsRefused(String options, String problem) {
        Run run = Run.of("place", model, "--catalogue", Run.RADIATORS, RADIATOR, Run.words(options), "-o", out);

        assertThat(run.failure(Failures.REFUSED)).contains(problem);
    }

    @Test
    void aMissingModelIsRefused() {
        assertRefused(folder.resolve("hose.ifc"), "there is no such file");
        assertRefused(elsewhere, "this is a folder");
    }

    @Test
    void aCatalogueIsNoModel() {
        assertRefused(Run.RADIATORS, "XML");
    }

    @ParameterizedTest
    @CsvSource({
        "whole.ifc, 20000, cut off",
        "whole.ifc, 100, cut off",
        "whole.ifczip, 3000, cut off",
        "whole.ifc, 0, empty"
    })
    void aCutOffModelIsRefused(String name, int bytes, String problem) throws IOException {
        Path cut = elsewhere.resolve(name);
        Placing.radiator(model, cut, "--space", "Hall").done();
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), bytes));

        assertRefused(cut, problem);
    }

    @ParameterizedTest
    @CsvSource({"nowhere/out.ifc, its folder does not exist", "., this is a folder"})
    void aResultThatCannotGoThereIsRefused(String name, String problem) {
        assertThat(Placing.radiator(model, folder.resolve(name), "--space", "Hall")
                        .failure(Failures.REFUSED))
                .contains(problem);
    }

    private void assertRefused(Path faulty, String problem) {
        assertThat(Placing.radiator(faulty, out, "--space", "Hall").failure(Failures.REFUSED))
                .contains(faulty.toString(), problem)
                .isEqualTo(Run.of("list", faulty).failure(Failures.REFUSED));
    }
}

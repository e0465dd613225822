package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kitchen loses 880 W, and has two reference radiators that were sized for 440 W and give 469.4 W each. */
class ColdRoomsTest {
    private Path model;

    @BeforeEach
    void heatTheKitchen(@TempDir Path folder) {
        model = folder.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen", "--require", "HeatOutput>=440 W")
                .done();
        Placing.radiator(model, model, "--space", "Kitchen", "--require", "HeatOutput>=0.44 kW")
                .done();
    }

    private void lose(int watts) throws IOException {
        Files.writeString(
                model,
                Files.readString(model)
                        .replace("Loss',$,IFCPOWERMEASURE(880.)", "Loss',$,IFCPOWERMEASURE(" + watts + ".)"));
    }

    @Test
    void aRaisedHeatLossGetsAWarningAndLeavesTheRequirements() throws IOException {
        lose(1500);

        Run run = Recalc.run(model, "--reselect", "--strict").done();

        assertThat(run.err())
                .containsOnlyOnce("02 Kitchen loses 1500 W, but its heaters give 938.7 W and were sized for 880 W");
        assertThat(run.out()).contains("Nothing changed");
    }

    @Test
    void aLossThatTheHeatersStillCoverGetsNoneEvenIfOnlyOneSystemIsRecalculated() throws IOException {
        Run.of("replace", model, "Panel radiator 2", "--system", "Old circuit", "-o", model)
                .done();
        lose(930);

        assertThat(Recalc.run(model).done().err()).isEmpty();
        assertThat(Recalc.run(model, "--system", "Heating").done().err()).isEmpty();
    }

    @Test
    void whatTheRequirementsShowIsNotSaidTwice() {
        Run run = Recalc.run(model, Recalc.LOW).done();

        assertThat(run.out()).contains("2 falling short");
        assertThat(run.err()).isEmpty();
    }
}

package org.plenum.cli;

import java.nio.file.Path;
import java.util.List;

/** The reference radiator, type 11, 300 x 1600, which gives 469.4 W at 55/45/20. */
final class Placing {
    static final Path HOUSE = Run.ROOT.resolve("test-models/buildings/house.ifc");
    static final List<String> RADIATOR = Run.words("--set Type=11 --set Height=300 --set Length=1600");
    static final List<String> STATE =
            Run.words("--state SupplyTemperature=55 --state ReturnTemperature=45 --state RoomTemperature=20");

    private Placing() {}

    /** Places it in the system Heating. The further arguments say where. */
    static Run radiator(Path model, Path out, Object... more) {
        return Run.of(
                "place",
                model,
                "--catalogue",
                Run.RADIATORS,
                RADIATOR,
                STATE,
                "--system",
                "Heating",
                "-o",
                out,
                List.of(more));
    }

    /** Places a schedule of radiators in the system Heating, with water at 70/55 °C. */
    static Run schedule(Path model, Path schedule, Path out, Object... more) {
        List<String> defaults = Run.words("--system Heating --state SupplyTemperature=70 --state ReturnTemperature=55 "
                + "--state RoomTemperature=20");
        return Run.of(
                "place",
                model,
                "--schedule",
                schedule,
                "--catalogue",
                Run.RADIATORS,
                defaults,
                "-o",
                out,
                List.of(more));
    }
}

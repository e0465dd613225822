package org.plenum.ifc.schedule;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.schema.IfcVersion;

/** The house, the radiators and the water that these tests share. */
final class Tables {
    static final Path CATALOGUES = Path.of(System.getProperty("plenum.root"), "test-models/catalogues");
    static final String HOUSE = SampleHouse.text(IfcVersion.IFC4);

    /** With a room at 20 °C, type 11 gives its nominal 551 W/m at height 300. */
    private static final SystemState WATER = SystemState.of("SupplyTemperature", "75")
            .with("ReturnTemperature", "65")
            .with("RoomTemperature", "20");

    final List<String> warnings = new ArrayList<>();
    private final Path folder;

    Tables(Path folder) {
        this.folder = folder;
    }

    /** Begins to place a table whose default is type 11 at height 300. */
    PlaceSchedule of(Model model, String table) {
        try {
            return model.place(Schedule.read(Files.writeString(folder.resolve("rooms.csv"), table)))
                    .from(CATALOGUES.resolve("radiators.xml"))
                    .choosing("Type", "11")
                    .choosing("Height", "300")
                    .at(WATER)
                    .warningsTo(warnings::add);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<String> articles(ScheduleResult result) {
        return result.lines().stream()
                .map(line -> line.product().type().articles().get(0).number())
                .toList();
    }

    static Model model(String text) {
        return Model.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "m.ifc");
    }

    static String text(Model model) {
        try (ByteArrayOutputStream out = new ByteArrayOutputStream()) {
            model.write(out);
            return out.toString(StandardCharsets.ISO_8859_1);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

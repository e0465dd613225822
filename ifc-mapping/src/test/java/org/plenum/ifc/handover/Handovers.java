package org.plenum.ifc.handover;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.schema.IfcVersion;

/** The models that these tests share, and a short way to look at sheets. */
final class Handovers {
    static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    static final Path PLANT = ROOT.resolve("ifc-mapping/src/test/resources/org/plenum/ifc/handover/plant.ifc");

    private static final Catalogue RADIATORS = Catalogues.read(ROOT.resolve("test-models/catalogues/radiators.xml"));

    private Handovers() {}

    /** Returns the sample house with the reference radiator and its accessories in the kitchen. */
    static Model heatedHouse(IfcVersion version) {
        Model house = model(SampleHouse.text(version));
        house.place(RADIATORS
                        .select()
                        .with("Type", "11")
                        .with("Height", "300")
                        .with("Length", "1600")
                        .product())
                .in(house.space("Kitchen"))
                .inSystem("Heating")
                .at(SystemState.of("SupplyTemperature", "55")
                        .with("ReturnTemperature", "45")
                        .with("RoomTemperature", "20"))
                .apply();
        return house;
    }

    static Model model(String text) {
        return Model.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.ISO_8859_1)), "m.ifc");
    }

    /** Returns some columns of each row, between bars. */
    static List<String> cells(Handover handover, CobieSheet sheet, String... columns) {
        return handover.sheets().rows(sheet).stream()
                .map(row -> Stream.of(columns).map(row::text).collect(Collectors.joining("|")))
                .toList();
    }
}

package org.plenum.ifc.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.ifc.handover.Handovers.cells;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.placement.PlacedAccessory;
import org.plenum.ifc.schema.IfcVersion;

class PlacedProductsTest {
    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void aRadiatorIsHandedOverWithAllThatItsCatalogueSaid(IfcVersion version) {
        try (Model house = Handovers.heatedHouse(version)) {
            Handover handover = house.handover().run();
            Cobie sheets = handover.sheets();
            CobieRow radiator =
                    sheets.find(CobieSheet.COMPONENT, "Panel radiator 1").orElseThrow();
            CobieRow type =
                    sheets.find(CobieSheet.TYPE, radiator.text("TypeName")).orElseThrow();
            Map<String, CobieRow> attributes = sheets.about(CobieSheet.ATTRIBUTE, radiator).stream()
                    .collect(Collectors.toMap(CobieRow::name, row -> row));

            assertThat(radiator.text("Space")).isEqualTo("02");
            assertThat(Stream.of("ModelNumber", "NominalLength", "NominalHeight", "AssetType")
                            .map(type::text))
                    .containsExactly("PR-11-300-1600-WS", "1600", "300", "Fixed");
            assertThat(sheets.find(CobieSheet.CONTACT, type.text("Manufacturer")))
                    .isPresent();
            // 551 W/m x 1.6 m x (29.72 K / 49.83 K) ^ 1.2196
            assertThat(attributes.get("HeatOutput").number("Value").orElseThrow())
                    .isCloseTo(469.4, within(0.05));
            assertThat(attributes.get("HeatOutput").text("Unit")).isEqualTo("W");
            assertThat(Stream.of("Value", "Unit").map(attributes.get("SupplyTemperature")::text))
                    .containsExactly("55", "°C");
            assertThat(cells(handover, CobieSheet.ATTRIBUTE, "ExtObject"))
                    .doesNotContain("Plenum_Product", "Plenum_Geometry", "Plenum_Accessories")
                    .noneMatch(set -> set.contains("Series"));
            assertThat(cells(handover, CobieSheet.SYSTEM, "Name", "ComponentNames"))
                    .contains("Heating|Panel radiator 1");
            assertThat(sheets.by(CobieSheet.JOB, "TypeName").get(type.name()))
                    .isNotEmpty()
                    .anyMatch(job -> job.has("Frequency"));
            assertThat(sheets.about(CobieSheet.DOCUMENT, type))
                    .anyMatch(row -> row.text("File").equals("panel-radiator-manual.txt"));

            List<PlacedAccessory> accessories = house.products().get(0).accessories();
            assertThat(cells(handover, CobieSheet.ASSEMBLY, "ChildNames"))
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(
                            accessories.stream().map(PlacedAccessory::name).toList());
            assertThat(cells(handover, CobieSheet.SPARE, "PartNumber"))
                    .containsAll(accessories.stream()
                            .map(one -> one.articles().get(0).number())
                            .toList());
        }
    }

    @Test
    void doorsAndWindowsInAStoreyFindTheirRooms() {
        try (Model house = Handovers.model(SampleHouse.text(IfcVersion.IFC4))) {
            Handover handover = house.handover().run();

            assertThat(cells(handover, CobieSheet.COMPONENT, "Name", "Space", "TypeName"))
                    .hasSize(13)
                    .contains(
                            "Kitchen window|02|Window 1600 x 1300",
                            "Bedroom window|04|Window 1600 x 1300",
                            "Front door|03|Door 1000 x 2100",
                            "Kitchen door|02, 03|Door 900 x 2100",
                            "Bathroom door|03, 06|Door 800 x 2100");
            assertThat(cells(handover, CobieSheet.SPACE, "Name", "NetArea", "UsableHeight"))
                    .contains("01|27|2600");
            assertThat(cells(
                            handover,
                            CobieSheet.COORDINATE,
                            "Name",
                            "CoordinateXAxis",
                            "CoordinateYAxis",
                            "CoordinateZAxis",
                            "ClockwiseRotation"))
                    .contains("02|6120|0|0|0", "02|10500|4500|2600|0", "Front door|-150|5270|1050|270");
        }
    }
}

package org.plenum.ifc.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.ifc.handover.Handovers.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.handover.fillin.FillIn;
import org.plenum.ifc.handover.sheets.CobieColumn;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.schema.IfcVersion;

class StoreTest {
    private static final String FIRST = """
            Sheet,Name,Email,Company,GivenName,Phone,Town,Author,Category,SerialNumber,InstallationDate,WarrantyStartDate,TagNumber,Space,Manufacturer,ModelNumber,WarrantyDurationParts,WarrantyDurationUnit,NominalWidth
            Contact,,fm@owner.example,Example Owner,Front desk,+44 20 7946 0001,Exampleton,,Owner
            Contact,,sales@joinery.example,Example Joinery,,,,,Manufacturer
            Facility,,,,,,,fm@owner.example,11-16: Houses
            Floor,Ground floor,,,,,,,Site
            Space,*,,,,,,,Room
            System,Heating,,,,,,,21-51: Heating
            Type,*,,,,,,,Joinery,,,,,,Example Joinery,J-1
            Type,Door 900 x 2100,,,,,,,Inner doors,,,,,,,D-9,18,months,4 cm
            Component,*,,,,,,,,,2027-03-01,2027-03-02 10:00
            Component,Panel radiator 1,,,,,,,,007,,2027-04-01,=T1,"01, 02"
            """;

    private static final String SECOND = """
            Sheet,Name,Email,Phone,Category,SerialNumber,ModelNumber,WarrantyDurationParts
            Contact,,fm@owner.example,+44 20 7946 0002
            Space,01,,,Lounge
            Component,Panel radiator 1,,,,008
            Type,"Panel radiator type 11, 300 x 1600",,,,,Special,7
            """;

    @TempDir
    Path folder;

    private FillIn table(String name, String text) throws IOException {
        return FillIn.read(Files.writeString(folder.resolve(name), text));
    }

    /** Returns what the sheets say, without when and where it was written. */
    private static List<String> content(Handover handover) {
        return Stream.of(CobieSheet.values())
                .flatMap(sheet -> cells(
                        handover,
                        sheet,
                        sheet.columns().stream()
                                .map(CobieColumn::name)
                                .filter(name -> !name.startsWith("Ext") && !name.equals("CreatedOn"))
                                .toArray(String[]::new))
                        .stream())
                .toList();
    }

    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void aModelThatKeepsTheAnswersNeedsNoTable(IfcVersion version) throws IOException {
        FillIn first = table("first.csv", FIRST);
        FillIn second = table("second.csv", SECOND);
        Path saved = folder.resolve("saved.ifc");
        List<String> expected;
        try (Model house = Handovers.heatedHouse(version)) {
            List<String> afterFirst = content(house.handover().filledIn(first).run());
            expected = content(house.handover().filledIn(first).filledIn(second).run());

            assertThat(content(house.handover().filledIn(first).store()))
                    .containsExactlyInAnyOrderElementsOf(afterFirst);
            assertThat(house.handover().filledIn(first).store().stored()).isZero();
            assertThat(house.handover().filledIn(second).store().stored()).isEqualTo(5);
            house.write(saved);
        }
        try (Model house = Model.read(saved)) {
            Handover handover = house.handover().run();

            assertThat(content(handover)).containsExactlyInAnyOrderElementsOf(expected);
            assertThat(cells(handover, CobieSheet.COMPONENT, "SerialNumber", "TagNumber", "Space"))
                    .contains("008|=T1|01, 02");
            assertThat(Files.readString(saved)).doesNotContain("'007'", "7946 0001");
            assertThat(house.products()).hasSize(1);
        }
    }

    @Test
    void aSharedSetIsCopiedFirst() throws IOException {
        try (Model plant = Model.read(Handovers.PLANT)) {
            Handover handover = plant.handover()
                    .filledIn(table("t.csv", "Name,SerialNumber\nPump,P-1\n"))
                    .store();

            assertThat(cells(handover, CobieSheet.COMPONENT, "SerialNumber")).containsExactly("", "P-1", "", "");
            assertThat(cells(handover, CobieSheet.ATTRIBUTE, "Value"))
                    .filteredOn("B7"::equals)
                    .hasSize(2);
        }
    }
}

package org.plenum.ifc.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.ifc.handover.Handovers.cells;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.handover.fillin.FillIn;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.problem.InputException;

class FillInTest {
    @TempDir
    Path folder;

    private final Model plant = Model.read(Handovers.PLANT);

    @AfterEach
    void close() {
        plant.close();
    }

    private FillIn table(String text) throws IOException {
        return FillIn.read(Files.writeString(folder.resolve("t.csv"), text.replace(" / ", "\n")));
    }

    private Handover with(String text) throws IOException {
        return plant.handover().filledIn(table(text)).run();
    }

    @Test
    void anInstallersListFillsComponentsAndTheStarFillsTheRest() throws IOException {
        Handover handover = with("""
                Name;Serial number;installation_date;GlobalId;Remark
                *;;1.3.2027;;
                boiler;007;2027-02-01;;heavy
                Renamed since;'-12;;0000000000000000000033;
                Gone;1;;0000000000000000000999;
                """);

        assertThat(cells(handover, CobieSheet.COMPONENT, "SerialNumber", "InstallationDate"))
                .containsExactly("007|2027-02-01", "|last spring", "-12|2027-03-01", "|2027-03-01");
        assertThat(handover.omissions())
                .extracting(omission -> omission.kind() + " " + omission.name())
                .contains("Fill-in column Remark", "Fill-in row Gone");
        assertThat(plant.hasEdits()).isFalse();
    }

    @Test
    void aNewContactAnswersForRowsAndStandsForItsCompany() throws IOException {
        Handover handover = with("""
                Sheet,Name,Email,Company,Author,Manufacturer,NominalWidth [mm]
                Type,Circulator,,,,Example Pumps,152.4
                Facility,,,,fm@owner.example,,
                Contact,,fm@owner.example,Example Owner,,,
                Contact,,sales@pumps.example,Example Pumps,,,
                """);

        assertThat(cells(handover, CobieSheet.TYPE, "Name", "Manufacturer", "NominalWidth"))
                .contains("Circulator|sales@pumps.example|0.5");
        assertThat(cells(handover, CobieSheet.COMPONENT, "CreatedBy"))
                .startsWith("design@planners.example")
                .endsWith("fm@owner.example");
        assertThat(handover.findings()).noneMatch(finding -> finding.column().startsWith("Created"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"form.csv", "form.xlsx"})
    void theFormKeepsItsAnswersAndAddsNone(String name) throws IOException {
        Path form = folder.resolve(name);
        Handover answered = with("""
                Sheet,Name,Email,Phone,SerialNumber,InstallationDate,NominalWidth,Author
                Component,Boiler,,,=007,2027-02-01,,
                Type,=Boiler,,,,,1.125,
                Contact,,fm@owner.example,+44 20 7946 0001,,,,
                Facility,,,,,,,fm@owner.example
                """);
        answered.writeFillInTable(form);

        Handover again = plant.handover().filledIn(FillIn.read(form)).run();

        assertThat(again.findings()).isEqualTo(answered.findings());
        assertThat(again.omissions()).isEqualTo(answered.omissions());
        assertThat(cells(again, CobieSheet.COMPONENT, "SerialNumber", "InstallationDate"))
                .startsWith("=007|2027-02-01");
        assertThat(cells(again, CobieSheet.TYPE, "NominalWidth")).startsWith("1.125");
        assertThat(cells(again, CobieSheet.CONTACT, "Phone")).contains("+44 20 7946 0001");
        assertThatThrownBy(() -> plant.handover().run().writeFillInTable(form)).hasMessageContaining("would replace");
        again.writeFillInTable(form);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ExpectedLife                                          | 20 years          | ;;;20;year
            ExpectedLife;DurationUnit                             | 1,5 years;month   | ;;;18;month
            WarrantyDurationParts;WarrantyDurationLabor           | 24 months;1 Year  | 24;12;month;;
            WarrantyDurationLabor;WarrantyDurationUnit            | 18 months;quarter | ;6;quarter;;
            """)
    void aDurationMayCarryItsUnit(String columns, String typed, String expected) throws IOException {
        FillIn table = table("Sheet;Name;" + columns + " / Type;Sensor;" + typed);
        String[] shown = {
            "Name",
            "WarrantyDurationParts",
            "WarrantyDurationLabor",
            "WarrantyDurationUnit",
            "ExpectedLife",
            "DurationUnit"
        };
        String row = "Sensor|" + expected.replace(';', '|');

        assertThat(cells(plant.handover().filledIn(table).store(), CobieSheet.TYPE, shown))
                .contains(row);
        assertThat(cells(plant.handover().run(), CobieSheet.TYPE, shown)).contains(row);
    }

    @Test
    void aValueInBracketsNeverOverrulesTheModel() throws IOException {
        Handover handover = with("Name,Space / Boiler,[P7]");

        assertThat(cells(handover, CobieSheet.COMPONENT, "Space")).startsWith("P1");
        assertThat(handover.omissions().get(0).reason()).contains("only without its square brackets");
    }

    @ParameterizedTest
    @CsvSource({
        "31.01.2027, 2027-01-31",
        "1/31/2027, 2027-01-31",
        "31/01/2027, 2027-01-31",
        "2027/1/31, 2027-01-31",
        "31-Jan-2027, 2027-01-31",
        "'January 31, 2027', 2027-01-31",
        "2027-01-31 00:00, 2027-01-31",
        "2027-01-31 9:30, 2027-01-31T09:30:00"
    })
    void datesAreReadAsPeopleWriteThem(String typed, String iso) throws IOException {
        assertThat(cells(with("Name;InstallationDate / Boiler;" + typed), CobieSheet.COMPONENT, "InstallationDate"))
                .startsWith(iso);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Name,InstallationDate / Boiler,01/02/2027          | t.csv:2:2: '01/02/2027' is ambiguous. Write 2027-02-01 or 2027-01-02.
            Name,InstallationDate / Boiler,2027-02-30          | t.csv:2:2: '2027-02-30' is no date.
            Name,SerialNumber / Boiler,4.00123E+12             | is what a spreadsheet leaves of a long number
            Name,SerialNumber / Boilr,1                        | t.csv:2: there is no component 'Boilr'. There are Boiler, Pump
            Name,SerialNumber / Boiler,1 / Boiler,2            | is '2' here, but '1' in line 2
            Name,Space / Boiler,P7                             | there is no space 'P7'. There are P1.
            Sheet,Name,AssetType / Type,Sensor,Loose           | 'Loose' is no AssetType. There are Fixed and Moveable.
            Sheet,Name,NominalWidth / Type,Sensor,-1           | NominalWidth cannot be negative
            Sheet,Name,ExpectedLife / Type,Sensor,20 kg        | '20 kg' is no duration
            Sheet,Name,Category / Job,Service,PM               | there is no sheet 'Job' to fill in
            Email,Phone / nobody,1                             | 'nobody' is no e-mail address
            Room,Load / Kitchen,800                            | this is no fill-in table
            """)
    void whatCannotBeRightIsRefusedWithItsPlace(String text, String message) {
        assertThatThrownBy(() -> with(text)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }
}

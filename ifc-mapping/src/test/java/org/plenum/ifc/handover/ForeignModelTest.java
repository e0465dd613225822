package org.plenum.ifc.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.ifc.handover.Handovers.cells;

import org.junit.jupiter.api.Test;
import org.plenum.ifc.Model;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** Another tool's model. The expected values are read off plant.ifc. */
class ForeignModelTest {
    private static final String SECOND_PUMP = "Pump (0000000000000000000033)";
    private static final String SENSOR = "IfcSensor 0000000000000000000034";

    private static Handover plant(Stage stage) {
        try (Model model = Model.read(Handovers.PLANT)) {
            return model.handover().stage(stage).run();
        }
    }

    private final Handover plant = plant(Stage.HANDOVER);

    @Test
    void noComponentVanishesForLackOfATypeASpaceOrAName() {
        assertThat(cells(plant, CobieSheet.COMPONENT, "Name", "TypeName", "Space", "SerialNumber"))
                .containsExactly(
                        "Boiler|=Boiler|P1|",
                        "Pump|Circulator|P1|",
                        SECOND_PUMP + "|Circulator|P1|",
                        SENSOR + "|Sensor||");
        assertThat(plant.notes())
                .anyMatch(note ->
                        note.startsWith("Component names that were missing or repeated") && note.contains(": 2,"));
    }

    @Test
    void whatIsLeftOutIsListedWithItsReason() {
        assertThat(plant.omissions())
                .extracting(
                        omission -> omission.name() + ": " + omission.reason().substring(0, 17))
                .containsExactlyInAnyOrder(
                        "Tee: it is a pipe, a d",
                        "Pipe: it is a pipe, a d",
                        "Unused: no component is o",
                        "#48: it cannot be read");
    }

    @Test
    void aTypeHasItsMakerAsAContactAndItsSpansInOneUnit() {
        assertThat(cells(
                        plant,
                        CobieSheet.TYPE,
                        "Manufacturer",
                        "WarrantyDurationParts",
                        "WarrantyDurationLabor",
                        "WarrantyDurationUnit",
                        "ExpectedLife",
                        "DurationUnit",
                        "NominalHeight",
                        "NominalWidth"))
                .startsWith("service@boilers.example|24|6|month|20|year|5|");
        assertThat(cells(plant, CobieSheet.FACILITY, "LinearUnits", "CreatedBy", "CreatedOn"))
                .containsExactly("feet|design@planners.example|2027-01-15T08:00:00");
    }

    @Test
    void attributesHaveTheirUnitsAndNamesOfTheirOwn() {
        // The model declares volume flow in feet a second, which cannot be right.
        assertThat(cells(plant, CobieSheet.ATTRIBUTE, "RowName", "Name", "Value", "Unit"))
                .contains(
                        "=Boiler|Output|4.5 to 24|kW",
                        "=Boiler|Flow|0.0003|m3/s",
                        "=Boiler|Condensing|True|",
                        "Pump|BatchReference|B7|",
                        "Pump|Mechanical.BatchReference|Other|")
                .noneMatch(row -> row.contains("|Manufacturer|"));
    }

    @Test
    void connectionsAreFollowedThroughPipesWithTheFlow() {
        assertThat(cells(plant, CobieSheet.CONNECTION, "RowName1", "PortName1", "RowName2", "PortName2"))
                .containsExactlyInAnyOrder(
                        "Boiler|Flow|Pump|In", "Boiler|Flow|" + SECOND_PUMP + "|In", "Pump|Out|" + SENSOR + "|Probe");
    }

    @Test
    void systemsJobsAndDocumentsAreFoundAsOtherToolsWriteThem() {
        assertThat(cells(plant, CobieSheet.SYSTEM, "Name", "ComponentNames"))
                .containsExactly("Flow 1|Pump", "Return 1|Pump");
        assertThat(cells(
                        plant,
                        CobieSheet.JOB,
                        "TypeName",
                        "Duration",
                        "DurationUnit",
                        "Frequency",
                        "FrequencyUnit",
                        "ResourceNames"))
                .containsExactly("=Boiler|90|minute|6|month|Flue gas analyser");
        assertThat(cells(plant, CobieSheet.DOCUMENT, "Name", "RowName", "Directory", "File"))
                .containsExactly("Manual|=Boiler|https://boilers.example|manual.pdf");
    }

    @Test
    void findingsNameTheirCellsAndTheHandoverAsksForMore() {
        assertThat(plant(Stage.DESIGN).findings())
                .extracting(finding -> finding.where() + " " + finding.problem())
                .contains(
                        "Component!K3 InstallationDate 'last spring' is not an ISO date",
                        "Component!E5 Space is missing",
                        "Component!B5 CreatedBy is missing",
                        "Type!V2 NominalWidth is missing")
                .doesNotContain("Component!K2 InstallationDate is missing");
        assertThat(plant.findings())
                .allMatch(finding -> finding.remedy().endsWith("."))
                .extracting(finding -> finding.where() + " " + finding.problem())
                .contains("Component!K2 InstallationDate is missing", "Type!G3 Manufacturer is missing");
    }
}

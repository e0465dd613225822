package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.cli.OtherTool.celsius;
import static org.plenum.cli.Recalc.LOW;
import static org.plenum.cli.Recalc.assertGives;
import static org.plenum.cli.Recalc.listed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two reference radiators in one system at 55/45 °C, in rooms at 20 °C. */
class StateInModelTest {
    private static final String SET = "Plenum_SystemState";

    private Path folder;
    private Path model;

    @BeforeEach
    void heatTwoRooms(@TempDir Path temporary) {
        folder = temporary;
        model = folder.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen").done();
        Placing.radiator(model, model, "--space", "Study").done();
    }

    private Run place(String options) {
        return Run.of(
                        "place",
                        model,
                        "--catalogue",
                        Run.RADIATORS,
                        Run.words("--set Type=11 --set Height=300 " + options),
                        "-o",
                        model)
                .done();
    }

    @Test
    void anEditedSystemMakesItsProductsOutOfDateUntilTheyAreRecalculated() throws IOException {
        OtherTool.change(model, SET, "SupplyTemperature", celsius(60));
        assertThat(Run.of("list", model).out()).contains("Out of date", "SupplyTemperature is now 60 °C");

        Recalc.run(model).done();

        assertThat(listed(model)).hasSize(2).allSatisfy(product -> {
            assertGives(product, 60, 45, 20);
            assertThat(product.get("outOfDate")).isEmpty();
        });
    }

    @Test
    void theNearestValueWinsAndListSaysWhereEachCameFrom() throws IOException {
        OtherTool.add(model, "02", SET, "SupplyTemperature", "IFCLABEL('140 degF')");
        OtherTool.add(model, "02", SET, "ReturnTemperature", celsius(50));
        OtherTool.add(model, "Panel radiator 1", SET, "returntemperature", "IFCREAL(40.)");
        OtherTool.add(model, "Panel radiator 1", SET, "RoomTemperature", "IFCLABEL('')");

        assertThat(Recalc.json(model).findValuesAsText("outcome")).containsExactly("recalculated", "unchanged");

        JsonNode products = listed(model);
        assertGives(products.get(0), 60, 40, 20);
        assertThat(products.at("/0/sources").findValuesAsText("level")).containsExactly("space", "element", "space");
        assertThat(products.at("/1/sources").findValuesAsText("property"))
                .containsExactly(
                        SET + ".SupplyTemperature",
                        SET + ".ReturnTemperature",
                        "Pset_SpaceThermalDesign.HeatingDryBulb");
    }

    @Test
    void aSystemsNewStateLeavesAProductsOwnUntilThatInherits() {
        Recalc.run(model, "--element", "Panel radiator 2", "--state", "SupplyTemperature=50")
                .done();

        Run run = Recalc.run(model, "--system", "Heating", LOW).done();

        assertThat(run.err()).contains("a nearer SupplyTemperature still holds for Panel radiator 2.");
        assertGives(listed(model).get(0), 45, 35, 20);
        assertGives(listed(model).get(1), 50, 35, 20);

        Recalc.run(model, "--inherit", "SupplyTemperature").done();

        assertGives(listed(model).get(1), 45, 35, 20);
        assertThat(model).content().containsOnlyOnce(SET);
    }

    @Test
    void aStateForNothingInParticularHoldsForEveryProductAndOneForASystemOnlyThere() {
        assertThat(place("--set Length=1600 --space Bedroom --system Heating --state SupplyTemperature=50")
                        .err())
                .contains("the product's own");
        place(
                "--set Length=1600 --space 01 --system Upstairs --state SupplyTemperature=60 --state ReturnTemperature=50");

        assertThat(Recalc.json(model, "--system", "Upstairs", "--state", "SupplyTemperature=65")
                        .get("products"))
                .hasSize(1);
        assertThat(listed(model))
                .extracting(one -> one.at("/state/SupplyTemperature/value").asInt())
                .containsExactly(55, 55, 50, 65);

        assertThat(Recalc.run(model, LOW, "--state", "RoomTemperature=21")
                        .done()
                        .err())
                .contains("Panel radiator 3, and is changed there too");
        assertThat(listed(model)).hasSize(4).allSatisfy(product -> assertGives(product, 45, 35, 21));
    }

    @Test
    void aNewOrReplacedProductTakesItsStateFromTheModel() throws IOException {
        Recalc.run(model, LOW).done();
        OtherTool.add(model, "Panel radiator 1", SET, "SupplyTemperature", celsius(50));

        place("--space Bedroom --system Heating --require HeatOutput>=282W");
        Run.of("replace", model, "Panel radiator 1", "--set", "Colour=grey", "-o", model)
                .done();

        assertGives(listed(model).get(0), 50, 35, 20);
        assertGives(listed(model).get(2), 45, 35, 20);
        assertThat(Recalc.json(model).get("changed").asBoolean()).isFalse();
    }

    @Test
    void aMovedProductFollowsItsNewRoom() {
        Run.of("move", model, "Panel radiator 2", "--space", "Bathroom", "-o", model)
                .done();

        assertGives(Recalc.json(model).at("/products/1"), 55, 45, 24);
    }

    @Test
    void aMappingBindsTheModelsOwnPropertyAndStaysInTheModel() throws IOException {
        OtherTool.add(model, "02", "Mechanical", "Set Point", "IFCREAL(71.6)");
        Path mapping = Files.writeString(folder.resolve("map.csv"), """
                Property,On,Set,Name,Unit
                RoomTemperature,Space,Mechanical,Set Point,degF
                SupplyTemperature,,Plant,Flow,
                """);

        assertThat(Recalc.run(model, "--mapping", mapping).done().err())
                .contains("Plant.Flow gives no product")
                .doesNotContain("Set Point");
        assertGives(listed(model).get(0), 55, 45, 22);
        assertGives(listed(model).get(1), 55, 45, 20);
        assertThat(Recalc.json(model, "--mapping", mapping).get("changed").asBoolean())
                .isFalse();

        Files.delete(mapping);
        OtherTool.change(model, "Mechanical", "Set Point", "IFCREAL(64.4)");
        assertGives(Recalc.json(model).at("/products/0"), 55, 45, 18);
        assertThat(listed(model).at("/0/sources/RoomTemperature/property").asText())
                .isEqualTo("Mechanical.Set Point");

        Recalc.run(model, "--space", "Kitchen", "--state", "RoomTemperature=25").done();
        assertThat(model).content().contains("'Set Point',$,IFCREAL(77.)");
    }

    @Test
    void aMappingWithoutRowsGetsAWarning() throws IOException {
        Path mapping = Files.writeString(folder.resolve("map.csv"), "Property,On,Set,Name\n");

        assertThat(Recalc.run(model, "--mapping", mapping).done().err()).contains("the mapping has no rows");
    }

    @Test
    void aFaultyMappingIsRefusedAtItsRow() throws IOException {
        Path mapping =
                Files.writeString(folder.resolve("map.csv"), "Property,On,Set,Name\nRoomTemperature,storey,A,B\n");

        assertThat(Recalc.run(model, "--mapping", mapping).failure(2))
                .contains("map.csv:2", "element, space or system");
    }

    @Test
    void aValueThatCannotBeReadMakesItsProductsStaleAndAMisspeltOneIsNoticed() throws IOException {
        OtherTool.add(model, "02", SET, "SupplyTemperature", "IFCLABEL('warm')");
        OtherTool.add(model, "05", SET, "RoomTemp", celsius(25));

        Run run = Recalc.run(model, "--json").done();

        assertThat(run.json().findValuesAsText("outcome")).containsExactly("stale", "unchanged");
        assertThat(run.json().at("/products/0/remark").asText()).contains("'warm'", "of the space 02 Kitchen");
        assertThat(run.err()).contains("RoomTemp that the space 05 Study gives");
    }

    @Test
    void anEditedResultIsWorkedOutAgainAndAnEditedRecordGetsAWarning() throws IOException {
        OtherTool.change(model, "Plenum_Performance", "HeatOutput", "IFCPOWERMEASURE(900.)");
        assertGives(Recalc.json(model).at("/products/0"), 55, 45, 20);

        OtherTool.change(model, "Plenum_State", "SupplyTemperature", celsius(60));
        assertThat(Recalc.run(model).done().err()).contains("Panel radiator 1", SET);
        assertGives(listed(model).get(0), 55, 45, 20);
    }

    @Test
    void aSetThatTwoSpacesShareIsChangedForOneAlone() throws IOException {
        OtherTool.add(model, "02", SET, "RoomTemperature", celsius(21));
        // #52 is the kitchen and #94 the study.
        Files.writeString(model, Files.readString(model).replaceFirst("(?s)(.*)\\(#52\\)", "$1(#52,#94)"));

        Recalc.run(model, "--space", "Study", "--state", "RoomTemperature=18").done();
        Recalc.run(model).done();

        assertGives(listed(model).get(0), 55, 45, 21);
        assertGives(listed(model).get(1), 55, 45, 18);
    }

    @Test
    void aSchedulesStateIsItsSystemsWhateverItsFirstRowSays() throws IOException {
        Path rows = Files.writeString(
                folder.resolve("rooms.csv"),
                "Room,Article,SupplyTemperature\nKitchen,PR-11-300-1600-WS,60\nStudy,PR-11-300-1600-WS,\n");

        Placing.schedule(Placing.HOUSE, rows, model).done();

        assertThat(listed(model))
                .extracting(one -> one.at("/sources/SupplyTemperature/level").asText())
                .containsExactly("element", "system");
        Recalc.run(model, "--state", "ReturnTemperature=40").done();
        Run.of("place", model, "--schedule", rows, "--catalogue", Run.RADIATORS, "--system", "Heating", "-o", model)
                .done();
        assertGives(listed(model).get(0), 60, 40, 20);
        assertGives(listed(model).get(1), 70, 40, 20);
    }

    @Test
    void aRequirementThatWasEditedBeyondSenseStopsOnlyItsProduct() throws IOException {
        OtherTool.add(
                model, "Panel radiator 1", "Plenum_Requirements", "Requirement.1", "IFCLABEL('HeatOutput >= 5 m')");

        JsonNode done = Recalc.json(model, LOW);

        assertThat(done.findValuesAsText("outcome")).containsExactly("stale", "recalculated");
        assertThat(done.at("/products/0/remark").asText()).contains("HeatOutput >= 5 m");
    }
}

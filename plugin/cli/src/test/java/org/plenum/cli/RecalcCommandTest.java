package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Recalc.LOW;
import static org.plenum.cli.Recalc.assertGives;
import static org.plenum.cli.Recalc.listed;
import static org.plenum.cli.Recalc.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecalcCommandTest {
    private Path folder;
    private Path model;

    @BeforeEach
    void heatTheKitchen(@TempDir Path temporary) {
        folder = temporary;
        model = folder.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen", "--require", "HeatOutput>=450 W")
                .done();
    }

    @ParameterizedTest
    @CsvSource({"house.ifc, IFC4", "house-ifc2x3.ifc, IFC2X3", "house.ifc, IFC4X3_ADD2"})
    void theReferenceRadiatorIsRecalculatedWithoutItsCatalogue(String house, String schema) throws IOException {
        Path catalogue = Files.copy(Run.RADIATORS, folder.resolve("radiators.xml"));
        Path valves = Files.copy(Run.catalogue("valves.xml"), folder.resolve("valves.xml"));
        Files.writeString(
                model,
                Files.readString(Placing.HOUSE.resolveSibling(house)).replace("(('IFC4'))", "(('" + schema + "'))"));
        Run.of(
                        "place",
                        model,
                        "--catalogue",
                        catalogue,
                        Placing.RADIATOR,
                        Placing.STATE,
                        "--space",
                        "Kitchen",
                        "-o",
                        model)
                .done();
        Files.delete(catalogue);
        Files.delete(valves);

        JsonNode product = Recalc.json(model, LOW).requiredAt("/products/0");

        assertThat(model).content().contains("(('" + schema + "'))");
        assertThat(output(product.get("before"))).isCloseTo(469.4, within(0.05));
        assertThat(output(product)).isCloseTo(282.1, within(0.05));
        assertThat(output(listed(model).get(0))).isCloseTo(282.1, within(0.05));
    }

    /** The file gives 5 kW at 2/55 °C, and for 35 °C 5 kW at -7 °C and 8 kW at 7 °C. */
    @Test
    void aHeatPumpOfVdi3805IsRecalculatedLikewise() throws IOException {
        Path catalogue = Files.copy(
                Run.ROOT.resolve("runtime/src/test/resources/org/plenum/vdi/heat-pumps.vdi"),
                folder.resolve("pumps.vdi"));
        Run.of(
                        "place",
                        model,
                        "--catalogue",
                        catalogue,
                        Run.words("--article B6 --space Hall --system Heating --state SourceTemperature=2 -o"),
                        model)
                .done();
        Files.delete(catalogue);

        JsonNode done = Recalc.json(model, LOW);

        assertThat(output(done.requiredAt("/products/0/before"))).isCloseTo(5000, within(1e-6));
        assertThat(output(done.requiredAt("/products/0")))
                .isCloseTo((5000 + (5000 + 3000 * 9.0 / 14)) / 2, within(1e-6));
        assertThat(done.requiredAt("/systems/0/totals"))
                .filteredOn(total -> total.get("property").asText().equals("HeatOutput"))
                .extracting(total -> Math.round(total.at("/after/value").asDouble()))
                .containsExactly(5964L, 282L);
    }

    @Test
    void reportsBeforeAndAfterWithTotalsAndWhatIsNotMet() {
        Placing.radiator(model, model, "--space", "Study").done();

        Run run = Recalc.run(model, LOW, "--strict");

        assertThat(run.status()).isEqualTo(Failures.FINDINGS);
        assertThat(run.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line)
                                .contains(
                                        "02 Kitchen loses 880 W, but its heaters give 282.1 W and were sized for 450 W"),
                        line -> assertThat(line).contains("05 Study loses 480 W", "sized for no load"));
        assertThat(run.out())
                .doesNotContain("PanelRadiator")
                .containsIgnoringWhitespaces(
                        "Recalculated 2 of 2 products: 1 falling short",
                        "Radiator in Heating: SupplyTemperature 55 °C -> 45 °C, ReturnTemperature 45 °C -> 35 °C",
                        "Panel radiator 2  05 Study  469.4 W -> 282.1 W",
                        "HeatOutput  938.7 W -> 564.2 W",
                        "Panel radiator 1  02 Kitchen  needs HeatOutput >= 450 W, has 282.1 W");
    }

    @Test
    void withNothingChangedTheFileStaysTheSame() throws IOException {
        Path copy = folder.resolve("copy.ifc");
        FileTime old = FileTime.fromMillis(0);
        Files.setLastModifiedTime(model, old);

        assertThat(Recalc.run(model, "--strict", "--reselect").done().out()).contains("Nothing changed");
        Run.of("recalc", model, Placing.STATE, "--catalogue", Run.RADIATORS, "-o", copy)
                .done();

        assertThat(Files.getLastModifiedTime(model)).isEqualTo(old);
        assertThat(copy).hasSameBinaryContentAs(model);
    }

    @Test
    void writesOnlyWhatChangedAndGoingBackGivesTheSameFile() throws IOException {
        Placing.radiator(model, model, "--space", "Study").done();
        List<String> before = Files.readAllLines(model);

        JsonNode done = Recalc.json(model, "--state", "ReturnTemperature=40", "--system", "heating");
        List<String> after = Files.readAllLines(model);
        Recalc.run(model, "--state", "ReturnTemperature=113 degF").done();

        assertGives(done.at("/products/1"), 55, 40, 20);
        assertThat(after).hasSameSizeAs(before);
        assertThat(after.stream().filter(line -> !before.contains(line)))
                .allMatch(
                        line -> line.matches(".*'(ReturnTemperature|HeatOutput|MassFlow|PressureLoss|Plenum_State)'.*"))
                .hasSize(1 + 2 * 5);
        assertThat(Files.readAllLines(model)).isEqualTo(before);
    }

    @Test
    void aProductThatFailsIsMarkedAndTheOthersGoOn() {
        Run.of(
                        "place",
                        model,
                        "--catalogue",
                        Run.RADIATORS,
                        Placing.RADIATOR,
                        Run.words("--space Bathroom --system Heating -o"),
                        model)
                .done();

        Run run = Recalc.run(model, Run.words("--state SupplyTemperature=30 --state ReturnTemperature=23"))
                .done();

        assertThat(run.out()).contains("1 stale", "ReturnTemperature must be above RoomTemperature");
        assertGives(listed(model).get(0), 30, 23, 20);
        assertGives(listed(model).get(1), 55, 45, 24);
        assertThat(listed(model).at("/1/stale").asText()).contains("must be above");
        assertThat(Recalc.json(model).get("changed").asBoolean()).isFalse();
        assertThat(Recalc.run(model, "--strict").status()).isEqualTo(Failures.FINDINGS);

        Recalc.run(model, Placing.STATE.subList(0, 4)).done();

        assertThat(model).content().doesNotContain("Plenum_Stale", "must be above");
    }

    @Test
    void aDryRunComparesCasesAndWritesNothing() throws IOException {
        Path cases = Run.ROOT.resolve("test-models/states/water.csv");
        byte[] before = Files.readAllBytes(model);

        Run text = Recalc.run(model, "--state-file", cases, "--dry-run").done();
        JsonNode json = Recalc.json(model, "--state-file", cases, "--dry-run", "--reselect")
                .required("cases");

        assertThat(text.out())
                .containsIgnoringWhitespaces(
                        "Now  Condensing boiler  Heat pump  Low temperature", "469.4 W", "282.1 W (not met)");
        assertThat(json.findValuesAsText("outcome")).containsExactly("recalculated", "reselected", "reselected");
        assertGives(json.at("/0/products/0"), 60, 45, 20);
        assertGives(json.at("/2/products/0/before"), 55, 45, 20);
        assertThat(model).hasBinaryContent(before);
        assertThat(Recalc.run(model, "--state-file", cases).failure(2)).contains("3 cases", "--case");
        assertGives(
                Recalc.json(model, "--state-file", cases, "--case", "heat pump").at("/products/0"), 50, 40, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            low.txt | # A heat pump~SupplyTemperature = 45 °C  # at the outlet~~returntemperature=95 degF~RoomTemperature=18
            low.csv | System;Space;SupplyTemperature [K];ReturnTemperature;RoomTemperature~Heating;;318,15;35;~;Kitchen;;;18
            low.csv | Supply Temperature [°C],Return temperature,room temperature~45,35,18
            low.txt | SupplyTemperature="45 °C" # quoted~ReturnTemperature = '35'~RoomTemperature="18"
            low.txt | Element,SupplyTemperature,ReturnTemperature,RoomTemperature,Note~panel radiator 1,45,35,18,mixed down
            """)
    void aStateComesFromLinesOrFromATable(String name, String content) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content.replace("~", "\r\n"));

        Recalc.run(model, "--state-file", file).done();

        assertGives(listed(model).get(0), 45, 35, 18);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.txt | SupplyTemperature=45~ReturnTemp=35         | a.txt:2: 'ReturnTemp' is not part of
            a.txt | SupplyTemperature=45~supplytemperature=35  | a.txt:2: supplytemperature has a value already
            a.txt | ~SupplyTemperature=45 kW                   | a.txt:2: SupplyTemperature: 45 kW cannot be converted
            a.txt | SupplyTemperature 45                       | a.txt:1: write NAME=VALUE
            a.txt | {"SupplyTemperature": 45}                  | no JSON
            a.txt | ~# nothing                                 | there is no value in it
            a.csv | Note,SupplyTemperature~a,45~b,50           | a.csv:3: row 2 gives these products
            a.csv | SupplyTemperature,Remark~45,mixed down     | A column of remarks is headed Note.
            a.csv | Case,SupplyTemperature~Low,45~Total,       | a.csv:3: the case 'Total' gives no value
            a.csv | Supply Temperature,SupplyTemperature~45,50 | two columns
            a.csv | Space,SupplyTemperature~Study,45           | a.csv:2: Plenum has placed no product in 05 Study
            a.csv | System,SupplyTemperature~Cooling,45        | a.csv:2: there is no system 'Cooling'. The model has Heating
            """)
    void aBadStateFileIsRefusedAtItsLine(String name, String content, String message) throws IOException {
        Path file = Files.writeString(folder.resolve(name), content.replace('~', '\n'));
        byte[] before = Files.readAllBytes(model);

        assertThat(Recalc.run(model, "--state-file", file).failure(Failures.REFUSED))
                .contains(message);
        assertThat(model).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --state Supply=45          | It has SupplyTemperature
            --state SupplyTemperature=x | is not a number
            --element Boiler           | there is no element 'Boiler'
            --inherit Height           | 'Height' is not part of
            --keep Height              | Give both
            --reselect --keep Hight    | chosen by Type, Height
            --case cold                | no such case
            """)
    void aWrongOptionIsRefused(String options, String message) {
        assertThat(Recalc.run(model, Run.words(options)).failure(Failures.REFUSED))
                .contains(message);
    }

    @Test
    void aModelWithoutFunctionsIsStaleUntilItHasSeenItsCatalogue() throws IOException {
        Files.copy(
                Path.of("src/test/resources/org/plenum/cli/kept/format-1.ifc"),
                model,
                StandardCopyOption.REPLACE_EXISTING);
        assertThat(Recalc.json(model).get("changed").asBoolean()).isFalse();

        assertThat(Recalc.run(model, LOW).done().out()).contains("does not store its functions", "example-radiators");
        Recalc.run(model, "--catalogue", Run.RADIATORS).done();
        Recalc.run(model, "--state", "SupplyTemperature=50").done();

        assertThat(listed(model))
                .filteredOn(product -> product.get("name").asText().equals("Panel radiator 1"))
                .singleElement()
                .satisfies(radiator -> {
                    assertGives(radiator, 50, 35, 20);
                    assertThat(radiator.get("stale").isNull()).isTrue();
                });
    }

    @Test
    void aCaseThatFailsSaysWhyAndMarksItsTotals() throws IOException {
        Path cases = Files.writeString(
                folder.resolve("cases.csv"), "Case,SupplyTemperature,ReturnTemperature\nLow,45,35\nCold,25,15\n");

        assertThat(Recalc.run(model, "--state-file", cases, "--dry-run").done().out())
                .containsIgnoringWhitespaces("Radiator HeatOutput  469.4 W  282.1 W  469.4 W (1 stale)")
                .containsPattern("Cold +Panel radiator 1 .*ReturnTemperature must be above RoomTemperature");
        assertThat(Recalc.run(model, "--state-file", cases, "--case", "Cold")
                        .done()
                        .out())
                .containsIgnoringWhitespaces("Radiator HeatOutput 469.4 W (1 stale)");
        assertThat(Recalc.json(model).at("/systems/0/totals/0/stale").asInt()).isOne();
    }

    @Test
    void aProductWithoutAStateIsNotAskedForItsRoomsTemperatureAndHasNoTotalBefore() {
        Run placed = Run.of(
                        "place",
                        Placing.HOUSE,
                        "--catalogue",
                        Run.RADIATORS,
                        Placing.RADIATOR,
                        "--space",
                        "Kitchen",
                        "-o",
                        model)
                .done();

        assertThat(placed.err()).contains("give --state for SupplyTemperature and ReturnTemperature.");
        assertThat(Recalc.run(model, LOW).done().out())
                .containsIgnoringWhitespaces("Radiator HeatOutput 282.1 W")
                .doesNotContain("0 W ->");
    }
}

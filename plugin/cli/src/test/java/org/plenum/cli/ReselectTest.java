package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Recalc.LOW;
import static org.plenum.cli.Recalc.listed;
import static org.plenum.cli.Recalc.output;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A reference radiator that was sized for 450 W at 55/45 °C, and gives 282.1 W at 45/35 °C. */
class ReselectTest {
    private static final List<String> ONLY_LONGER = Run.words("--reselect --keep Type --keep Height");

    private Path folder;
    private Path model;

    @BeforeEach
    void nameTheModel(@TempDir Path temporary) {
        folder = temporary;
        model = folder.resolve("heated.ifc");
    }

    private JsonNode place(Path into, String options) {
        return Placing.radiator(into, model, "--require", "HeatOutput>=450 W", "--json", Run.words(options))
                .done()
                .json()
                .requiredAt("/products/0");
    }

    /** 450 W / (282.1 W / 1.6 m) is 2.55 m. */
    @Test
    void theSuccessorKeepsGlobalIdPlaceColourAndValve() {
        JsonNode old = place(Placing.HOUSE, "--space 01 --set Colour=grey --accessory AngleValve");

        Run run = Recalc.run(model, LOW, ONLY_LONGER, "--strict").done();

        JsonNode now = listed(model).get(0);
        assertThat(run.out()).contains("300 x 1600 -> Panel radiator type 11, 300 x 2600");
        assertThat(now.at("/articles/0/number").asText()).isEqualTo("PR-11-300-2600-GS");
        assertThat(output(now)).isCloseTo(Recalc.watts(45, 35, 20) * 2.6 / 1.6, within(1e-4));
        Stream.of("globalId", "origin", "rotation", "system", "requirements")
                .forEach(key -> assertThat(now.get(key)).isEqualTo(old.get(key)));
        assertThat(now.get("accessories").findValuesAsText("path")).contains("AngleValve");
        assertThat(Recalc.json(model, ONLY_LONGER).get("changed").asBoolean()).isFalse();
    }

    @Test
    void whatHasNoRoomIsPassedOverAndWhereNothingFitsThatIsSaid() {
        JsonNode first = place(Placing.HOUSE, "--space 01");
        double x = first.at("/origin/0").asDouble();
        double y = first.at("/origin/1").asDouble();
        double angle = first.get("rotation").asDouble();
        String beside = (x + 1.2 * Math.cos(Math.toRadians(angle))) + "," + (y + 1.2 * Math.sin(Math.toRadians(angle)))
                + ",0.15";
        Run.of(
                        "place",
                        model,
                        "--catalogue",
                        Run.RADIATORS,
                        Run.words("--article PR-11-300-400-WS --space 01 --at=" + beside + " --rotation " + angle),
                        "-o",
                        model)
                .done();

        Run run = Recalc.run(model, LOW, ONLY_LONGER, "--strict");

        assertThat(run.status()).isEqualTo(Failures.FINDINGS);
        assertThat(run.out()).contains("Nothing fits", "none of the 5 that would do has room");
        assertThat(output(listed(model).get(0))).isCloseTo(282.1, within(0.05));

        Recalc.run(model, "--reselect", "--strict").done();

        JsonNode now = listed(model).get(0);
        // One choice changes. At 1.6 m, a height of 500 gives 420.5 W, one of 600 484.1 W, and type 22 464.5 W.
        assertThat(now.at("/articles/0/number").asText()).isEqualTo("PR-22-300-1600-WS");
        assertThat(output(now)).isCloseTo(960 * 1.6 * Math.pow(19.576 / 49.833, 1.28), within(0.05));
        assertThat(Run.of("check", model, "--json").json().get("findings")).isEmpty();
    }

    /**
     * At 55/45 °C, type 22, 500 high, gives 1445 W/m x (29.72 K / 49.83 K) ^ 1.29, or 741.8 W/m. Of the single changes,
     * 1200 long gives 890.2 W and type 33 only 848.6 W. Type 11, 300 x 3000, would give 880.1 W.
     */
    @Test
    void theSuccessorChangesTheFewestChoicesBeforeItHasTheLeastToSpare() {
        Run.of(
                        "place",
                        Placing.HOUSE,
                        "--catalogue",
                        Run.RADIATORS,
                        Run.words("--state SupplyTemperature=70 --state ReturnTemperature=55 --set Type=22"),
                        Run.words("--set Height=500 --space Kitchen --require HeatOutput>=880W -o"),
                        model)
                .done();

        Run run = Recalc.run(model, Run.words("--state SupplyTemperature=55 --state ReturnTemperature=45 --reselect"))
                .done();

        assertThat(run.out()).contains("type 22, 500 x 800 -> Panel radiator type 22, 500 x 1200");
        assertThat(output(listed(model).get(0))).isCloseTo(890.2, within(0.1));
    }

    /** The sill is 0.9 m above the floor, and radiators hang 0.15 m up. */
    @Test
    void aSuccessorDoesNotCoverTheWindow() {
        Run.of(
                        "place",
                        Placing.HOUSE,
                        "--catalogue",
                        Run.RADIATORS,
                        Placing.STATE,
                        Run.words(
                                "--set Type=33 --set Height=600 --set Length=800 --space Kitchen --require HeatOutput>=750W -o"),
                        model)
                .done();

        Run run = Recalc.run(model, LOW, Run.words("--reselect --keep Length --keep Type"))
                .done();

        assertThat(run.out()).contains("Nothing fits", "The best is Panel radiator type 33, 900 x 800");
    }

    @Test
    void aFixedProductNeedsItsCatalogueToBeReselected() {
        place(Placing.HOUSE, "--space 01 --fixed");

        assertThat(Recalc.run(model, LOW, ONLY_LONGER).done().out()).contains("it is fixed");
        assertThat(Recalc.run(model, ONLY_LONGER, "--catalogue", Run.RADIATORS)
                        .done()
                        .out())
                .contains("300 x 2600");
    }

    @Test
    void aNewEditionIsReportedWithWhatChangedAndWhatWasWithdrawn() throws IOException {
        JsonNode old = place(Placing.HOUSE, "--space Kitchen");
        place(model, "--space Study --set Colour=grey");
        Path edition = Recalc.edition(
                folder,
                text -> text.replace("11; 300;  551", "11; 300;  500")
                        .replaceAll("<option value=\"grey\">.*|<when Colour=\"grey\">.*", ""));

        Run run = Recalc.run(model, "--catalogue", edition, "--strict");

        assertThat(run.status()).as(run.err()).isEqualTo(Failures.FINDINGS);
        assertThat(run.out())
                .contains(
                        "edition 2026.1 -> 2027.1",
                        "NominalOutput 881.6 W -> 800 W",
                        "edition 2027.1 does not have it",
                        "needs HeatOutput >= 450 W");
        Files.delete(edition);
        Recalc.run(model, LOW).done();
        JsonNode now = listed(model);
        assertThat(now.findValuesAsText("version")).containsExactly("2027.1", "2026.1");
        assertThat(now.at("/0/globalId")).isEqualTo(old.get("globalId"));
        assertThat(output(now.get(0))).isCloseTo(Recalc.watts(45, 35, 20) * 500 / 551, within(1e-4));
        Recalc.assertGives(now.get(1), 45, 35, 20);
    }

    @Test
    void aRenamedSeriesIsFoundByItsArticleAndTheOldEditionLeavesTheModel() throws IOException {
        place(Placing.HOUSE, "--space Kitchen");
        Path edition = Recalc.edition(folder, text -> text.replace("<series id=\"Panel\"", "<series id=\"Compact\""));

        assertThat(Recalc.run(model, "--catalogue", edition).done().out()).contains("series Panel -> Compact");

        assertThat(model).content().containsOnlyOnce("'Plenum_Series_");
        assertThat(Recalc.json(model, "--catalogue", edition).get("changed").asBoolean())
                .isFalse();
        assertThat(Recalc.run(model, "--catalogue", Run.catalogue("pumps.xml")).failure(2))
                .contains("They are from example-radiators");
    }
}

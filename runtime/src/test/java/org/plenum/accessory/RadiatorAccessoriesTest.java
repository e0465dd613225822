package org.plenum.accessory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import org.junit.jupiter.api.Test;
import org.plenum.Catalogues;
import org.plenum.Sketch;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.SystemState;

/** The example of clause 6, as radiators.xml has it. */
class RadiatorAccessoriesTest {
    private static final Catalogue RADIATORS = Catalogues.read(Sketch.sample("radiators.xml"));

    private static Composition radiator(String article) {
        return Composition.of(RADIATORS.article(article), SystemState.EMPTY);
    }

    @Test
    void theShieldNeedsExactlyOneOfSixteenClipsAndTwentyFourScrews() {
        Composition shielded = radiator("PR-11-300-1600-WS").with("Shield");

        assertThat(shielded.lacking()).containsExactly("Shield/Fasteners needs 1 of Shield/Clips and Shield/Screws.");
        assertThat(CompositionTest.order(shielded.with("Clips")))
                .isEqualTo("1 PR-11-300-1600-WS, 2 WB-300, 1 RS-300-1600, 16 CL-20");
        assertThat(CompositionTest.order(shielded.with("SC-10"))).endsWith("24 SC-10");
        assertThatThrownBy(() -> shielded.with("Clips").with("Screws")).hasMessageContaining("at most 1");
    }

    @Test
    void wallBracketsCarryUpTo150Kilograms() {
        // Filled, type 33 weighs 78 + 16.2 kg for each square metre: 144.1 kg at 900 x 1700, 152.6 kg at 900 x 1800.
        assertThat(CompositionTest.order(radiator("PR-33-900-1700-WS"))).endsWith("3 WB-900");
        assertThat(CompositionTest.order(radiator("PR-33-900-1800-WS"))).endsWith("2 FS-100");
        assertThatThrownBy(() -> radiator("PR-33-900-1800-WS").with("WallBracket"))
                .hasMessageContaining("<= 150");
    }

    @Test
    void twoFloorStandsServeUpTo2000Millimetres() {
        assertThat(CompositionTest.order(radiator("PR-22-600-2000-WS").with("FloorStand")))
                .endsWith("2 FS-100");
        assertThatThrownBy(() -> radiator("PR-22-600-2100-WS").with("FloorStand"))
                .hasMessageContaining("Length is 2100 mm");
    }

    @Test
    void toolsAndManualsComeInAnyNumber() {
        assertThat(CompositionTest.order(
                        radiator("PR-11-300-400-WS").with("VentKey", 7).with("Manual")))
                .endsWith("7 VK-1, 1 MN-1");
    }

    @Test
    void theValveComesFromAnotherMakersCatalogue() {
        assertThat(radiator("PR-11-300-400-WS")
                        .with("AngleValve")
                        .billOfMaterials()
                        .lines())
                .extracting(line -> line.article().orElseThrow().number(), BillOfMaterials.Line::manufacturer)
                .contains(tuple("TV-1050", "Example Valves"), tuple("WB-300", "Example Heating"));
    }

    @Test
    void bracketsHavePositionsOnTheRadiator() {
        Offer.Item bracket = (Offer.Item)
                radiator("PR-11-300-2000-WS").offers().get(0).members().get(0);

        assertThat(bracket.goods().orElseThrow().positions())
                .extracting(frame -> frame.origin().x())
                .containsExactly(-0.9, 0.0, 0.9);
    }
}

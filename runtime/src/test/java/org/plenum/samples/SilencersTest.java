package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import java.math.BigInteger;
import org.junit.jupiter.api.Test;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.SystemState;
import org.plenum.selection.Count;

class SilencersTest {
    private static final Catalogue SILENCERS = Samples.read("silencers.xml");
    private final Selection sized = choose(SILENCERS, "Width=900", "Height=600", "Length=1500", "Splitters=3");

    /** The rules tie the properties into groups that are independent of each other, so the groups' counts multiply. */
    @Test
    void moreThanTenToTheSixteenthAreCountedExactly() {
        long lengths = 501;
        long surfaces = 2 * (1 + 6) + 1; // Two metals are bare or in six colours; stainless steel is bare.
        long splitters = 3 * 2;
        long joints = 2 * 4 * 4 + 3 * 3; // Class D has no plain end.
        long ends = 51 * 51 + 2 * 21 * 51; // A door leaves 21 of the 51 extensions on its side.
        long expected = crossSections() * lengths * surfaces * splitters * joints * ends;

        assertThat(expected).isGreaterThan(10_000_000_000_000_000L);
        assertThat(SILENCERS.select().count()).isEqualTo(new Count(BigInteger.valueOf(expected), true));
    }

    private static long crossSections() {
        long count = 0;
        for (int width = 200; width <= 2400; width += 5) {
            for (int thickness = 100; thickness <= 300; thickness += 100) {
                for (int splitters = 1; splitters <= 12; splitters++) {
                    double airway = (double) width / splitters - thickness;
                    for (int height = 200; height <= 1800 && airway >= 50 && airway <= 200; height += 5) {
                        count += width <= 1000 && height <= 1000 ? 4 : 3;
                    }
                }
            }
        }
        return count;
    }

    @Test
    void theWidthDecidesHowManySplittersFit() {
        // Each splitter of 200 mm takes 250 to 400 mm with its airway.
        assertThat(choose(SILENCERS, "Width=1600", "SplitterThickness=200")
                        .options()
                        .get("Splitters"))
                .containsExactly("4", "5", "6");
    }

    @Test
    void lossesFollowFromTheAirways() {
        // Three airways of 100 x 600 mm, so 10 m/s; zeta = 0.1 + (2/3)^2 + 0.03 x 1500 / 171.43 = 0.80694.
        SystemState state = state("VolumeFlow=6480", "Frequency=250");

        assertThat(calculated(sized.product(), "Velocity", state)).isCloseTo(10, within(1e-9));
        assertThat(calculated(sized.product(), "PressureLoss", state)).isCloseTo(48.417, within(1e-3));
        assertThat(calculated(sized.product(), "InsertionLoss", state)).isCloseTo(15 * 1.5, within(1e-9));
    }

    @Test
    void theDampingThatIsNeededDecidesTheLength() {
        // 30 dB at 15 dB for each metre.
        Product silencer = choose(
                        SILENCERS, "Width=900", "Height=600", "Splitters=3", "SplitterThickness=200", "Facing=fabric")
                .smallestMeeting("InsertionLoss >= 30 dB", state("Frequency=250"));

        assertThat(silencer.name("en")).isEqualTo("Splitter silencer 900 x 600 x 2000, 3 x 200");
        assertThat(silencer.name("de")).isEqualTo("Kulissenschalldämpfer 900 x 600 x 2000, 3 x 200");
    }

    @Test
    void anArticleNumberLeadsBackToItsOneProduct() {
        assertThat(SILENCERS.article("SS-900x600x1500-3x200-G100-FaRC-G0-G0-N-7016"))
                .isEqualTo(sized.with("Colour", "RAL 7016").product());
    }
}

package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;

class FireDampersTest {
    private static final Catalogue DAMPERS = Samples.read("fire-dampers.xml");

    @Test
    void choosingTheShapeFirstRemovesActuators() {
        assertThat(choose(DAMPERS, "Shape=round").options().get("Actuator"))
                .containsExactly("manual", "compact-24", "spring-24", "spring-230");
        assertThat(choose(DAMPERS, "Shape=rectangular").options().get("Actuator"))
                .containsExactly("manual", "spring-24", "spring-230", "ex-230", "pneumatic");
    }

    @ParameterizedTest
    @CsvSource({"pneumatic, 702, rectangular", "ex-230, 351, rectangular", "compact-24, 6, round"})
    void choosingTheActuatorFirstRemovesAShape(String actuator, String count, String shape) {
        Selection left = choose(DAMPERS, "Actuator=" + actuator);

        assertThat(left.count()).hasToString(count);
        assertThat(left.products(1000))
                .extracting(product -> product.selection().get("Shape"))
                .containsOnly(shape);
    }

    @Test
    void aRefusalNamesBothChoices() {
        assertThatThrownBy(() -> choose(DAMPERS, "Shape=round", "Actuator=pneumatic"))
                .hasMessageContainingAll("Shape", "round", "Actuator", "pneumatic");
    }

    @Test
    void indexesRuleAndFunctionTogetherGiveAnExactCount() {
        // Three actuators suit every size at both temperatures. The compact one suits six round sizes, and a
        // rectangular damper has three more pairs of actuator and temperature.
        int round = 9 * 3 * 2 + 6;
        int rectangular = 27 * 13 * (3 * 2 + 3);

        assertThat(DAMPERS.select().count()).hasToString(String.valueOf(round + rectangular));
    }

    @Test
    void aDamperAndItsActuatorAreOneArticleOrTwo() {
        Selection round = choose(DAMPERS, "Diameter=200");

        assertThat(round.with("Actuator", "manual").product().articles())
                .extracting(Article::number)
                .containsExactly("FR-200-72-M");
        assertThat(round.with("Actuator", "Federrücklauf, 24 V").product().articles())
                .extracting(Article::number, article -> article.name().in("de"))
                .containsExactly(tuple("FR-200-72", "Klappe"), tuple("FA-SPRING-24", "Antrieb"));
    }

    @Test
    void theBladeNarrowsThePassage() {
        // 0.4 x 0.275 m2 are free, so 1980 m3/h pass at 5 m/s and lose 0.35 x 15 Pa.
        Product damper =
                choose(DAMPERS, "Width=400", "Height=300", "Actuator=manual").product();

        assertThat(calculated(damper, "PressureLoss", state("VolumeFlow=1980"))).isCloseTo(5.25, within(1e-9));
    }
}

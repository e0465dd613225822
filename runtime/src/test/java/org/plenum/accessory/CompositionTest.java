package org.plenum.accessory;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Sketch;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.SystemState;

class CompositionTest {
    private static final String SERIES = """
            <class id='Box'>
              <property id='Size' role='selection' type='integer'/>
              <property id='Load' role='bss' unit='W'/>
              <property id='Heat' role='dynamic' unit='W'><parameter property='Load'/></property>
            </class>
            <series id='Box' class='Box'>
              <selection><choose property='Size' values='1..4'/></selection>
              <article number='B-{Size}'/>
              <function property='Heat'><formula>Load * Size</formula></function>
              %s
            </series>""";

    @TempDir
    Path folder;

    private Composition box(int size, String tree, SystemState state) {
        Catalogue catalogue = Sketch.read(folder, SERIES.formatted("<accessories>" + tree + "</accessories>"));
        return Composition.of(catalogue.article("B-" + size), state);
    }

    private Composition box(int size, String tree) {
        return box(size, tree, SystemState.EMPTY);
    }

    private static String item(String id, String attributes, String inside) {
        return "<accessory id='%s' %s><article number='%s'/>%s</accessory>".formatted(id, attributes, id, inside);
    }

    private static String items(String... ids) {
        return Stream.of(ids).map(id -> item(id, "", "")).collect(joining());
    }

    static String order(Composition composition) {
        return composition.billOfMaterials().lines().stream()
                .map(line ->
                        line.quantity() + " " + line.article().orElseThrow().number())
                .collect(joining(", "));
    }

    @Test
    void aGroupKeepsItsLeastAndItsMost() {
        Composition box = box(1, "<group id='G' least='2' most='3'>" + items("a", "b", "c", "d") + "</group>");

        assertThat(box.with("b").lacking()).containsExactly("G needs 1 more of a, c and d.");
        assertThatThrownBy(box::billOfMaterials).hasMessage("G needs 2 of a, b, c and d.");
        assertThat(order(box.with("d").with("b"))).isEqualTo("1 B-1, 1 b, 1 d");
        assertThatThrownBy(() -> box.with("a").with("b").with("c").with("d"))
                .hasMessageContaining("G allows at most 3");
    }

    @Test
    void aGroupInAGroupCountsAsOneMemberAndIsInForceOnceTaken() {
        Composition box = box(
                1,
                "<group id='G' most='1'>" + items("a") + "<group id='Pair' least='2'>" + items("b", "c")
                        + "</group></group>");

        assertThat(order(box)).isEqualTo("1 B-1");
        assertThat(order(box.with("b"))).isEqualTo("1 B-1, 1 b, 1 c");
        assertThatThrownBy(() -> box.with("b").with("a")).hasMessageContaining("has a and Pair");
    }

    @Test
    void multipliersMultiplyDownTheTree() {
        Composition box = box(
                3,
                item("rail", "quantity='Size - 1'", item("clip", "quantity='free'", item("pin", "quantity='4'", ""))));

        assertThat(order(box.with("clip", 5).with("pin"))).isEqualTo("1 B-3, 2 rail, 10 clip, 40 pin");
        assertThatThrownBy(() -> box.with("rail", 3)).hasMessage("the catalogue fixes the number of rail at 2.");
        assertThatThrownBy(() -> box.with("clip", 0)).hasMessageContaining("at least 1");
    }

    @Test
    void aComposedProductIsOrderedAsItsPartsWithEachArticleOnce() {
        String parts = "<group id='Parts' least='all'>" + item("lid", "", "<condition>Size > 1</condition>")
                + "<accessory id='kit' quantity='2'><group id='In' least='all'>"
                + item("bolt", "quantity='3' pack='4'", "") + "</group></accessory>"
                + item("bolt", "pack='4'", "") + "</group>";

        assertThat(order(box(1, parts))).isEqualTo("1 B-1, 7 bolt");
        assertThat(order(box(2, parts))).isEqualTo("1 B-2, 1 lid, 7 bolt");
        assertThat(box(1, parts).billOfMaterials().lines().get(1).packs()).isEqualTo(2);
        assertThatThrownBy(() -> box(1, parts.replace("'kit'", "'k'").replace("'lid'", "'k2'"))
                        .with("nut"))
                .hasMessageContaining("no accessory 'nut'");
    }

    @ParameterizedTest(name = "size {0} under {1} W: {2}")
    @CsvSource({"1, 10, false", "2, 10, true", "2, 60, false", "3, 30, true", "3, 40, false", "4, 99, true"})
    void conditionsOfOneIdAllHoldAndAnyIdIsEnough(int size, String load, boolean usable) {
        String conditions = "<condition id='a'>Size >= 2</condition><condition id='b'>Size == 4</condition>"
                + "<condition id='a'>Heat &lt;= 100</condition>";

        Offer offer = box(size, item("fan", "", conditions), SystemState.of("Load", load))
                .offers()
                .get(0);

        assertThat(offer.obstacle().isEmpty()).isEqualTo(usable);
    }

    @Test
    void aRefusalGivesTheConditionAndTheValue() {
        Composition box =
                box(2, item("fan", "", "<condition>Heat &lt;= 100</condition>"), SystemState.of("Load", "0.06 kW"));

        assertThatThrownBy(() -> box.with("fan"))
                .hasMessage("fan cannot be used: it needs Heat <= 100 (Heat is 120 W).");
    }

    @Test
    void anUnknownStateDecidesNothing() {
        String tree = "<group id='G' least='1'>" + item("fan", "", "<condition>Load > 5</condition>") + items("vent")
                + "</group>";

        assertThat(box(1, tree).lacking()).singleElement().asString().contains("the state lacks Load");
        assertThat(order(box(1, tree, SystemState.of("Load", "1")))).isEqualTo("1 B-1, 1 vent");
    }

    @Test
    void aPartThatMayBeNeededKeepsTheBillOpen() {
        String tree = "<group id='G' least='all'>" + item("fan", "", "<condition>Load > 5</condition>") + items("vent")
                + "</group>";

        assertThatThrownBy(box(1, tree)::billOfMaterials).hasMessageContaining("the state lacks Load");
        assertThat(order(box(1, tree, SystemState.of("Load", "9")))).isEqualTo("1 B-1, 1 fan, 1 vent");
    }

    @Test
    void anAccessoryWhoseOwnGroupCannotBeFilledIsNotOffered() {
        String tree = item(
                "hood",
                "",
                "<group id='G' least='1'>" + item("hinge", "", "<condition>Size > 3</condition>") + "</group>");

        assertThatThrownBy(() -> box(1, tree).with("hood")).hasMessageContaining("hood/hinge: it needs Size > 3");
        assertThat(order(box(4, tree).with("hood"))).isEqualTo("1 B-4, 1 hood, 1 hinge");
    }

    @Test
    void aProductOfAnotherCatalogueBringsItsOwnTree() {
        Sketch.write(
                folder,
                "other",
                SERIES.replace("B-", "O-")
                        .formatted("<accessories><group id='G' least='all'>" + item("seal", "quantity='Size'", "")
                                + "</group></accessories>"));

        Composition box = box(
                2,
                "<accessory id='inner' quantity='2'><product catalogue='other' file='other.xml' Size='{Size + 1}'/></accessory>");

        assertThat(order(box.with("inner"))).isEqualTo("1 B-2, 2 O-3, 6 seal");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "catalogue='gone' file='gone.xml' Size='1' | there is no file 'gone.xml'",
                "catalogue='else' file='sketch.xml' Size='1' | sketch.xml is the catalogue 'sketch', not 'else'",
                "Size='9' | '9'",
                "Size='{Size}' | accessories of each other in a cycle"
            })
    void aBrokenReferenceCostsOnlyItsAccessory(String reference, String reason) {
        Composition box = box(1, "<accessory id='inner'><product " + reference + "/></accessory>" + items("key"));

        assertThatThrownBy(() -> box.with("inner"))
                .hasMessageContaining("sketch.xml:10")
                .hasMessageContaining(reason);
        assertThat(order(box.with("key"))).isEqualTo("1 B-1, 1 key");
    }

    @Test
    void aProductsOwnTreeTakesThePlaceOfTheSeries() {
        Catalogue catalogue = Sketch.read(
                folder,
                SERIES.formatted("<accessories>" + items("a") + "</accessories><when Size='2'><accessories>"
                        + items("b") + "</accessories></when>"));

        assertThat(catalogue.article("B-1").accessories())
                .extracting(Accessory::id)
                .containsExactly("a");
        assertThat(catalogue.article("B-2").accessories())
                .extracting(Accessory::id)
                .containsExactly("b");
    }
}

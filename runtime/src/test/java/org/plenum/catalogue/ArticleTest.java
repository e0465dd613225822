package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Sketch;

/** Article numbers, GTINs and descriptions (ISO 16757-1, 3.1 and 4.1). */
class ArticleTest {
    private static final String CLASS = """
            <class id='Flap'>
              <property id='Size' role='selection' unit='mm'/><property id='Drive' role='selection'/>
              <property id='Area' unit='m2'/>
            </class>
            """;
    private static final String TREE = """
            <selection><choose property='Size' values='100 | 200 | 1000'/><choose property='Drive' values='hand | motor'/></selection>
            """;

    @TempDir
    Path folder;

    @Test
    void numbersAndDescriptionsAreComputed() {
        Product product = series("""
                <formula property='Area'>Size * Size / 1e6</formula>
                <article number='FD-{Size}-{UPPER(SUBSTRING(Drive, 1, 1))}'><otherNumber scheme='Trade' number='7{Size}'/></article>
                <description>Damper of {Area} m2, {{{Drive}}}</description>
                <description lang='de'>Klappe mit {Area} m2</description>
                """).article("fd-200-m");

        assertThat(product.articles()).singleElement().satisfies(article -> {
            assertThat(article.number()).isEqualTo("FD-200-M");
            assertThat(article.otherNumbers()).isEqualTo(Map.of("Trade", "7200"));
        });
        assertThat(product.description("en")).contains("Damper of 0.04 m2, {motor}");
        assertThat(product.description("de")).contains("Klappe mit 0.04 m2");
    }

    @Test
    void aDamperAndItsActuatorMayBeTwoArticles() {
        Catalogue catalogue = series("""
                <article number='FD-{Size}'/>
                <when Drive='motor'><article number='FD-{Size}'/><article number='M-24'/></when>
                """);

        assertThat(catalogue.select().withArticle("FD-100").count()).hasToString("2");
        assertThat(catalogue
                        .select()
                        .withArticle("M-24")
                        .with("Size", "200")
                        .product()
                        .articles())
                .extracting(Article::number)
                .containsExactly("FD-200", "M-24");
    }

    @Test
    void aNumberIsFoundInWhicheverArticleItStands() {
        Catalogue catalogue = series("<article number='P{Size}'/><article number='P{Size / 10}'/>");

        assertThat(catalogue.select().withArticle("P100").products(10))
                .extracting(product -> product.selection().get("Size"))
                .containsExactly("100", "100", "1000", "1000");
    }

    @Test
    void aProductThatHasTheNumberTwiceCountsOnce() {
        Catalogue catalogue = series("""
                <article number='{Size}{Drive}'><otherNumber scheme='Trade' number='{Size}{Drive}'/></article>
                """);

        assertThat(catalogue.select().withArticle("200hand").count()).hasToString("1");
    }

    @Test
    void sharedDataThatReachesAProductTwiceCountsOnce() {
        Catalogue catalogue = Sketch.read(folder, CLASS + """
                <shared id='kit'><article number='KIT'/><description>One text for many.</description></shared>
                <series id='S' class='Flap'>%s
                  <when Size='100'><use shared='kit'/></when><when Drive='hand'><use shared='kit'/></when>
                </series>
                """.formatted(TREE));

        assertThat(catalogue.select().withArticle("KIT").products(10))
                .hasSize(4)
                .allSatisfy(product -> assertThat(product.description("en")).contains("One text for many."));
    }

    @Test
    void aNumberThatMoreSpecificDataReplacesIsNotFound() {
        Catalogue catalogue = series("""
                <article number='FD-{Size}-{Drive}'/>
                <indexes columns='Size; Drive; article'>
                  100;      ;
                  200; hand ; SPECIAL
                  200; motor;
                </indexes>
                """);

        assertThat(catalogue.article("special").selection()).isEqualTo(Map.of("Size", "200", "Drive", "hand"));
        assertThat(catalogue.article("FD-200-motor").selection()).containsEntry("Drive", "motor");
        assertThatThrownBy(() -> catalogue.article("FD-200-hand"))
                .hasMessage("no product has the article number or GTIN 'FD-200-hand'.");
        assertThatThrownBy(() -> catalogue.select().with("Size", "100").withArticle("SPECIAL"))
                .hasMessage("no product has article SPECIAL together with Size=100.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9520000000028", "09520000000028", " 9 520000 000028 "})
    void aGtinIsFoundAsItIsPrinted(String gtin) {
        Catalogue catalogue = series("""
                <indexes columns='Size; Drive; article; gtin'>
                  100; hand ; A; 9520000000011
                  100; motor; B; 9520000000028
                </indexes>
                """);

        assertThat(catalogue.article(gtin).articles())
                .extracting(Article::number)
                .containsExactly("B");
    }

    @Test
    void aNumberIsFoundAmongTenQuadrillionProducts() {
        Catalogue catalogue = Sketch.read(
                folder,
                "<class id='Huge'>" + eight("<property id='P%d' role='selection' type='integer'/>") + "</class>"
                        + "<series id='S' class='Huge'><selection>" + eight("<choose property='P%d' values='1..100'/>")
                        + "</selection><article number='H" + eight("-{P%d}") + "'/>"
                        + "<when " + eight("P%d='7' ")
                        + "><article number='Lucky' gtin='9520000000035'/></when></series>");

        assertThat(catalogue.select().count()).hasToString("1" + "0".repeat(16));
        assertThat(catalogue.article("H-1-10-100-4-55-6-77-8").selection().values())
                .containsExactly("1", "10", "100", "4", "55", "6", "77", "8");
        assertThat(catalogue.article("9520000000035").selection().values()).containsOnly("7");
        assertThatThrownBy(() -> catalogue.article("H-1-10-101-4-55-6-77-8")).hasMessageContaining("no product has");
    }

    private Catalogue series(String data) {
        return Sketch.read(folder, CLASS + "<series id='S' class='Flap'>" + TREE + data + "</series>");
    }

    private static String eight(String format) {
        return IntStream.rangeClosed(1, 8).mapToObj(format::formatted).collect(Collectors.joining());
    }
}

package org.plenum.vdi;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;

class VdiFunctionsTest {
    private static final String RADIATORS = VdiFiles.text("radiators");
    private static final SystemState DESIGN = SystemState.of("SupplyTemperature", "55")
            .with("ReturnTemperature", "45")
            .with("RoomTemperature", "20");

    private VdiFiles files;

    @BeforeEach
    void start(@TempDir Path folder) {
        files = new VdiFiles(folder);
    }

    private static List<String> articles(Catalogue catalogue) {
        return catalogue.select().products(99).stream()
                .map(product -> product.articles().stream().map(Article::number).collect(joining("+")))
                .toList();
    }

    @Test
    void theMakersFunctionSaysWhichProductsExistAndGivesTheirArticles() {
        Catalogue catalogue = files.imported(files.write(RADIATORS));
        assertThat(articles(catalogue))
                .containsExactlyInAnyOrder(
                        "R11-04001-2",
                        "R11-08001-2",
                        "R22-06001-3",
                        "R22-08001-3",
                        "R22-11001-3",
                        "R22-06002-3+LACK",
                        "R22-08002-3+LACK",
                        "R22-11002-3+LACK");
        Product green = catalogue.article("R22-11002-3");
        assertThat(green.name("de")).isEqualTo("Kompakt Maler's Grün 22K 600 1100");
        assertThat(green.articles()).map(Article::gtin).containsExactly(Optional.empty(), Optional.of("9520000000011"));
        assertThat(catalogue
                        .select()
                        .with("Choice300", "Maler's Grün")
                        .options()
                        .get("Length"))
                .containsExactly("600", "800", "1100");
    }

    @Test
    void withTooManyCombinationsToTryAValueIsNotLostToTheFunctionsDefaults() {
        String options = Stream.of("160", "200", "250")
                .flatMap(type ->
                        IntStream.rangeClosed(1, 12).mapToObj(index -> type + ";" + index + ";v" + index + ";\n"))
                .collect(joining());
        String text = RADIATORS
                .replace("300;1;", options + "300;1;")
                .replace(";001001000000000000???", ";001001?????????000???")
                .replace("'001001000000000000~##", "'001001&000~##")
                .replace("~####',Farbe", "~####',REPLACE(VdiCString(XTGA,0,7,15),'???','001'),Farbe");
        Selection green = files.read(text).select().with("Choice300", "Maler's Grün");
        assertThat(green.options().get("Model")).containsExactly("22K 600");
        assertThat(green.with("Choice160", "v7").with("Choice200", "v2").count())
                .hasToString("36");
    }

    @Test
    void aRadiatorHasItsOutputAndTheMakersPressureLoss() {
        Catalogue catalogue = files.read(RADIATORS);
        assertThat(files.warnings()).singleElement().asString().contains("sheet 6 is not checked");
        double excess = 10 / Math.log(35.0 / 25);
        double output = 500 * 0.8 * Math.pow(excess / (10 / Math.log(55.0 / 45)), 1.3);
        Performance run = catalogue.article("R11-08001-2").at(DESIGN);
        assertThat(run.quantity("HeatOutput").value()).isCloseTo(output, within(1e-6));
        // Its second length has a Kv of 3.
        assertThat(run.quantity("PressureLoss").value())
                .isCloseTo(Math.pow(output / 41_870 * 3.6 / 3, 2) * 1e5, within(1e-6));
        assertThat(catalogue
                        .article("R22-11001-3")
                        .at(DESIGN)
                        .quantity("HeatOutput")
                        .value())
                .as("20 sections")
                .isCloseTo(2000 * Math.pow(excess / (20 / Math.log(70.0 / 50)), 1.25), within(1e-6));
        assertThatThrownBy(() -> catalogue.article("R22-11001-3").at(DESIGN.with("ReturnTemperature", "54.5")))
                .hasMessageContaining("Zu viel Wasser");
    }

    @Test
    void aFunctionThatDoesNotCompileCostsOnlyItself() {
        Catalogue catalogue = files.read(RADIATORS.replace("dpW_H=(MpW_H", "dpW_H=(Strom"));
        assertThat(files.warnings())
                .anyMatch(warning -> warning.startsWith(
                        VdiFiles.lineOf("dpW_H=", RADIATORS) + ": the function PART06_Druckdifferenz is left out"));
        assertThat(catalogue.article("R11-08001-2").functions())
                .map(function -> function.property().id())
                .containsExactly("HeatOutput", "MassFlow");
    }

    @Test
    void aFunctionThatFailsCostsOnlyTheProductsForWhichItDoes() {
        Catalogue catalogue = files.read(RADIATORS.replace("TGA_810=2;", "TGA_810=2/(Laenge-1);"));
        assertThat(files.warnings())
                .anyMatch(warning ->
                        warning.startsWith(VdiFiles.lineOf("TGA_810=2", RADIATORS) + ": products are left out"));
        assertThat(articles(catalogue)).hasSize(7).noneMatch(article -> article.startsWith("R22-06002"));
    }

    @Test
    void aGroupWithoutProductRecordsIsComputedAllTheSame() {
        assertThat(articles(files.read(RADIATORS.substring(0, RADIATORS.indexOf("800;1;")))))
                .hasSize(8)
                .contains("R11-04001-2");
    }
}

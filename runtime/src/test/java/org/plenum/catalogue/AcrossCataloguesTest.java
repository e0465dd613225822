package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.Sketch;

/** One search over two makers' catalogues that share a dictionary (ISO 16757-1, 3.7; Guide 77-2). */
class AcrossCataloguesTest {
    private Selection all;

    @BeforeEach
    void read(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("trade.xml"), """
                <dictionary xmlns='urn:plenum:iso16757' format='1' id='trade' version='1' date='2026-01-01' supplier='Trade'>
                  <category id='Safety'/><category id='FireSafety' isA='Safety'/>
                  <class id='Closure'>
                    <property id='Medium' role='class-selector'>
                      <code value='air'><name lang='de'>Luft</name></code><code value='water'/>
                    </property>
                    <property id='Bore' role='selection' unit='mm'/>
                  </class>
                  <class id='Flap' isA='Closure'><selector property='Medium' value='air'/></class>
                  <class id='FireFlap' isA='Flap' categories='FireSafety'/>
                  <class id='Cock' isA='Closure'><selector property='Medium' value='water'/></class>
                </dictionary>
                """);
        Path north = Sketch.write(folder, "north", """
                <import file='trade.xml'/>
                <class id='NorthFlap' isA='FireFlap'><property id='Model' role='selection' type='integer'/></class>
                <series id='Fire' class='NorthFlap'>
                  <selection><choose property='Bore' values='100 | 200'/><choose property='Model' values='1 | 2'/></selection>
                </series>
                <series id='Ball' class='Cock'><selection><choose property='Bore' values='15 | 100'/></selection></series>
                """);
        Path south = Sketch.write(folder, "south", """
                <import file='trade.xml'/>
                <class id='SouthFlap' isA='Flap'><property id='Model' role='selection'/></class>
                <series id='Fixed' class='SouthFlap'>
                  <selection><choose property='Model' values='K | L'/></selection>
                  <values Bore='160'/>
                </series>
                <series id='Sized' class='SouthFlap'>
                  <selection><choose property='Model' values='M | N'/></selection>
                  <when Model='M'><values Bore='200'/></when><when Model='N'><values Bore='250'/></when>
                </series>
                """);
        all = Selection.of(List.of(Catalogues.read(north), Catalogues.read(south)));
    }

    @Test
    void aSearchOnAClassCoversItsSubclasses() {
        assertThat(all.ofClass("Closure").count()).hasToString("10");
        assertThat(all.ofClass("flap").series()).extracting(Series::id).containsExactly("Fire", "Fixed", "Sized");
        assertThatThrownBy(() -> all.ofClass("Flop")).hasMessageContainingAll("no product is of class 'Flop'", "Flap");
    }

    @Test
    void aCategoryCoversThoseBelowIt() {
        assertThat(all.ofClass("Safety").series()).extracting(Series::id).containsExactly("Fire");
        assertThatThrownBy(() -> all.ofClass("Safety").with("Bore", "15"))
                .hasMessageContaining("Bore=15 together with class Safety");
    }

    @Test
    void aClassSelectorSearchesAcrossTheTree() {
        assertThat(all.options()).containsEntry("Medium", List.of("air", "water"));
        assertThat(all.with("Medium", "water").series()).extracting(Series::id).containsExactly("Ball");
        assertThat(all.with("Medium", "Luft").count()).hasToString("8");
        assertThat(all.with("Medium", "air").options()).doesNotContainKey("Medium");
    }

    @Test
    void cataloguesAndSeriesAreChosenLikeProperties() {
        assertThat(all.options()).containsEntry("Catalogue", List.of("north", "south"));
        assertThat(all.with("Catalogue", "north").options()).containsEntry("Series", List.of("Fire", "Ball"));
        assertThat(all.with("Series", "ball").options()).containsOnlyKeys("Bore");
    }

    @Test
    void theNumbersOfAllMakersAreOfferedInOneOrder() {
        assertThat(all.options()).containsEntry("Bore", List.of("15", "100", "160", "200", "250"));
    }

    @Test
    void aSelectionValueThatTheCatalogueGivesIsFoundLikeOneThatIsChosen() {
        assertThat(all.with("Bore", "0.16 m").series()).extracting(Series::id).containsExactly("Fixed");
        assertThat(all.with("Bore", "200").products(10))
                .extracting(product -> product.name("en"))
                .containsExactly("Fire 200 1", "Fire 200 2", "Sized M");
        assertThat(all.with("Catalogue", "south").with("Bore", "250").product().selection())
                .containsEntry("Model", "N");
    }

    @Test
    void aNameThatIsANumberForOneMakerMayBeAWordForAnother() {
        assertThat(all.with("Model", "K").product().catalogue().metadata().id()).isEqualTo("south");
        assertThatThrownBy(() -> all.with("Model", "Z")).hasMessageContaining("It can be 1, 2, K, L, M, N.");
    }
}

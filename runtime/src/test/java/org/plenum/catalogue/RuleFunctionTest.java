package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Page;
import org.plenum.Sketch;

/** The maker's function that completes a product index (ISO 16757-1, 4.1). */
class RuleFunctionTest {
    private static final String COLOURS = """
            <class id='Thing'><property id='Body' role='selection'/><property id='Trim' role='selection'/></class>
            <series id='S' class='Thing'>
              <selection>
                <choose property='Body' values='red | green | brown'/>
                <choose property='Trim' values='yellow | blue | violet | white'/>
              </selection>
              <library>
                logical function Matches (string Body INOUT, string Trim INOUT)
                  if (Body == '') Body = 'brown'
                  if (Trim == '' .and. Body == 'green') Trim = 'blue'
                  if (Trim == '') Trim = 'yellow'
                  Matches = Body == 'brown' .and. Trim /= 'violet'
                  if (Body == 'red') Matches = Trim == 'yellow'
                  if (Body == 'green') Matches = Trim == 'blue'
                end function Matches
              </library>
              <rule name='colours must match'><completes function='Matches'/></rule>
            </series>
            """;

    /** 200 x 200 sizes, of which those exist whose sides add up to at most 150. */
    private static final String SIZES = """
            <class id='Thing'>
              <property id='Width' role='selection' type='integer'/>
              <property id='Height' role='selection' type='integer'/>
              <property id='Finish' role='selection'/>
            </class>
            <series id='S' class='Thing'>
              <selection>
                <choose property='Width' values='1..200'/>
                <choose property='Height' values='1..200'/>
                <choose property='Finish' values='plain | coated'/>
              </selection>
              <library>
                logical function Fits (string Width INOUT, string Height INOUT)
                  if (Width == '') Width = '1'
                  if (Height == '') Height = '1'
                  Fits = 150 >= INT(Width) + INT(Height)
                end function Fits
              </library>
              <rule name='it must fit the press'><completes function='Fits'/></rule>
              <rule name='coated ones are high'><if Finish='coated'/><then Height='100..'/></rule>
              <article number='{Width}x{Height}-{Finish}'/>
            </series>
            """;

    @TempDir
    Path folder;

    @Test
    void redGoesWithYellowGreenWithBlueAndBrownWithAnythingButViolet() {
        Selection all = Sketch.read(folder, COLOURS).select();

        assertThat(all.products(100))
                .extracting(product -> product.name("en"))
                .containsExactly("S red yellow", "S green blue", "S brown yellow", "S brown blue", "S brown white");
        assertThat(all.count()).hasToString("5");
        assertThat(all.options()).containsEntry("Trim", List.of("yellow", "blue", "white"));
        assertThat(all.with("Body", "red").product().selection()).containsEntry("Trim", "yellow");
        assertThatThrownBy(() -> all.with("Body", "red").with("Trim", "blue"))
                .hasMessageContaining("Trim=blue together with Body=red (colours must match)");
    }

    @Test
    void theManualsFunctionAllowsTwoPairs() throws IOException {
        String function = Page.named("selection.md").blocks("fortran").get(0);
        Selection all = Sketch.read(
                        folder, COLOURS.replaceFirst("(?s)logical function.*end function Matches", function))
                .select();
        assertThat(all.products(100))
                .extracting(product -> product.name("en"))
                .containsExactly("S red yellow", "S green blue");
    }

    @Test
    void aCountThatALargeFunctionMayLowerSaysAtMost() {
        Selection all = Sketch.read(folder, SIZES).select();

        assertThat(all.count().exact()).isFalse();
        assertThat(all.count()).hasToString("at most " + (200 * 200 + 200 * 101));
        assertThat(all.with("Width", "40").count()).hasToString(String.valueOf(110 + 11));
    }

    @Test
    void aLargeFunctionStillOffersNoDeadEnd() {
        Selection all = Sketch.read(folder, SIZES).select();

        assertThat(all.options()).containsEntry("Width", run(1, 149)).containsEntry("Height", run(1, 149));
        assertThat(all.with("Finish", "coated").options())
                .containsEntry("Width", run(1, 50))
                .containsEntry("Height", run(100, 149));
        assertThat(all.with("Width", "51").options()).containsEntry("Finish", List.of("plain"));
        assertThatThrownBy(() -> all.with("Width", "100").with("Height", "51"))
                .hasMessageContaining("Height=51 together with Width=100 (it must fit the press)");
    }

    @Test
    void aLargeFunctionDecidesWhichArticlesExist() {
        Catalogue catalogue = Sketch.read(folder, SIZES);

        assertThat(catalogue.article("30x120-coated").selection()).containsEntry("Height", "120");
        assertThatThrownBy(() -> catalogue.article("31x120-coated")).hasMessageContaining("no product has the article");
    }

    private static List<String> run(int first, int last) {
        return IntStream.rangeClosed(first, last).mapToObj(String::valueOf).toList();
    }
}

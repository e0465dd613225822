package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Sketch;

/** The selection tree, with the standard's own examples (ISO 16757-1, 4.2). */
class SelectionTest {
    private static final String PIPES = """
            <class id='Piping'>
              <property id='Kind' role='selection'>
                <code value='pipe'><name lang='de'>Rohr</name></code><code value='bend'/><code value='tee'/>
              </property>
              <property id='Diameter' role='selection' unit='mm'/>
              <property id='Length' role='selection' unit='mm'/>
              <property id='Angle' role='selection' unit='deg'/>
              <property id='Insulated' role='selection' type='boolean'/>
            </class>
            <series id='Copper' class='Piping'>
              <selection>
                <choose property='Kind'>
                  <case values='pipe'>
                    <choose property='Diameter' values='15 | 22 | 28'/>
                    <choose property='Length' values='1 m..3 m step 0.5 m' default='2000'/>
                    <choose property='Insulated' default='false'/>
                  </case>
                  <case values='bend | tee'>
                    <choose property='Diameter' values='12 | 15'/>
                    <choose property='Angle' values='45 | 90'/>
                  </case>
                </choose>
              </selection>
              <rule name='tees are square'><if Kind='tee'/><then Angle='90'/></rule>
            </series>
            """;

    @TempDir
    Path folder;

    @Test
    void anExclusiveProxyLeadsToPipeOrFitting() {
        Selection all = Sketch.read(folder, PIPES).select();

        assertThat(all.count()).hasToString(String.valueOf(3 * 5 * 2 + 2 * 2 + 2));
        assertThat(all.options()).containsExactly(entry("Kind", List.of("pipe", "bend", "tee")));
        assertThat(all.with("Kind", "pipe").options()).containsOnlyKeys("Diameter", "Length", "Insulated");
        assertThat(all.with("Kind", "bend").options()).containsOnlyKeys("Diameter", "Angle");
        assertThat(all.with("Kind", "tee").options()).containsEntry("Angle", List.of("90"));
    }

    @Test
    void aPropertyAtTwoPlacesHasTheValuesOfEach() {
        Selection all = Sketch.read(folder, PIPES).select();

        assertThat(all.with("Kind", "pipe").options()).containsEntry("Diameter", List.of("15", "22", "28"));
        assertThat(all.with("Kind", "bend").options()).containsEntry("Diameter", List.of("12", "15"));
        assertThat(all.with("Diameter", "12").options()).containsEntry("Kind", List.of("bend", "tee"));
    }

    @Test
    void aRefusalNamesTheChoicesThatConflictAndTheRule() {
        Selection tee =
                Sketch.read(folder, PIPES).select().with("Diameter", "15").with("Kind", "tee");

        assertThatThrownBy(() -> tee.with("Angle", "45"))
                .hasMessage("no product has Angle=45 together with Kind=tee (tees are square). "
                        + "With Kind=tee, Angle can be 90.");
        assertThatThrownBy(() -> tee.with("Length", "1000"))
                .hasMessageEndingWith("With Kind=tee, Length does not apply.");
        assertThatThrownBy(() -> tee.with("Angle", "60")).hasMessage("no product has Angle '60'. It can be 90.");
        assertThatThrownBy(() -> tee.with("Angel", "90")).hasMessageContainingAll("no selection property", "Angle");
        assertThatThrownBy(() -> tee.with("Length", "2 kg")).hasMessage("Length: 2 kg cannot be converted to mm.");
    }

    @Test
    void valuesAreTakenAsPeopleWriteThem() {
        Product pipe = Sketch.read(folder, PIPES)
                .select()
                .with(" kind", "ROHR")
                .with("DIAMETER", "22.0")
                .with("length", "2,5 m")
                .with("Insulated", "yes")
                .product();

        assertThat(pipe.selection())
                .isEqualTo(Map.of("Kind", "pipe", "Diameter", "22", "Length", "2500", "Insulated", "true"));
    }

    @Test
    void defaultsCompleteAProductButNeverDecideWhatApplies() {
        Selection all = Sketch.read(folder, PIPES).select();

        assertThat(all.with("Diameter", "28").product().selection())
                .isEqualTo(Map.of("Kind", "pipe", "Diameter", "28", "Length", "2000", "Insulated", "false"));
        assertThatThrownBy(all.with("Diameter", "15")::product)
                .hasMessage("several products fit. Choose Kind (pipe, bend, tee).");
    }

    @Test
    void aRoundDamperRulesOutAnActuatorAndTheActuatorTheShape() {
        Selection all = Sketch.read(folder, """
                <class id='Flap'><property id='Shape' role='selection'/><property id='Actuator' role='selection'/></class>
                <series id='F' class='Flap'>
                  <selection>
                    <choose property='Shape' values='round | square'/>
                    <choose property='Actuator' values='hand | motor | pneumatic'/>
                  </selection>
                  <rule name='no room for the cylinder'><never Shape='round' Actuator='pneumatic'/></rule>
                </series>
                """).select();

        assertThat(all.with("Shape", "round").options()).containsExactly(entry("Actuator", List.of("hand", "motor")));
        assertThat(all.with("Actuator", "pneumatic").options()).containsExactly(entry("Shape", List.of("square")));
    }

    @Test
    void theHeatPumpTreeOpensStepByStep() {
        Selection all = Sketch.read(folder, """
                <class id='Generator'>
                  <property id='Use' role='selection'/><property id='Type' role='selection'/>
                  <property id='Source' role='selection'/><property id='Mode' role='selection'/>
                  <property id='Extra' role='selection'/><property id='Construction' role='selection'/>
                  <property id='Place' role='selection'/><property id='Drive' role='selection'/>
                  <property id='Principle' role='selection'/>
                </class>
                <series id='HP' class='Generator'><selection>
                  <choose property='Use' values='heating | hot water'>
                    <choose property='Type' values='air-water | brine-water'>
                      <choose property='Source' values='outside air | ground'/>
                    </choose>
                    <choose property='Mode' values='monovalent | bivalent'>
                      <choose property='Extra' values='none | electric | gas'/>
                    </choose>
                    <choose property='Construction' values='compact | split'>
                      <choose property='Place' values='inside | outside'/>
                    </choose>
                    <choose property='Drive' values='electricity | gas'>
                      <choose property='Principle' values='compression | absorption'/>
                    </choose>
                  </choose>
                </selection></series>
                """).select();
        Selection heating = all.with("Use", "heating");

        assertThat(all.count()).hasToString(String.valueOf(2 * 4 * 6 * 4 * 4));
        assertThat(all.options()).containsOnlyKeys("Use");
        assertThat(heating.options().keySet()).containsExactly("Type", "Mode", "Construction", "Drive");
        assertThat(heating.with("Drive", "gas")
                        .with("Mode", "bivalent")
                        .options()
                        .keySet())
                .containsExactly("Type", "Extra", "Construction", "Principle");
    }

    @Test
    void productsComeInTheCataloguesOrderAPageAtATime() {
        Selection bends = Sketch.read(folder, PIPES).select().with("Kind", "bend");

        assertThat(bends.products(3))
                .extracting(product -> product.name("en"))
                .containsExactly("Copper bend 12 45", "Copper bend 12 90", "Copper bend 15 45");
        assertThat(bends.products(0)).isEmpty();
    }

    /** Few rows of a long list are read otherwise than many. The last row leaves its factor to the tree. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 16, 59})
    void aLongListOffersTheValuesOfTheRowsThatAreLeft(int factor) {
        String rows = IntStream.rangeClosed(1, 60)
                .boxed()
                .flatMap(number -> IntStream.rangeClosed(1, number)
                        .filter(one -> number % one == 0)
                        .mapToObj(one -> number + ";" + one + "\n"))
                .collect(Collectors.joining());
        Selection multiples = Sketch.read(folder, """
                <class id='Pair'>
                  <property id='Number' role='selection' type='integer'/><property id='Factor' role='selection' type='integer'/>
                </class>
                <series id='S' class='Pair'>
                  <selection><choose property='Number' values='0..60'/><choose property='Factor' values='1..60'/></selection>
                  <indexes columns='Number; Factor'>%s0;</indexes>
                </series>
                """.formatted(rows)).select().with("Factor", String.valueOf(factor));
        assertThat(multiples.count()).hasToString(String.valueOf(60 / factor + 1));
        assertThat(multiples.options().get("Number"))
                .isEqualTo(IntStream.rangeClosed(0, 60 / factor)
                        .mapToObj(i -> String.valueOf(i * factor))
                        .toList());
    }

    @Test
    void aSeriesWithoutASelectionIsOneProduct() {
        Selection all = Sketch.read(folder, "<class id='Key'/><series id='Vent key' class='Key'/>")
                .select();

        assertThat(all.count()).hasToString("1");
        assertThat(all.options()).isEmpty();
        assertThat(all.product().name("en")).isEqualTo("Vent key");
    }
}

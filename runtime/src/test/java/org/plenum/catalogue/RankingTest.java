package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.Sketch;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;

/** Selecting by performance (ISO 16757-1, 5). */
class RankingTest {
    private static final SystemState LOW = SystemState.of("SupplyTemperature", "55")
            .with("ReturnTemperature", "45")
            .with("RoomTemperature", "20");
    private static final String BLOWERS = """
            <class id='Blower'>
              <property id='Wheel' role='selection' type='integer'/><property id='Paint' role='selection'/>
              <property id='Weight' unit='kg'/><property id='Flow' role='bss' unit='m3/h'/>
              <property id='Rise' role='dynamic' unit='Pa'><parameter property='Flow'/></property>
              <property id='Noise' role='dynamic' unit='dB'><parameter property='Flow'/></property>
            </class>
            <series id='B' class='Blower'>
              <selection>
                <choose property='Wheel' values='1..4'/><choose property='Paint' values='red | grey' default='grey'/>
              </selection>
              <formula property='Weight'>10 * Wheel</formula>
              <function property='Rise'><table><axis>Flow / Wheel</axis><scale>Wheel</scale><rows>
                0 100
                100 0
              </rows></table></function>
              <function property='Noise'><script>
                real function Noise (real flow IN)
                  stop 'not measured'
                end function Noise
              </script></function>
            </series>
            """;

    @TempDir
    Path folder;

    @Test
    void aCallerThatCannotWaitIsToldWhatIsStillOpen() {
        Selection flat = radiators().with("Type", "11");
        List<Requirement> warm = all("HeatOutput>=600 W");

        // 27 lengths in four heights, and 17 in the fifth
        assertThat(flat.rank(warm, LOW, 125).fits())
                .isEqualTo(flat.rank(warm, LOW).fits());
        assertThatThrownBy(() -> flat.rank(warm, LOW, 124))
                .hasMessageContainingAll("more than 124", "Height", "Length")
                .hasMessageNotContaining("Type");
    }

    @Test
    void theHeatDemandDecidesARadiatorsLength() {
        Ranking ranking = radiators().with("Type", "11").with("Height", "300").rank(all("HeatOutput>=600 W"), LOW);

        double excess = 10 / Math.log(35.0 / 25) / (10 / Math.log(55.0 / 45));
        assertThat(ranking.best().selection()).containsEntry("Length", "2100");
        assertThat(ranking.fits().get(0).values().get(0).valueIn("W"))
                .isCloseTo(551 * 2.1 * Math.pow(excess, 1.2196), within(1e-6));
        assertThat(ranking.options().get("Length"))
                .startsWith("2100")
                .endsWith("3000")
                .hasSize(10);
    }

    @Test
    void severalMakersAreRankedTogetherEachInItsOwnUnits() {
        Catalogue other = Sketch.read(folder, """
                <series id='Column' class='Radiator'>
                  <selection><choose property='Length' values='500 | 1000'/></selection>
                  <function property='HeatOutput' unit='kW'>
                    <parameter property='SupplyTemperature' unit='K'/>
                    <formula>(SupplyTemperature - 273.15) * Length * 0.000011</formula>
                  </function>
                </series>
                """);
        Selection both = Selection.of(List.of(Catalogues.read(Sketch.sample("radiators.xml")), other));

        assertThat(both.with("Length", "1000")
                        .smallestMeeting("HeatOutput >= 0.6049 kW", LOW)
                        .series()
                        .id())
                .isEqualTo("Column");
        assertThat(both.rank(all("HeatOutput>=600"), LOW).options())
                .containsEntry("Catalogue", List.of("example-radiators", "sketch"));
    }

    @Test
    void aFitStandsForAllThatDifferOnlyInWhatDoesNotMatter() {
        Ranking ranking = blowers().rank(all("Rise >= 200"), SystemState.of("Flow", "50"));

        assertThat(ranking.fits())
                .extracting(fit -> fit.product().name("en") + ": " + fit.values() + " x " + fit.alike())
                .containsExactly("B 3 grey: [250 Pa] x 2", "B 4 grey: [350 Pa] x 2");
        assertThat(ranking.count()).hasToString("4");
        assertThat(ranking.leftOut()).as("the noise was never asked for").isEmpty();
    }

    @Test
    void onlyWhatTheRequirementDependsOnIsEvaluatedAmongTenQuadrillion() {
        String properties = eight("<property id='P%d' role='selection' type='integer'/>");
        Selection huge = Sketch.read(
                        folder, """
                <class id='Huge'>%s<property id='Flow' role='bss' unit='m3/h'/>
                  <property id='Loss' role='dynamic' unit='Pa'><parameter property='Flow'/></property>
                </class>
                <series id='S' class='Huge'><selection>%s</selection>
                  <function property='Loss'><formula>Flow / P5</formula></function>
                </series>
                """.formatted(properties, eight("<choose property='P%d' values='1..100'/>")))
                .select();

        Ranking ranking = huge.rank(all("Loss <= 25 Pa"), SystemState.of("Flow", "1000"));

        assertThat(ranking.fits()).hasSize(61);
        assertThat(ranking.best().selection()).containsEntry("P5", "40");
        assertThat(ranking.count()).hasToString("61" + "0".repeat(14));
    }

    @Test
    void productsThatCannotBeJudgedAreLeftOutWithTheReason() {
        Ranking ranking = blowers().rank(all("Rise > 0"), SystemState.of("Flow", "150"));

        assertThat(ranking.best().selection()).containsEntry("Wheel", "2");
        assertThat(ranking.leftOut()).singleElement().satisfies(out -> {
            assertThat(out.product().selection()).containsEntry("Wheel", "1");
            assertThat(out.reason()).contains("150 is outside the table of Rise, which covers 0 to 100");
        });
        assertThatThrownBy(() -> blowers().rank(all("Rise > 0"), SystemState.of("Flow", "401")))
                .hasMessageContainingAll("no product can be calculated in this state", "outside the table");
    }

    @Test
    void whenNothingFitsTheNearestIsNamed() {
        Ranking ranking = blowers().rank(all("Rise >= 1 kPa"), SystemState.of("Flow", "50"));

        assertThat(ranking.fits()).isEmpty();
        assertThat(ranking.count()).hasToString("0");
        assertThatThrownBy(ranking::best)
                .hasMessage("no product meets Rise >= 1 kPa. The nearest is B 4 grey, with 350 Pa against 1000 Pa.");
    }

    @Test
    void staticAndSelectionPropertiesCanBeRequiredWithoutAState() {
        assertThat(blowers()
                        .rank(all("Weight ≤ 30000 g", "wheel > 1"), SystemState.EMPTY)
                        .fits())
                .extracting(fit -> fit.product().selection().get("Wheel"))
                .containsExactly("3", "2");
    }

    @Test
    void aRequirementThatCannotBeJudgedIsRefused() {
        Selection all = blowers();
        SystemState flow = SystemState.of("Flow", "50");

        assertThatThrownBy(() -> all.smallestMeeting("Rise >= 1", SystemState.EMPTY))
                .hasMessageContaining("the state lacks Flow, on which Rise depends");
        assertThatThrownBy(() -> all.smallestMeeting("Rize >= 1", flow))
                .hasMessageContainingAll("no property 'Rize'", "Rise");
        assertThatThrownBy(() -> all.smallestMeeting("Rise >= 1 kg", flow))
                .hasMessage("Rise >= 1 kg: 1 kg cannot be converted to Pa.");
        assertThatThrownBy(() -> all.smallestMeeting("Paint = red", flow)).hasMessageContaining("is not a number");
        assertThatThrownBy(() -> all.smallestMeeting("Rise", flow)).hasMessageContaining("is not a requirement");
    }

    @Test
    void randomSeriesAreRankedAsBruteForceRanksThem() {
        int ranked = 0;
        for (int seed = 0; seed < 120; seed++) {
            RandomSeries series = new RandomSeries(seed, seed % 6 == 0);
            if (!series.products().isEmpty()) {
                ranked += compare(series, new Random(seed), "seed " + seed);
            }
        }
        assertThat(ranked).isGreaterThan(200);
    }

    /** Gain is the load plus a value that later layers replace; cost is the value of the tree's first property. */
    private int compare(RandomSeries series, Random random, String seed) {
        Map<String, String> some = series.products().get(0);
        String always = some.keySet().stream()
                .sorted()
                .filter(name -> series.products().stream().allMatch(product -> product.containsKey(name)))
                .findFirst()
                .orElseThrow();
        StringBuilder layers = new StringBuilder("<values Base='0'/>");
        ToIntFunction<Map<String, String>> base = product -> 0;
        for (var domain : series.domains().entrySet()) {
            String value = domain.getValue().stream().sorted().findFirst().orElseThrow();
            int given = random.nextInt(20);
            layers.append("<when %s='%s'><values Base='%d'/></when>".formatted(domain.getKey(), value, given));
            ToIntFunction<Map<String, String>> earlier = base;
            base = product -> value.equals(product.get(domain.getKey())) ? given : earlier.applyAsInt(product);
        }
        String xml = series.xml()
                .replace("</class>", """
                        <property id='Base' type='real'/><property id='Load' role='bss' type='real'/>
                        <property id='Gain' role='dynamic' type='real'><parameter property='Load'/></property></class>
                        """)
                .replace(
                        "</series>",
                        layers + "<function property='Gain'><formula>Load + Base</formula></function></series>");
        ToIntFunction<Map<String, String>> bases = base;
        List<List<Integer>> expected = series.products().stream()
                .map(product -> List.of(bases.applyAsInt(product) + 5, Integer.parseInt(product.get(always))))
                .filter(values -> values.get(0) >= 9 && values.get(1) <= 3)
                .sorted(Comparator.<List<Integer>>comparingInt(values -> values.get(0))
                        .thenComparingInt(values -> -values.get(1)))
                .toList();

        Ranking ranking =
                Sketch.read(folder, xml).select().rank(all("Gain >= 9", always + " <= 3"), SystemState.of("Load", "5"));

        List<List<Integer>> actual = new ArrayList<>();
        for (Ranking.Fit fit : ranking.fits()) {
            List<Integer> values =
                    fit.values().stream().map(value -> (int) value.value()).toList();
            assertThat(series.products()).as(seed).contains(fit.product().selection());
            assertThat(values.get(0))
                    .as(seed)
                    .isEqualTo(bases.applyAsInt(fit.product().selection()) + 5);
            IntStream.range(0, fit.alike().number().intValue()).forEach(unused -> actual.add(values));
        }
        assertThat(actual).as(seed).isEqualTo(expected);
        assertThat(ranking.count()).as(seed).hasToString(String.valueOf(expected.size()));
        return ranking.fits().size();
    }

    private Selection blowers() {
        return Sketch.read(folder, BLOWERS).select();
    }

    private static Selection radiators() {
        return Catalogues.read(Sketch.sample("radiators.xml")).select();
    }

    private static List<Requirement> all(String... requirements) {
        return Stream.of(requirements).map(Requirement::parse).toList();
    }

    private static String eight(String format) {
        return IntStream.rangeClosed(1, 8).mapToObj(format::formatted).collect(Collectors.joining());
    }

    @Test
    void aSeriesThatNeedsMoreOfTheStateIsLeftOutWithTheReason() {
        Selection both = Selection.of(List.of(
                Catalogues.read(Sketch.sample("heat-pumps.xml")), Catalogues.read(Sketch.sample("radiators.xml"))));
        SystemState water = SystemState.of("SupplyTemperature", "55")
                .with("ReturnTemperature", "45")
                .with("RoomTemperature", "20");

        Ranking ranking = both.rank(List.of(Requirement.parse("HeatOutput >= 1 kW")), water);

        assertThat(ranking.best().series().id()).isEqualTo("Panel");
        assertThat(ranking.leftOut())
                .isNotEmpty()
                .allSatisfy(out -> assertThat(out.reason()).contains("lacks SourceTemperature"));
    }

    @ParameterizedTest
    @CsvSource({"HeatOutput = 616 W, with 616.04585", "HeatOutput >= 2 kW, with 616 W against 2000 W."})
    void aNearMissShowsHowItMisses(String requirement, String shown) {
        Selection one = Catalogues.read(Sketch.sample("radiators.xml")).select().withArticle("PR-11-300-2100-WS");
        SystemState water = SystemState.of("SupplyTemperature", "55")
                .with("ReturnTemperature", "45")
                .with("RoomTemperature", "20");

        assertThatThrownBy(() -> one.smallestMeeting(requirement, water)).hasMessageContaining(shown);
    }
}

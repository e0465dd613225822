package org.plenum.cli;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Value;
import org.plenum.function.SystemState;
import org.plenum.units.Quantity;

/** Imports the Heat Pump Keymark table, and holds the result against the file as a few lines of code read it here. */
class KeymarkInterop {
    private static final Path TABLE = Path.of(System.getProperty("plenum.data"), "products/keymark-heat-pumps.csv");
    private static final Pattern CELL = Pattern.compile("\\G(\"(?:[^\"]|\"\")*+\"|[^,]*),");
    private static final Map<Integer, Map<String, String>> ROWS = new TreeMap<>();

    @TempDir
    static Path folder;

    private static Path file;
    private static JsonNode report;
    private static Catalogue catalogue;

    @BeforeAll
    static void importIt() throws IOException {
        List<String> lines = Files.readAllLines(TABLE);
        List<String> headings = cells(lines.get(0));
        for (int i = 1; i < lines.size(); i++) {
            List<String> cells = cells(lines.get(i));
            ROWS.put(i + 1, IntStream.range(0, headings.size()).boxed().collect(toMap(headings::get, cells::get)));
        }
        file = folder.resolve("keymark.xml");
        Path mapping = Run.ROOT.resolve("test-models/mappings/keymark-heat-pumps.xml");
        report = Run.of("import", TABLE, "--mapping", mapping, "-o", file, "--json")
                .done()
                .json();
        catalogue = Catalogues.read(file);
    }

    private static List<String> cells(String line) {
        return CELL.matcher(line + ",")
                .results()
                .map(cell -> cell.group(1)
                        .replaceAll("^\"|\"$", "")
                        .replace("\"\"", "\"")
                        .replaceAll("\\h+", " ")
                        .strip())
                .toList();
    }

    private static double number(Map<String, String> row, String column) {
        return Double.parseDouble(row.get(column));
    }

    @Test
    void everyRowIsImportedOrRepeatsOneThatIs() throws IOException {
        List<Integer> accounted = new ArrayList<>(Pattern.compile("<!-- row (\\d+) -->")
                .matcher(Files.readString(file))
                .results()
                .map(row -> Integer.valueOf(row.group(1)))
                .toList());
        Set<Integer> imported = Set.copyOf(accounted);
        Set<String> used = new HashSet<>(ROWS.get(2).keySet());
        report.get("unusedColumns").forEach(column -> used.remove(column.asText()));
        for (JsonNode row : report.get("leftOut")) {
            assertThat(row.get("cause").asText()).as(row.toString()).isEqualTo("repeated");
            int original = Integer.parseInt(row.get("reason").asText().replaceAll("\\D", ""));
            assertThat(imported.contains(original)).isTrue();
            used.forEach(column -> assertThat(ROWS.get(row.get("row").asInt()).get(column))
                    .isEqualTo(ROWS.get(original).get(column)));
            accounted.add(row.get("row").asInt());
        }

        assertThat(ROWS).hasSize(9966);
        assertThat(accounted.stream().sorted().toList()).isEqualTo(List.copyOf(ROWS.keySet()));
        long distinct = ROWS.values().stream()
                .map(row -> used.stream().map(row::get).toList())
                .distinct()
                .count();
        assertThat(catalogue.select().count().toString().replaceAll("\\D", "")).isEqualTo(String.valueOf(distinct));
    }

    @Test
    void itValidatesClean() {
        assertThat(Catalogues.validate(file)).isEmpty();
    }

    @Test
    void aHeatPumpIsChosenByItsOutputAtMinusSeven() {
        List<Map<String, String>> enough = ROWS.values().stream()
                .filter(row ->
                        row.get("types").matches("(Outdoor|Hybrid) Air/Water") && number(row, "p_th_minus7_h") >= 20.05)
                .toList();
        double least = enough.stream()
                .mapToDouble(row -> number(row, "p_th_minus7_h"))
                .min()
                .orElseThrow();
        SystemState state = SystemState.of("SourceTemperature", "-7").with("SupplyTemperature", "55");

        Product chosen = catalogue.select().smallestMeeting("HeatOutput >= 20.05 kW", state);

        assertThat(chosen.at(state).quantity("HeatOutput").valueIn("kW")).isCloseTo(least, within(1e-9));
        assertThat(enough).anySatisfy(row -> {
            assertThat(chosen.name("en")).isEqualTo(row.get("manufacturers") + " " + row.get("titel"));
            assertThat(chosen.at(state).quantity("ElectricalPower").valueIn("kW"))
                    .isCloseTo(least / number(row, "cop_minus7_h"), within(1e-9));
        });
    }

    @Test
    void theFirstRowHasItsFiguresInTheirUnits() {
        Product first = catalogue.select().with("Model", "Acond Aconomis N").product();
        SystemState state = SystemState.of("OutdoorTemperature", "-2.5").with("DesignSupplyTemperature", "35");

        assertThat(first.at(state).quantity("DeclaredOutput").valueIn("W"))
                .isCloseTo((6780 + 4050) / 2.0, within(1e-6));
        assertThat(first.value("RefrigerantMass").flatMap(Value::asQuantity)).contains(Quantity.of(0.45, "kg"));
        // The next row but one has "2,600 kg", which only the column's other cells show to be 2.6.
        assertThat(catalogue
                        .select()
                        .with("Model", "Acond Grandis-L16")
                        .product()
                        .value("RefrigerantMass")
                        .flatMap(Value::asQuantity))
                .contains(Quantity.of(2.6, "kg"));
    }
}

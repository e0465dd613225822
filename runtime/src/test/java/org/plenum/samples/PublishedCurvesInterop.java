package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.Table;

/** The samples that claim published curves have those, point for point, and no others. */
class PublishedCurvesInterop {
    private static final Pattern ROW = Pattern.compile("(.+),(pressure_rise_Pa|power_W),([^,]+),([^,]+)");

    /** The size is the first designation in the original's name: 80/115 in "IP-E 80/115-2,2/2". */
    private static final Pattern SIZE = Pattern.compile("\\d+(/1-\\d+|/\\d+)?");

    @ParameterizedTest
    @CsvSource({"pumps.xml, pump-curves.csv, ElectricalPower", "fans.xml, fan-curves.csv, ShaftPower"})
    void everyPointIsTheOriginals(String sample, String original, String power) throws IOException {
        Catalogue catalogue = Samples.read(sample);
        List<String> lines = Files.readAllLines(Path.of(System.getProperty("plenum.data"), "products", original));
        Map<List<Object>, Integer> published = new HashMap<>();

        for (String line : lines.subList(1, lines.size())) {
            Matcher row = ROW.matcher(line);
            assertThat(row.matches()).as(line).isTrue();
            String size = SIZE.matcher(row.group(1))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            Product product = choose(catalogue, "Size=" + size).product();
            String property = row.group(2).equals("power_W") ? power : "PressureRise";

            assertThat(calculated(product, property, state("VolumeFlow=" + row.group(3))))
                    .as(line)
                    .isCloseTo(Double.parseDouble(row.group(4)), within(1e-6));
            published.merge(List.of(size, property), 1, Integer::sum);
        }

        assertThat(pointsByCurve(catalogue)).isNotEmpty().isEqualTo(published);
    }

    private static Map<List<Object>, Integer> pointsByCurve(Catalogue catalogue) {
        Map<List<Object>, Integer> points = new HashMap<>();
        for (Product product : catalogue.select().products(1000)) {
            product.functions().forEach(function -> {
                if (function.implementation() instanceof Table table) {
                    points.put(
                            List.of(
                                    product.selection().get("Size"),
                                    function.property().id()),
                            table.rows().size());
                }
            });
        }
        return points;
    }
}

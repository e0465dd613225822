package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Value;
import org.plenum.function.Requirement;
import org.plenum.ifc.Model;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

class StoredFormTest {
    @ParameterizedTest
    @EnumSource
    void whatIsPlacedIsReadBack(IfcVersion version) {
        Model house = Samples.house(version);
        house.place(Samples.assorted("Tank", 2000)).in(house.space("Kitchen")).apply();
        house.place(Samples.radiator(1600))
                .in(house.space("Kitchen"))
                .inSystem("Heating")
                .at(Samples.DESIGN)
                .sizedFor(List.of(Requirement.parse("HeatOutput>=450 W")))
                .apply();

        assertRadiatorAndTank(Samples.text(house));
    }

    @Test
    void formatOneStaysReadable() throws IOException {
        assertRadiatorAndTank(formatOne());
    }

    @Test
    void theNumbersAndTheOrderOfEntitiesPlayNoPart() throws IOException {
        List<String> lines = new ArrayList<>(Pattern.compile("#(\\d+)(?=[=,)])")
                .matcher(formatOne())
                .replaceAll(number -> "#" + (9000 - Integer.parseInt(number.group(1))))
                .lines()
                .toList());
        Collections.reverse(lines.subList(lines.indexOf("DATA;") + 1, lines.lastIndexOf("ENDSEC;")));

        assertRadiatorAndTank(String.join("\n", lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'FormatVersion',$,IFCINTEGER(1) | 'FormatVersion',$,IFCINTEGER(2) | in format 2, but this release reads format 1
            ('Series',                      | ('Serie',                       | has lost the property Series
            'catalogue unit: kg/h'                    | 'catalogue unit: furlong'                 | furlong
            'catalogue unit: kg/h'                    | 'catalogue unit: W'                       | cannot be converted to W
            'text: 2%27                     | 'text: 2%z7                     | not URL-encoded
            HeatOutput >= 450 W             | warm enough                     | which is not a requirement
            """)
    void damagedOrNewerDataIsRefusedWithItsPlace(String written, String changed, String problem) throws IOException {
        Model model = Samples.model(formatOne().replace(written, changed));

        assertThatThrownBy(model::products)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("m.ifc", "#", problem);
    }

    /** Written when format 1 was new. It stands for users' models, so it is never made again. */
    private static String formatOne() throws IOException {
        return Files.readString(Samples.RESOURCES.resolve("stored-form-1.ifc"));
    }

    private static void assertRadiatorAndTank(String model) {
        List<PlacedProduct> products = Samples.model(model).products();
        assertThat(products).extracting(PlacedProduct::name).containsExactly("Panel radiator 1", "Tank 1");
        assertRadiator(products.get(0));
        assertTank(products.get(1).type());
    }

    private static void assertRadiator(PlacedProduct radiator) {
        assertThat(radiator.space().orElseThrow().longName()).isEqualTo("Kitchen");
        assertThat(radiator.system()).contains("Heating");
        assertThat(radiator.type().origin().catalogue()).isEqualTo("example-radiators");
        assertThat(radiator.type().origin().checksum()).matches("[0-9a-f]{64}");
        assertThat(radiator.type().selection())
                .containsExactly(
                        entry("Type", "11"),
                        entry("Height", "300"),
                        entry("Length", "1600"),
                        entry("Colour", "white"),
                        entry("Connection", "side"));
        assertThat(radiator.performance().state())
                .containsExactly(
                        entry("SupplyTemperature", measure(55, "°C")),
                        entry("ReturnTemperature", measure(45, "°C")),
                        entry("RoomTemperature", measure(20, "°C")));
        assertThat(radiator.performance().quantity("HeatOutput").valueIn("W")).isCloseTo(469.4, within(0.05));
        assertThat(radiator.performance().quantity("MassFlow").rounded()).isEqualTo("40.36 kg/h");
        assertThat(radiator.requirements()).containsExactly(Requirement.parse("HeatOutput >= 450 W"));
    }

    private static void assertTank(ProductType tank) {
        assertThat(tank.origin().manufacturer()).isEqualTo("Müller & O'Neill");
        assertThat(tank.articles())
                .extracting(
                        Article::number,
                        Article::gtin,
                        article -> article.name().in("en"))
                .containsExactly(
                        tuple("T-2000", Optional.of("9520000141004"), "Vessel"),
                        tuple("J-2000", Optional.empty(), "Jacket"));
        assertThat(tank.staticValues())
                .containsOnly(
                        entry("Label", new Value.Text("2'' \\ 🔥")),
                        entry("Insulated", new Value.Flag(true)),
                        entry("Coils", new Value.Whole(2, Unit.NONE)),
                        entry("Volume", measure(750, "l")),
                        entry("Hysteresis", measure(5, "K")),
                        entry("Noise", measure(31.5, "dB(A)")),
                        entry("Layers", new Value.Many(List.of(layer(3), layer(80)))));
    }

    private static Value layer(double millimetres) {
        return new Value.Block(Map.of("Thickness", measure(millimetres, "mm")));
    }

    private static Value measure(double value, String unit) {
        return new Value.Measure(Quantity.of(value, unit));
    }
}

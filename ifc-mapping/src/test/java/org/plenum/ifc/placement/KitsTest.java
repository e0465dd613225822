package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;

/** What is remembered of one product must not pass to the same product in another state. */
class KitsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"SupplyTemperature > 60", "HeatOutput > 600"})
    void anAccessoryThatDependsOnTheStateComesOnlyInThatState(String condition) throws IOException {
        String xml = Files.readString(
                        Path.of(System.getProperty("plenum.root"), "test-models/catalogues/radiators.xml"))
                .replace("<accessories>", """
                        <accessories><group id="Safety" least="all">
                          <accessory id="Guard"><condition>%s</condition><article number="G-1"/></accessory>
                        </group>""".formatted(condition));
        Product radiator = Catalogues.read(Files.writeString(folder.resolve("guarded.xml"), xml))
                .article("PR-11-300-1600-WS");
        Model model = Samples.house();

        List<Boolean> guarded = Stream.of("55", "90", "56")
                .map(supply -> model.place(radiator)
                        .in(model.space("Living room"))
                        .at(Samples.DESIGN.with("SupplyTemperature", supply))
                        .apply())
                .map(placed -> placed.accessories().stream()
                        .anyMatch(piece -> piece.path().equals("Guard")))
                .toList();

        assertThat(guarded).containsExactly(false, true, false);
    }
}

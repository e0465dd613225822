package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.plenum.samples.Samples.calculated;
import static org.plenum.samples.Samples.choose;
import static org.plenum.samples.Samples.state;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Dictionary;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.units.Unit;

/** Holds the examples and tables of docs/dictionary.md and docs/catalogue-format.md against the code. */
class FormatPagesTest {
    @Test
    void theExampleDictionaryServesItsCatalogue(@TempDir Path folder) throws IOException {
        List<String> files = found("(?s)```xml\n(.*?)```", section("dictionary.md", "Dictionary files"));
        Files.writeString(folder.resolve("tanks.xml"), files.get(0));
        Path catalogue = Files.writeString(folder.resolve("buffers.xml"), files.get(1));

        Product tank = choose(Catalogues.read(catalogue), "Volume=500").product();

        assertThat(Catalogues.validate(catalogue)).isEmpty();
        assertThat(calculated(tank, "StandingLoss", state("SupplyTemperature=60", "RoomTemperature=20")))
                .isEqualTo(2.5 * 40);
    }

    @Test
    void theTableHasEveryBuiltInClassAsItIs() throws IOException {
        assertThat(found("(?m)^(\\| `.*)$", section("dictionary.md", "The built-in classes")))
                .map(row -> found("`(.*?)`", row))
                .containsExactlyInAnyOrderElementsOf(
                        Catalogues.builtInDictionary().known(Dictionary::classes).values().stream()
                                .map(FormatPagesTest::row)
                                .toList());
    }

    @Test
    void everyListedUnitIsKnown() throws IOException {
        assertThat(found("`(.*?)`", section("catalogue-format.md", "Units")))
                .hasSizeGreaterThan(60)
                .allSatisfy(symbol -> assertThatCode(() -> Unit.of(symbol)).doesNotThrowAnyException());
    }

    private static List<String> row(ProductClass productClass) {
        List<String> names = new ArrayList<>(List.of(productClass.id()));
        productClass.definition().parent().ifPresent(parent -> names.add(parent.id()));
        productClass.mapping("IFC").stream()
                .flatMap(mapping -> mapping.classes().stream())
                .filter(target ->
                        target.versions().isEmpty() || target.versions().contains("IFC4"))
                .findFirst()
                .ifPresent(target ->
                        names.addAll(List.of(target.name(), target.kind().orElseThrow())));
        List<Property> functions = productClass.definition().visible().stream()
                .filter(property -> property.role() == Role.DYNAMIC)
                .toList();
        functions.forEach(function -> names.add(function.id()));
        functions.stream()
                .flatMap(function -> function.conditions().stream())
                .map(condition -> condition.property().id())
                .distinct()
                .forEach(names::add);
        return names;
    }

    private static String section(String page, String heading) throws IOException {
        String text =
                Files.readString(Samples.ROOT.resolve("docs").resolve(page)).replace("\r\n", "\n");
        return found("(?s)\n## " + heading + "\n(.*?)(?:\n## |\\z)", text).get(0);
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}

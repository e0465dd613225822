package org.plenum.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Document;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Dictionary;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Translated;
import org.plenum.facility.FacilityData;

/** What holds for all the samples, and for the classes that they use. */
class EverySampleTest {
    private static final Map<Path, Catalogue> READ = new HashMap<>();

    static List<Path> samples() throws IOException {
        try (Stream<Path> files = Files.list(Samples.FOLDER)) {
            return files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .toList();
        }
    }

    private static Catalogue read(Path file) {
        return READ.computeIfAbsent(file, Catalogues::read);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itHasNoFault(Path file) {
        assertThat(Catalogues.validate(file)).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("samples")
    void itsNamesAreInEnglishAndGerman(Path file) {
        Catalogue catalogue = read(file);

        assertBothLanguages(catalogue, catalogue.metadata().name());
        for (Series series : catalogue.series()) {
            assertBothLanguages(series, series.definition().name());
            series.definition().options().values().stream()
                    .flatMap(options -> options.values().stream())
                    .forEach(option -> assertBothLanguages(option.value(), option.name()));
            assertExplained(series.productClass());
        }
    }

    @Test
    void soAreThoseOfTheBuiltInDictionary() {
        assertThat(Catalogues.builtInDictionary().known(Dictionary::classes))
                .containsKeys("Radiator", "Valve", "Pump", "Fan", "AirTerminal", "Duct", "DuctFitting")
                .containsKeys("FireDamper", "Silencer", "Boiler", "HeatPump")
                .allSatisfy((id, productClass) -> assertExplained(productClass));
    }

    /** Formulas are compiled on reading, but only a product shows that the values which they name are there. */
    @ParameterizedTest
    @MethodSource("samples")
    void productsTakenAtRandomAreComplete(Path file) {
        Random random = new Random(16_757);
        for (Series series : read(file).series()) {
            for (int i = 0; i < 12; i++) {
                Product product = any(read(file).select().with("Series", series.id()), random);

                assertThat(product.articles()).as("%s", product).isNotEmpty();
                assertThat(product.description("de")).as("%s", product).isNotEqualTo(product.description("en"));
                assertThat(product.name("de")).isNotEqualTo(product.name("en"));
                assertThat(product.staticValues()).as("%s", product).containsKey("Mass");
                assertReadyForHandover(product);
                assertThat(product.geometry().orElseThrow().ports())
                        .as("%s", product)
                        .isNotEmpty();
            }
        }
    }

    private static void assertReadyForHandover(Product product) {
        FacilityData data = product.facility();
        assertThat(data.manufacturer().email().orElseThrow()).endsWith(".example");
        assertThat(data.warranty()).as("%s", product).isPresent();
        assertThat(data.serviceLife()).as("%s", product).isPresent();
        assertThat(data.jobs()).as("%s", product).anyMatch(job -> job.interval().isPresent());
        assertThat(product.documents())
                .extracting(Document::kind)
                .contains(Document.Kind.MANUAL, Document.Kind.DATA_SHEET);
    }

    private static Product any(Selection among, Random random) {
        return among.options().entrySet().stream()
                .findFirst()
                .map(open -> among.with(
                        open.getKey(),
                        open.getValue().get(random.nextInt(open.getValue().size()))))
                .map(narrowed -> any(narrowed, random))
                .orElseGet(among::product);
    }

    private static void assertExplained(ProductClass productClass) {
        assertBothLanguages(productClass, productClass.definition().terms().name());
        for (Property property : productClass.properties()) {
            assertBothLanguages(property.id(), property.terms().name());
            assertThat(property.terms().definition().in("en")).as(property.id()).isNotBlank();
            if (property.type() instanceof SimpleType simple) {
                simple.codes().forEach(EverySampleTest::assertBothLanguages);
            }
        }
    }

    private static void assertBothLanguages(Object owner, Translated text) {
        assertThat(text.texts()).as("%s", owner).containsKeys("en", "de");
    }
}

package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.dictionary.Translated;

/** What identifies a catalogue, and its texts (ISO 16757-1, 3.1 and 7). */
class MetadataTest {
    private static final String TEXT = """
            <catalogue xmlns='urn:plenum:iso16757' format='1' id='keys' version='2026.2' date='2026-07-01'>
              <name>Vent keys</name><name lang='de'>Entlüftungsschlüssel</name>
              <manufacturer name='Example' gln='9520000200015' url='https://keys.example'/>
              <class id='Key'><property id='Grip' role='selection'/></class>
              <shared id='terms'><deliveryTerms>From stock.</deliveryTerms></shared>
              <series id='K' class='Key'><use shared='terms'/>
                <selection><choose property='Grip' values='flat'>
                  <option value='wing' picture='keys.xml'><name lang='de'>Flügel</name></option>
                </choose></selection>
              </series>
            </catalogue>
            """;

    @TempDir
    Path folder;

    @Test
    void aCatalogueNamesItsStandardEditionAndMaker() throws IOException {
        Metadata metadata = read(TEXT, StandardCharsets.UTF_8).metadata();
        assertThat(List.of(
                        metadata.standard(),
                        metadata.id(),
                        metadata.version(),
                        metadata.name().in("de")))
                .containsExactly("ISO 16757-1:2015", "keys", "2026.2", "Entlüftungsschlüssel");
        assertThat(metadata.date()).isEqualTo(LocalDate.of(2026, 7, 1));
        assertThat(metadata.manufacturer())
                .isEqualTo(new Metadata.Manufacturer(
                        "Example", Optional.of("9520000200015"), Optional.of("https://keys.example")));
    }

    @Test
    void theChecksumIsThatOfTheTextWhateverItsEncodingAndLineEnds() throws IOException, NoSuchAlgorithmException {
        String sha = HexFormat.of()
                .formatHex(
                        MessageDigest.getInstance("SHA-256").digest(TEXT.strip().getBytes(StandardCharsets.UTF_8)));
        assertThat(read(TEXT, StandardCharsets.UTF_8).metadata().checksum()).isEqualTo(sha);
        assertThat(read(TEXT.replace("\n", "\r\n"), StandardCharsets.UTF_16)
                        .metadata()
                        .checksum())
                .isEqualTo(sha);
    }

    @Test
    void productsShareDeliveryTermsAndAValueHasItsOwnPicture() throws IOException {
        Catalogue catalogue = read(TEXT, StandardCharsets.UTF_8);
        assertThat(catalogue.select().products(9))
                .extracting(product -> product.deliveryTerms("en").orElseThrow())
                .containsExactly("From stock.", "From stock.");
        assertThat(catalogue.series().get(0).option("Grip", "wing"))
                .extracting(Series.Option::value, Series.Option::name, Series.Option::picture)
                .containsExactly("wing", new Translated(Map.of("de", "Flügel")), Optional.of("keys.xml"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            version='2026.2'   | ""              | version
            2026-07-01         | 1.7.2026        | 1.7.2026
            <manufacturer.*?/> | ""              | needs its <manufacturer
            format='1'         | format='2'      | format 2
            <use shared='terms'/> | <article number='1' price='2'/> | price
            """)
    void missingOrStrangeMetadataIsRefused(String pattern, String replacement, String message) {
        assertThatThrownBy(() -> read(TEXT.replaceFirst(pattern, replacement), StandardCharsets.UTF_8))
                .hasMessageContainingAll("keys.xml:", message);
    }

    private Catalogue read(String text, Charset encoding) throws IOException {
        return Catalogues.read(Files.writeString(folder.resolve("keys.xml"), text, encoding));
    }
}

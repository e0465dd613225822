package org.plenum.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.Sketch;
import org.plenum.catalogue.Metadata;

/** A catalogue is the same however an editor has saved it. */
class XmlTextTest {
    private static final String TEXT = Sketch.text(
            "a", "\n<name>Heizkörper</name>\n<name lang='de'>Größe</name><series id='S' class='Radiator'/>");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, true",
        "UTF-16LE, UTF-8, true",
        "UTF-16BE, UTF-16, false",
        "windows-1252, UTF-8, false",
        "IBM850, IBM850, false"
    })
    void theBytesDecideBeforeTheDeclaration(String saved, String declared, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + declared + "'?>\r\n"
                + TEXT.replace("\n", "\r\n");
        Metadata read = Catalogues.read(Files.writeString(folder.resolve("a.xml"), text, Charset.forName(saved)))
                .metadata();

        assertThat(read.name().in("de")).isEqualTo("Größe");
        assertThat(read)
                .isEqualTo(Catalogues.read(Files.writeString(folder.resolve("b.xml"), TEXT))
                        .metadata());
    }

    @Test
    void oneStrayByteIsRefusedAtItsLineAndGarblesNothing() throws IOException {
        String bytes = new String(TEXT.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        Path file = Files.writeString(
                folder.resolve("a.xml"), bytes.replace("id='S'", "id='Sé'"), StandardCharsets.ISO_8859_1);

        assertThatThrownBy(() -> Catalogues.read(file))
                .hasMessageContaining("a.xml:3: a character on this line is not UTF-8");
    }

    @Test
    void aChecksumInTheFileShowsAnyLaterChange() throws IOException, NoSuchAlgorithmException {
        String sum = HexFormat.of()
                .formatHex(MessageDigest.getInstance("SHA-256").digest(TEXT.getBytes(StandardCharsets.UTF_8)));
        String sealed = TEXT.replace(" format=", "\n  checksum='" + sum + "' format=");
        Path changed = Files.writeString(folder.resolve("b.xml"), sealed.replace("Größe", "Grösse"));

        assertThat(Catalogues.read(Files.writeString(folder.resolve("a.xml"), sealed))
                        .metadata()
                        .checksum())
                .isEqualTo(sum);
        assertThatThrownBy(() -> Catalogues.read(changed)).hasMessageContaining("has changed since its checksum");
    }
}

package org.plenum.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Catalogues;
import org.plenum.Sketch;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Document;
import org.plenum.catalogue.Selection;
import org.plenum.problem.InputException;

/** Descriptive objects are found in the catalogue's folder or zip, and nowhere else. */
class MediaTest {
    private static final String BODY = """
            <series id='S' class='PanelRadiator'>
              <selection><choose property='Type' values='11 | 22'/></selection>
              <document kind='picture' file='media/Größe-{Type}.svg'/>
              <when Type='22'><document kind='data-sheet' lang='de' file='sheet.pdf'><name>Sheet</name></document></when>
            </series>""";
    private static final String CATALOGUE = Sketch.text("maker", BODY);

    @TempDir
    Path folder;

    private Path zip(String name, Charset names, String... namesAndTexts) throws IOException {
        Path file = folder.resolve(name);
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(file), names)) {
            out.setLevel(0);
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                out.putNextEntry(new ZipEntry(namesAndTexts[i]));
                out.write(namesAndTexts[i + 1].getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private Catalogue onDisk() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("maker/media")).getParent();
        Files.writeString(folder.resolve("beside.txt"), "not the maker's");
        Files.writeString(inner.resolve("media/front.svg"), "picture");
        return Catalogues.read(Sketch.write(inner, "maker", BODY));
    }

    @Test
    void aProductHasTheDocumentsOfItsSeriesAndItsOwn() throws IOException {
        Selection all = onDisk().select();

        assertThat(all.with("Type", "11").product().documents())
                .extracting(Document::file)
                .containsExactly("media/Größe-11.svg");
        assertThat(all.with("Type", "22").product().documents())
                .extracting(Document::kind, document -> document.name().in("en"), Document::language)
                .containsExactly(
                        tuple(Document.Kind.PICTURE, "media/Größe-22.svg", Optional.empty()),
                        tuple(Document.Kind.DATA_SHEET, "Sheet", Optional.of("de")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"media/front.svg", "Media\\FRONT.SVG", "./media/../media/front.svg"})
    void aNameIsFoundAsWindowsWouldFindIt(String name) throws IOException {
        Catalogue zipped = Catalogues.read(
                zip("a.zip", StandardCharsets.UTF_8, "a/c.xml", CATALOGUE, "a/media/front.svg", "picture"));

        assertThat(onDisk().medium(name).bytes()).asString().isEqualTo("picture");
        assertThat(zipped.medium(name).bytes()).asString().isEqualTo("picture");
    }

    @ParameterizedTest
    @CsvSource({
        "../beside.txt, lies outside",
        "media/../../beside.txt, lies outside",
        "..\\beside.txt, lies outside",
        "/beside.txt, not the name of a file relative",
        "C:\\beside.txt, not the name of a file relative",
        "https://maker.example/a.pdf, not the name of a file relative",
        "media, there is no file",
        "media/back.svg, there is no file"
    })
    void nothingElseIsFound(String name, String reason) throws IOException {
        Catalogue zipped = Catalogues.read(zip(
                "a.zip", StandardCharsets.UTF_8, "a/c.xml", CATALOGUE, "beside.txt", "text", "a/media/front.svg", ""));

        for (Catalogue catalogue : List.of(onDisk(), zipped)) {
            assertThatThrownBy(() -> catalogue.medium(name))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(reason);
        }
    }

    @Test
    void aLinkDoesNotLeadOutOfTheFolder() throws IOException {
        Catalogue catalogue = onDisk();
        Files.createSymbolicLink(folder.resolve("maker/link.txt"), folder.resolve("beside.txt"));

        assertThatThrownBy(() -> catalogue.medium("link.txt")).hasMessageContaining("lies outside");
    }

    @ParameterizedTest
    @CsvSource({"IBM437, media\\Größe-11.svg", "UTF-8, media/Gro\u0308ße-11.svg"})
    void zipsOfWindowsAndOfAMacAreRead(String encoding, String entry) throws IOException {
        Path zip = zip(
                "a.zip", Charset.forName(encoding), "c.xml", CATALOGUE, "__MACOSX/._c.xml", "\0\5", entry, "picture");

        assertThat(Catalogues.read(zip).medium("media/Größe-11.svg").bytes())
                .asString()
                .isEqualTo("picture");
    }

    @Test
    void amongSeveralCataloguesAZipMeansTheOneOfItsName() throws IOException {
        String[] both = {"first.xml", Sketch.text("first", BODY), "maker.xml", CATALOGUE};
        Path unclear = zip("other.zip", StandardCharsets.UTF_8, both);

        assertThat(Catalogues.read(zip("maker.zip", StandardCharsets.UTF_8, both))
                        .metadata()
                        .id())
                .isEqualTo("maker");
        assertThatThrownBy(() -> Catalogues.read(unclear))
                .hasMessageContaining("several catalogues: first.xml, maker.xml");
    }

    @Test
    void aDamagedZipIsRefused() throws IOException {
        Path zip = zip("a.zip", StandardCharsets.UTF_8, "c.xml", CATALOGUE);
        String bytes = Files.readString(zip, StandardCharsets.ISO_8859_1);
        Path changed = Files.writeString(
                folder.resolve("changed.zip"), bytes.replace("11 | 22", "11 | 33"), StandardCharsets.ISO_8859_1);
        Path cut = Files.writeString(
                folder.resolve("cut.zip"), bytes.substring(0, bytes.length() / 2), StandardCharsets.ISO_8859_1);

        for (Path damaged : List.of(changed, cut)) {
            assertThatThrownBy(() -> Catalogues.read(damaged))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(damaged.getFileName().toString())
                    .hasMessageContaining("damaged");
        }
    }
}

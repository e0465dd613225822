package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.table.Sheet;

/** {@code plenum handover -o FILE.zip}. */
class PackageCommandTest {
    private static final String MEDIA = "product-documents/example-radiators/2026.1/media/";
    private static final String MANUAL = MEDIA + "panel-radiator-manual.txt";
    private static final String SECRET = "not for the package";

    @TempDir
    static Path original;

    @TempDir
    Path folder;

    private static Path heated;

    @BeforeAll
    static void placeARadiator() {
        heated = original.resolve("heated.ifc");
        Placing.radiator(Placing.HOUSE, heated, "--space", "Kitchen").done();
    }

    @Test
    void itHoldsEverythingAndEveryLinkOfTheRegisterLeadsSomewhere() throws IOException {
        assertThat(pack(heated).err()).isEmpty();

        Map<String, String> zip = entries();
        assertThat(zip)
                .containsOnlyKeys(
                        "asset-register.html",
                        "cobie.xlsx",
                        "model.ifc",
                        "bill-of-materials.xlsx",
                        "bill-of-materials.csv",
                        "quality-report.html",
                        MANUAL,
                        MEDIA + "panel-radiator-data-sheet.txt",
                        MEDIA + "panel-radiator.svg");
        assertThat(zip.get("model.ifc")).isEqualTo(Files.readString(heated));
        assertThat(zip.get(MANUAL)).isEqualTo(Files.readString(Run.catalogue("media/panel-radiator-manual.txt")));
        assertThat(zip.get("bill-of-materials.csv")).contains("PR-11-300-1600-WS", "WB-300");
        assertThat(zip.get("quality-report.html")).contains("InstallationDate");
        String register = zip.get("asset-register.html");
        assertThat(register)
                .contains("Vent and check for leaks", "TG-11-1600", "10 years", "469.4 W", "data:image/svg+xml");
        assertThat(Pattern.compile("href=\"([^\"]*)\"")
                        .matcher(register)
                        .results()
                        .map(link -> link.group(1)))
                .contains(MANUAL, "#type-2")
                .allMatch(link -> link.startsWith("#")
                        ? register.contains("id=\"" + link.substring(1) + "\"")
                        : zip.containsKey(link) || link.equals("mailto:service@heating.example"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"house.ifc", "house-ifc2x3.ifc"})
    void aModelWithoutItsFolderTakesTheDocumentsFromTheCatalogue(String house) throws IOException {
        Path placed = original.resolve("in-" + house);
        Placing.radiator(Placing.HOUSE.resolveSibling(house), placed, "--space", "Kitchen")
                .done();
        Path alone = Files.copy(placed, folder.resolve("alone.ifc"));

        assertThat(pack(alone).err()).contains(MANUAL, "--catalogue");
        assertThat(entries().get("quality-report.html")).contains(MANUAL);
        assertThat(entries().get("asset-register.html")).contains("not in the package");

        assertThat(pack(alone, "--catalogue", Run.RADIATORS).err()).isEmpty();
        assertThat(entries()).containsKey(MANUAL);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"manuals/AHU 1.txt", "manuals/AHU%201.txt", "manuals\\\\AHU 1.txt", "C:\\\\Project\\\\AHU 1.txt"
            })
    void anotherToolsDocumentComesOnlyFromAFolderThatTheUserNames(String link) throws IOException {
        Path manuals = Files.createDirectory(folder.resolve("manuals"));
        Files.writeString(manuals.resolve("AHU 1.txt"), "Change the filter.");
        Path model = linkingTo(link, folder);

        pack(model);
        assertThat(entries()).doesNotContainValue("Change the filter.");

        pack(model, "--documents", folder, "--documents", manuals);
        Path workbook = Files.write(
                folder.resolve("cobie.xlsx"), entries().get("cobie.xlsx").getBytes(StandardCharsets.ISO_8859_1));
        Sheet documents = Sheet.read(workbook, new Sheet.Hints(Optional.of("Document"), Optional.empty(), List.of()));
        Map<String, String> zip = entries();
        assertThat(documents.rows())
                .extracting(
                        row -> zip.get(row.cell(documents.column("Directory")).text() + "/"
                                + row.cell(documents.column("File")).text()))
                .contains("Change the filter.");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../secret.txt",
                "%2e%2e/secret.txt",
                "product-documents/../../secret.txt",
                "product-documents/link/secret.txt",
                "product-documents/link.txt",
                ".hidden",
                "ROOT/secret.txt",
                "file://ROOT/secret.txt",
                "javascript:alert(1)"
            })
    void noLinkBringsInAFileFromElsewhere(String link) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), SECRET);
        Path documents = Files.createDirectories(folder.resolve("project/product-documents"));
        Path project = documents.getParent();
        Files.createSymbolicLink(documents.resolve("link"), folder);
        Files.createSymbolicLink(documents.resolve("link.txt"), secret);
        Files.writeString(project.resolve(".hidden"), SECRET);
        Path model = linkingTo(link.replace("ROOT", folder.toString().replace('\\', '/')), project);

        assertThat(pack(model, "--documents", project, "--catalogue", Run.RADIATORS)
                        .err())
                .containsOnlyOnce("is not in the package");

        assertThat(entries()).doesNotContainValue(SECRET).hasSize(8);
        assertThat(entries().get("asset-register.html"))
                .doesNotContain("href=\"javascript", "href=\"file", "href=\"..");
    }

    @Test
    void aFileThatTheCatalogueLacksTooComesFromAFolderUnderItsOwnName() throws IOException {
        Path alone = Files.copy(heated, folder.resolve("alone.ifc"));
        Path bare = Files.copy(Run.RADIATORS, folder.resolve("radiators.xml"));
        Files.copy(Run.catalogue("valves.xml"), folder.resolve("valves.xml"));

        assertThat(pack(alone, "--catalogue", bare).err())
                .contains("Its catalogue lacks the file too: get 'media/panel-radiator-manual.txt'", "--documents")
                .doesNotContain("--catalogue");

        assertThat(pack(alone, "--documents", Run.RADIATORS.getParent()).err()).isEmpty();
        assertThat(entries()).containsKey(MANUAL);
    }

    @Test
    void likeFindingsShareARowAndAccessoriesThatOfTheirProduct() throws IOException {
        pack(heated);

        assertThat(entries().get("quality-report.html"))
                .containsOnlyOnce("InstallationDate is missing")
                .contains("<summary>Component rows 2-17</summary>", "Front door", "South wall");
        String register = entries().get("asset-register.html");
        assertThat(register.substring(register.indexOf("id=\"assets\""), register.indexOf("id=\"types\"")))
                .containsPattern("Panel radiator 1<small>\\+ 2 \\S+ <a [^>]+>Wall bracket</a>")
                .doesNotContain("Wall bracket 1");
    }

    @Test
    void aWebAddressStaysALink() throws IOException {
        pack(linkingTo("https://heating.example/manual?a=1&b=\"2\"", folder));

        assertThat(entries().get("asset-register.html"))
                .contains("href=\"https://heating.example/manual?a=1&amp;b=&quot;2&quot;\"");
    }

    @Test
    void aFolderThatIsNotThereIsRefused() {
        Path zip = folder.resolve("h.zip");

        assertThat(Run.of("handover", heated, "--documents", folder.resolve("none"), "-o", zip)
                        .failure(2))
                .contains("no such folder");
        assertThat(Run.of("handover", heated, "--documents", folder, "-o", folder.resolve("h.xlsx"))
                        .failure(2))
                .contains(".zip");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void thePackageNeverReplacesAZippedInput() throws IOException {
        Path model = Files.copy(heated, folder.resolve("h.zip"));

        assertThat(Run.of("handover", model, "-o", model).failure(2)).contains("its own input");
        assertThat(model).hasSameBinaryContentAs(heated);
    }

    private static Path linkingTo(String link, Path in) throws IOException {
        return Files.writeString(
                in.resolve("linking.ifc"), Files.readString(heated).replace(MANUAL, link));
    }

    private Run pack(Path model, Object... more) {
        return Run.of("handover", model, "-o", folder.resolve("h.zip"), List.of(more))
                .done();
    }

    private Map<String, String> entries() throws IOException {
        Map<String, String> entries = new HashMap<>();
        try (ZipFile zip = new ZipFile(folder.resolve("h.zip").toFile())) {
            for (ZipEntry entry : zip.stream().toList()) {
                entries.put(
                        entry.getName(),
                        new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return entries;
    }
}

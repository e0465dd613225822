package org.plenum.panel.choosing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.panel.choosing.SamplePanel.each;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.panel.Client;
import org.plenum.panel.Panel;

class CatalogueRoutesTest {
    @TempDir
    Path folder;

    private Client client;

    /** A catalogue of one radiator. */
    static String catalogue(String maker, String date, int watts, String... documents) {
        return """
                <catalogue xmlns="urn:plenum:iso16757" format="1" id="%1$s" version="1" date="%2$s">
                  <manufacturer name="%1$s"/>
                  <series id="Plain" class="PanelRadiator">
                    <values NominalOutput="%3$d"/>
                    <productName>&lt;img src=x&gt; %3$d</productName>
                    <article number="R-%3$d"/>%4$s
                  </series>
                </catalogue>""".formatted(
                        maker,
                        date,
                        watts,
                        Stream.of(documents)
                                .map(file -> "<document kind='other' file='" + file + "'/>")
                                .collect(Collectors.joining()));
    }

    private void open(Path catalogues) {
        client = new Client(Panel.builder().catalogues(catalogues).start());
    }

    private Client.Answer upload(String name, String content) {
        return client.send(
                client.request("api/catalogues?name=" + name).POST(HttpRequest.BodyPublishers.ofString(content)));
    }

    @AfterEach
    void stop() {
        client.panel().close();
    }

    @Test
    void aBrokenFileAndAnOlderEditionAreNamedAndHinderNothing() throws IOException {
        Files.writeString(folder.resolve("a.xml"), catalogue("Alpha", "2026-02-01", 700));
        Files.writeString(folder.resolve("b.xml"), catalogue("Alpha", "2025-02-01", 600));
        Files.writeString(folder.resolve("c.xml"), "<catalogue");
        Files.writeString(folder.resolve("notes.txt"), "no catalogue");
        open(folder);

        JsonNode shelf = client.get("api/catalogues").json();

        assertThat(each(shelf.get("catalogues"), "file")).containsExactly("a.xml");
        assertThat(each(shelf.get("unread"), "file")).containsExactly("b.xml", "c.xml");
    }

    @Test
    void droppedCataloguesAreRankedWithTheOthers() throws IOException {
        Files.writeString(folder.resolve("a.xml"), catalogue("Alpha", "2026-02-01", 700));
        open(folder);

        upload("../beta.xml", catalogue("Beta", "2026-01-01", 650)).json();
        JsonNode step = client.post(
                        "api/selection", Map.of("kind", "Radiator", "requirements", List.of("NominalOutput >= 600")))
                .json();

        assertThat(each(step.get("bestOfEachMaker"), "manufacturer")).containsExactly("Beta", "Alpha");
        assertThat(each(client.get("api/catalogues").json().get("catalogues"), "file"))
                .containsExactly("a.xml", "beta.xml");
    }

    @Test
    void whatOnlyOneMakerOffersWaitsUntilThatMakerIsChosen() {
        open(Client.CATALOGUES.resolve("radiators.xml"));
        upload("beta.xml", catalogue("Beta", "2026-01-01", 650)).json();

        JsonNode both = client.post("api/selection", Map.of("kind", "Radiator")).json();
        JsonNode one = client.post(
                        "api/selection",
                        Map.of("kind", "Radiator", "selection", Map.of("Catalogue", "example-radiators", "Type", "22")))
                .json();

        assertThat(each(both.get("facets"), "property")).containsExactly("Catalogue");
        assertThat(each(one.get("facets"), "property")).contains("Type", "Length");
        assertThat(each(one.at("/facets/0/values"), "possible")).containsExactly("true", "true");
    }

    @Test
    void aDroppedFileThatIsNoCatalogueIsRefusedByItsName() {
        open(folder);

        assertThat(upload("letter.xml", "Dear Sir").error(400)).startsWith("letter.xml");
        assertThat(upload("..", "Dear Sir").error(400)).contains("cannot be the name");
        assertThat(client.get("api/catalogues").json().get("kinds")).isEmpty();
    }

    @Test
    void anUploadIsLimited() {
        open(folder);
        HttpRequest.BodyPublisher unannounced =
                HttpRequest.BodyPublishers.ofByteArrays(List.of(new byte[64 << 20], new byte[1]));

        assertThat(client.send(client.request("api/catalogues?name=big.xml").POST(unannounced))
                        .error(413))
                .contains("64 MiB");
    }

    @Test
    void documentsAreInertAndNoneLiesOutsideTheCatalogue() throws IOException {
        Path maker = Files.createDirectory(folder.resolve("maker"));
        Files.createSymbolicLink(
                maker.resolve("link.txt"), Files.writeString(folder.resolve("private.txt"), "private"));
        for (String file : List.of("a.svg", "a.html", "a.pdf", "unnamed.txt")) {
            Files.writeString(maker.resolve(file), file);
        }
        Files.writeString(
                maker.resolve("a.xml"),
                catalogue("Alpha", "2026-02-01", 700, "a.svg", "a.html", "a.pdf", "link.txt", "../private.txt"));
        open(maker);

        JsonNode media =
                client.post("api/product", Map.of("catalogue", "Alpha")).json().get("media");

        assertThat(media.fieldNames()).toIterable().containsExactly("a.svg", "a.html", "a.pdf");
        media.forEachEntry((file, address) -> {
            Client.Answer answer = client.get(address.asText());
            assertThat(answer.text()).isEqualTo(file);
            assertThat(answer.header("Content-Security-Policy"))
                    .startsWith("sandbox")
                    .doesNotContain("allow-scripts");
            assertThat(answer.header("Content-Disposition").startsWith("attachment"))
                    .isEqualTo(!file.equals("a.svg"));
        });
        assertThat(client.get("api/media/4").status()).isEqualTo(404);
        assertThat(client.get("api/media/unnamed.txt").status()).isEqualTo(404);
    }
}

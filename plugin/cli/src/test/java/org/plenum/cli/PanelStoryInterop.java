package org.plenum.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.cli.panel.Chromium;
import org.plenum.cli.panel.PanelPage;

/** The README's story, by hand in Chromium, on buildingSMART's Duplex Apartment and with Brötje's own catalogue. */
class PanelStoryInterop {
    private static final Path DUPLEX = Judge.DATA.resolve("models/duplex-arch.ifc");
    private static final Path BROETJE = Judge.DATA.resolve("vdi/PART03_Broetje_200406_20160324_Katalog.VDI");
    private static final String LIVING_ROOM = "A102 Living Room";
    private static final String FOYER = "A101 Foyer";

    /** EN 442's law for the sample's type 11, 300 high, in a room at 20 °C. */
    private static String watts(double metres, double supply, double back) {
        double excess = (supply - back) / Math.log((supply - 20) / (back - 20));
        return String.valueOf(Math.round(551 * metres * Math.pow(excess / (10 / Math.log(55.0 / 45)), 1.2196)));
    }

    @Test
    void roomsAreHeatedCooledMendedAndHandedOver(@TempDir Path folder) throws IOException {
        Path model = Files.copy(DUPLEX, folder.resolve("duplex.ifc"));
        try (Serving serving = new Serving(model, "--catalogues", Run.RADIATORS, "--catalogues", BROETJE);
                Chromium chromium = new Chromium()) {
            PanelPage panel = new PanelPage(chromium.open(serving.address(), 1280, 800));

            sizeTheRadiators(panel);
            coolTheWaterAndReselect(panel);
            placeTheBoiler(panel);
            handOver(panel, folder);

            assertThat(model).hasSameBinaryContentAs(DUPLEX);
            panel.button("Save").click();
            assertThat(panel.status()).containsText("Saved " + model);
            assertThat(chromium.errors()).isEmpty();
        }

        JsonNode judged = Judge.approved(DUPLEX, model);
        assertThat(judged.findValuesAsText("type")).contains("IfcBoilerType", "IfcSpaceHeaterType");
        JsonNode products = Run.of("list", model, "--json").done().json().required("products");
        assertThat(products.findValuesAsText("space")).containsExactlyInAnyOrder("A102", "A101", "A205");
        assertThat(products.findValuesAsText("gtin")).contains("4017042689137");
        Run.of("recalc", model, "--strict", "-o", model).done();
    }

    private static void sizeTheRadiators(PanelPage panel) {
        panel.room(LIVING_ROOM).click();
        panel.button("Add a product…").click();
        panel.page()
                .locator(".kinds")
                .getByText("Radiator", new Locator.GetByTextOptions().setExact(true))
                .click();
        panel.field("Supply temperature").fill("70");
        panel.field("Return temperature").fill("55");
        panel.field("Required heat output").fill("900");
        assertThat(panel.region("Current product")).containsText("cannot be judged. The state lacks room temperature");
        assertThat(panel.button("Place in " + LIVING_ROOM)).isDisabled();
        panel.field("Room temperature").fill("20");
        panel.pick("Type", "11");
        panel.pick("Height", "300");
        size(panel, LIVING_ROOM, 900, "300 x 2100");
        assertThat(panel.row(LIVING_ROOM)).containsText(watts(2.1, 70, 55));

        panel.row(FOYER).click();
        panel.button("Add a product…").click();
        assertThat(panel.field("Required heat output")).isEmpty();
        assertThat(panel.field("Room temperature")).hasValue("20");
        size(panel, FOYER, 400, "300 x 900");
        assertThat(panel.legend()).containsText("✓ 2 met");
    }

    private static void size(PanelPage panel, String room, int load, String expected) {
        panel.field("Required heat output").fill(String.valueOf(load));
        assertThat(panel.region("Current product")).containsText(expected);
        panel.button("Place in " + room).click();
        assertThat(panel.region("Product")).containsText(expected);
        assertThat(panel.region("Product")).containsText("Heat output ≥ " + load + " W");
    }

    private static void coolTheWaterAndReselect(PanelPage panel) {
        panel.button("55/45").click();
        assertThat(panel.legend()).containsText("▼ 2 short");
        assertThat(panel.row(LIVING_ROOM)).containsText(watts(2.1, 55, 45));
        assertThat(panel.page().locator(".room.short")).hasCount(2);
        Chromium.photograph(panel.page(), "duplex-short");

        panel.button("Reselect").click();
        assertThat(panel.legend()).containsText("✓ 2 met");
        panel.page().keyboard().press("Control+z");
        assertThat(panel.legend()).containsText("▼ 2 short");
        panel.page().keyboard().press("Control+y");
        assertThat(panel.legend()).containsText("✓ 2 met");
    }

    private static void placeTheBoiler(PanelPage panel) {
        panel.field("Storey").selectOption("Level 2");
        panel.tab("Choose").click();
        panel.field("Search all catalogues").fill("4017042689137");
        panel.page().locator(".hits button").first().click();
        assertThat(panel.region("Current product")).containsText("689137");
        panel.page().locator(".target-bar input").fill("Heating");
        panel.button("Place…").click();
        panel.room("A205 Utility").click();
        assertThat(panel.region("Product")).containsText("689137");
        assertThat(panel.region("System")).containsText("3 products");
        Chromium.photograph(panel.page(), "duplex-boiler");
    }

    private static void handOver(PanelPage panel, Path folder) throws IOException {
        assertThat(panel.download("Bill of materials CSV", folder)).content().contains("689137", "PR-");
        try (ZipFile zip =
                new ZipFile(panel.download("Handover package", folder).toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .anyMatch(name -> name.endsWith(".xlsx"))
                    .anyMatch(name -> name.endsWith(".ifc"));
        }
    }
}

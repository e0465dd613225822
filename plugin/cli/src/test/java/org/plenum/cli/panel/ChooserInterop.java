package org.plenum.cli.panel;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.panel.Panel;

/** The chooser as a user meets it, on the samples and on real makers' files. */
class ChooserInterop {
    private static final Path VDI = Path.of(System.getProperty("plenum.data"), "vdi");

    @TempDir
    static Path folder;

    private static Panel panel;
    private static Chromium chromium;

    private Page page;

    @BeforeAll
    static void start() throws IOException {
        Files.writeString(folder.resolve("a.xml"), """
                <catalogue xmlns="urn:plenum:iso16757" format="1" id="alpha" version="1" date="2026-01-01">
                  <manufacturer name="Alpha"/>
                  <series id="Plain" class="Valve">
                    <productName>&lt;img src=x&gt; 700</productName>
                    <article number="R-700"/><document kind="picture" file="a.svg"/>
                  </series>
                </catalogue>""");
        Files.writeString(folder.resolve("a.svg"), """
                <svg xmlns="http://www.w3.org/2000/svg"><text y="20">still</text>
                <script>document.querySelector("text").textContent = "ran"</script></svg>""");
        panel = Panel.builder()
                .catalogues(Path.of(System.getProperty("plenum.root"), "test-models/catalogues"))
                .catalogues(folder)
                .catalogues(VDI.resolve("PART03_Broetje_200406_20160324_Katalog.VDI"))
                .start();
        chromium = new Chromium();
    }

    @AfterEach
    void close() {
        page.close();
        assertThat(chromium.errors()).isEmpty();
    }

    @AfterAll
    static void stop() {
        chromium.close();
        panel.close();
    }

    private Locator named(AriaRole role, String start) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(Pattern.compile("^" + start)));
    }

    private void press(String property, String value) {
        named(AriaRole.GROUP, property)
                .getByText(value, new Locator.GetByTextOptions().setExact(true))
                .click();
    }

    @Test
    void aRadiatorIsSizedAndEquippedInADockedPanel() {
        page = chromium.open(panel.chooserAddress(), 380, 760);
        Locator current = named(AriaRole.REGION, "Current product");
        named(AriaRole.BUTTON, "Radiator").click();
        press("Type", "11");
        press("Height", "900");
        assertThat(named(AriaRole.TAB, "Products")).hasText("Products " + 17 * 3 * 2);
        press("Length", "2400");
        assertThat(page.getByText("radiators 900 high are made up to 2000 long"))
                .isVisible();

        press("Height", "300");
        page.getByLabel("Supply temperature").fill("55");
        page.getByLabel("Return temperature").fill("45");
        page.getByLabel("Room temperature").fill("293.15 K");
        page.getByLabel("Required heat output").fill("600");
        assertThat(current).containsText("300 x 2100");
        assertThat(page.locator(".extent")).hasText("W 2100 × D 61 × H 300 mm");
        assertThat(page.locator(".callouts text")).containsText(new String[] {"Supply", "Return"});
        named(AriaRole.TAB, "Curves").click();
        // 551 W/m x 2.1 m x (29.72 K / 49.83 K) ^ 1.2196
        assertThat(page.locator(".chart output").first()).hasText(Pattern.compile("616\\sW at 55\\s°C"));

        named(AriaRole.TAB, "Curves").press("ArrowRight");
        assertThat(named(AriaRole.RADIO, "Floor stand")).isDisabled();
        named(AriaRole.CHECKBOX, "Radiation shield").click();
        assertThat(current).containsText("“Fasteners” needs 1 of “Clip for dry wall”");
        assertThat(named(AriaRole.BUTTON, "Download IFC")).isDisabled();
        named(AriaRole.RADIO, "Screw").click();
        assertThat(named(AriaRole.TABLE, "Bill of materials")).containsText("24 ×Screw for concrete");
        assertThat(page.waitForDownload(named(AriaRole.BUTTON, "Download IFC")::click)
                        .path())
                .content()
                .contains("IFCSPACEHEATERTYPE", "PR-11-300-2100-WS");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(380);
        Chromium.photograph(page, "chooser-docked");
    }

    @Test
    void realMakersAreComparedFoundAndDroppedIn() {
        page = chromium.open(
                URI.create(panel.chooserAddress() + "?kind=Boiler&require=NominalOutput%3E=20+kW"), 1280, 800);
        Locator current = named(AriaRole.REGION, "Current product");
        named(AriaRole.BUTTON, "Compare 2 makers").click();
        assertThat(named(AriaRole.REGION, "Comparison").locator("thead th"))
                .containsText(new String[] {"August Brötje GmbH", "Example Heating"});

        page.getByLabel("Search all catalogues").fill("4017042138062");
        named(AriaRole.BUTTON, "EcoTherm Plus WGB EVO 15").press("Enter");
        assertThat(current).containsText("7628303");
        assertThat(current).containsText("not met");
        assertThat(page.locator(".extent")).containsText("W 480");
        Chromium.photograph(page, "chooser-wide");

        named(AriaRole.BUTTON, "Catalogues").click();
        page.locator("input[type=file]").setInputFiles(VDI.resolve("PART22_Mitsubishi_excerpt.vdi"));
        page.getByText("is open until").waitFor();
        page.getByLabel("Search all catalogues").fill("mitsubishi");
        named(AriaRole.BUTTON, "PUD-SWM60VAA").click();
        assertThat(current).containsText("500542");
    }

    @Test
    void aCataloguesTextStaysTextAndItsPictureRunsNoScript() {
        page = chromium.open(panel.chooserAddress(), 1280, 800);
        page.getByLabel("Search all catalogues").fill("R-700");
        named(AriaRole.BUTTON, "<img src=x> 700").click();
        Page picture = page.waitForPopup(() -> named(AriaRole.LINK, "a.svg").click());
        picture.waitForLoadState();

        assertThat(picture.locator("text")).hasText("still");
    }
}

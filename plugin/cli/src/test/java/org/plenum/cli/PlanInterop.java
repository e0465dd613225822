package org.plenum.cli;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Keyboard;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.cli.panel.Chromium;
import org.plenum.cli.panel.PanelPage;

/** The plan in Chromium, on the demo's house: by mouse, and by keyboard at the width of a docked panel. */
class PlanInterop {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";

    @AutoClose
    private final Chromium chromium = new Chromium();

    @TempDir
    private Path folder;

    private Path model;

    private Serving serve() throws IOException {
        Run.of("demo", "-o", folder).done();
        model = folder.resolve("house-heated.ifc");
        Files.writeString(model, Files.readString(model).replace("'Study'", "'" + MARKUP + "'"));
        return new Serving(model, "--catalogues", Run.RADIATORS);
    }

    private static void pointAt(Locator shape, double across, double down) {
        BoundingBox box = shape.boundingBox();
        shape.page()
                .mouse()
                .move(box.x + box.width * across, box.y + box.height * down, new Mouse.MoveOptions().setSteps(3));
    }

    @Test
    void aDraggedRadiatorCollidesAtOnceAndSnapsToAWall() throws IOException {
        try (Serving serving = serve()) {
            PanelPage panel = new PanelPage(chromium.open(serving.address(), 1280, 800));
            Locator radiator = panel.product("Panel radiator 2");
            Mouse mouse = panel.page().mouse();

            pointAt(radiator, 0.5, 0.5);
            mouse.down();
            pointAt(panel.product("Panel radiator 1"), 0.5, 0.5);
            assertThat(radiator).containsClass("colliding");
            mouse.up();
            assertThat(panel.region("Problems")).containsText("Panel radiator 1 collides with Panel radiator 2");
            assertThat(panel.row("Kitchen")).containsText("unheated");

            pointAt(radiator, 0.5, 0.5);
            mouse.down();
            pointAt(panel.room("Kitchen"), 0.98, 0.5);
            mouse.up();
            assertThat(panel.region("Problems")).isHidden();
            // The east wall is at 10.5 m, and the catalogue asks for a gap of 40 mm.
            assertThat(panel.field("X")).hasValue("10.46");
            assertThat(panel.field("Rotation")).hasValue("90");

            panel.button("Replace…").click();
            panel.pick("Length", "1400");
            assertThat(panel.region("Current product")).containsText("500 x 1400");
            panel.tab("Accessories").click();
            panel.page().getByLabel("Vent key").click();
            assertThat(panel.page().getByLabel("Bill of materials")).containsText("Vent key");
            panel.button("Replace").click();
            assertThat(panel.region("Product")).containsText("500 x 1400");
            assertThat(panel.field("Plan")).isFocused();
            anAccessoryGoesOnlyWhenItIsUnticked(panel);

            panel.page().getByRole(AriaRole.SLIDER).fill("50");
            assertThat(panel.field("Return temperature")).hasValue("35");
            assertThat(panel.legend()).containsText("▼ 6 short");
            assertThat(chromium.errors()).isEmpty();
        }
    }

    private static void anAccessoryGoesOnlyWhenItIsUnticked(PanelPage panel) {
        assertThat(panel.region("Product")).containsText("Vent key");
        panel.button("Replace…").click();
        assertThat(panel.tab("Accessories")).hasAttribute("aria-selected", "false");
        panel.tab("Accessories").click();
        Locator key = panel.page().getByRole(AriaRole.CHECKBOX, new Page.GetByRoleOptions().setName("Vent key"));
        assertThat(key).isChecked();
        key.click();
        assertThat(key).not().isChecked();
        panel.button("Replace").click();
        assertThat(panel.region("Product")).containsText("500 x 1400");
        assertThat(panel.region("Product")).not().containsText("Vent key");
    }

    @Test
    void undoAndSaveTakeWhatThePageShows() throws IOException {
        try (Serving serving = serve()) {
            PanelPage panel = new PanelPage(chromium.open(serving.address(), 1280, 800));
            Keyboard keys = panel.page().keyboard();
            Locator supply = panel.field("Supply temperature");

            supply.fill("65");
            keys.press("Enter");
            keys.press("Control+z");
            assertThat(panel.status()).containsText("Undone: Recalculated Heating at supply temperature 65");
            assertThat(supply).hasValue("70");

            supply.fill("72");
            keys.press("Control+s");
            assertThat(panel.status()).containsText("Saved");
            assertThat(saved(0).requiredAt("/state/SupplyTemperature/value").asDouble())
                    .isEqualTo(72);

            panel.button("05 " + MARKUP).press("Enter");
            assertThat(panel.region("Room").locator("h2")).isFocused();
            panel.region("Room").getByText("Panel radiator 5").click();
            assertThat(panel.field("Y")).hasValue("9.46");
            keys.press("ArrowDown");
            keys.press("Control+s");
            assertThat(panel.button("Undo: Moved Panel radiator 5")).isEnabled();
            assertThat(panel.status()).containsText("Saved");
            assertThat(saved(4).requiredAt("/origin/1").asDouble()).isEqualTo(9.41);
            assertThat(chromium.errors()).isEmpty();
        }
    }

    private JsonNode saved(int product) {
        return Run.of("list", model, "--json").json().required("products").required(product);
    }

    @Test
    void theKeyboardDoesAllAndAnothersSaveIsNoticed() throws IOException {
        try (Serving serving = serve()) {
            PanelPage panel = new PanelPage(chromium.open(serving.address(), 380, 760));
            Keyboard keys = panel.page().keyboard();

            panel.button("05 " + MARKUP).press("Enter");
            panel.region("Room").getByText("Panel radiator 5").locator("..").press("Enter");
            assertThat(panel.field("Y")).hasValue("9.46");
            keys.press("ArrowDown");
            keys.press("ArrowDown");
            assertThat(panel.status()).containsText("Moved Panel radiator 5");
            assertThat(panel.field("Y")).hasValue("9.36");
            keys.press("r");
            assertThat(panel.field("Rotation")).hasValue("270");
            assertThat(panel.region("Problems")).containsText("North wall");
            assertThat(panel.page().evaluate("document.documentElement.scrollWidth"))
                    .isEqualTo(380);
            Chromium.photograph(panel.page(), "docked");
            keys.press("Delete");
            assertThat(panel.row(MARKUP)).containsText("unheated");

            Run.of("remove", model, "Panel radiator 1", "-o", model).done();
            panel.page()
                    .getByRole(
                            AriaRole.BUTTON,
                            new Page.GetByRoleOptions().setName(Pattern.compile("Apply my \\d changes to it")))
                    .press("Enter");
            assertThat(panel.legend()).containsText("2 unheated");
            keys.press("Control+s");
            assertThat(panel.status()).containsText("Saved");

            assertThat(Run.of("list", model, "--json").json().required("products"))
                    .hasSize(4);
            assertThat(panel.page().locator("img[src=x]")).hasCount(0);
            assertThat(chromium.errors()).isEmpty();
        }
    }
}

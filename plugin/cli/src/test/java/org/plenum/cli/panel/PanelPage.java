package org.plenum.cli.panel;

import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Finds the parts of the panel's page by what a user calls them. */
public record PanelPage(Page page) {
    private Locator named(AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    public Locator button(String name) {
        return named(AriaRole.BUTTON, name);
    }

    public Locator tab(String name) {
        return named(AriaRole.TAB, name);
    }

    public Locator region(String name) {
        return named(AriaRole.REGION, name);
    }

    /** Finds a visible field by its label, which its unit may follow. */
    public Locator field(String label) {
        return page.getByLabel(Pattern.compile("^" + label + " ?(m|°C?)?$"))
                .filter(new Locator.FilterOptions().setVisible(true));
    }

    /** Finds a room in the drawing. */
    public Locator room(String name) {
        return page.locator(".drawing .room", new Page.LocatorOptions().setHasText(name));
    }

    /** Finds a product in the drawing. */
    public Locator product(String name) {
        return page.locator(".drawing .product", new Page.LocatorOptions().setHasText(name));
    }

    /** Finds a room in the table. */
    public Locator row(String name) {
        return region("Rooms").getByRole(AriaRole.ROW, new Locator.GetByRoleOptions().setName(name));
    }

    public Locator legend() {
        return page.locator(".storey-bar");
    }

    public Locator status() {
        return page.locator(".status-bar");
    }

    public void pick(String property, String value) {
        named(AriaRole.GROUP, property)
                .getByText(value, new Locator.GetByTextOptions().setExact(true))
                .click();
    }

    public Path download(String item, Path folder) {
        button("Download").click();
        Download download =
                page.waitForDownload(() -> page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName(item))
                        .click());
        Path file = folder.resolve(download.suggestedFilename());
        download.saveAs(file);
        return file;
    }
}

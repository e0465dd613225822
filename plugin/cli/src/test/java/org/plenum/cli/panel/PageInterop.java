package org.plenum.cli.panel;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Page;
import org.junit.jupiter.api.Test;
import org.plenum.panel.Panel;

class PageInterop {
    @Test
    void withoutAModelThePageSaysSo() {
        try (Panel panel = Panel.builder().start();
                Chromium chromium = new Chromium()) {
            Page page = chromium.open(panel.address(), 380, 700);

            page.getByText("No model is open").waitFor();
            assertThat(chromium.errors()).isEmpty();
        }
    }
}

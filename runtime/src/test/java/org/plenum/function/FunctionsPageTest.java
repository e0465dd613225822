package org.plenum.function;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.function.Throttle.flow;
import static org.plenum.function.Throttle.value;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Page;
import org.plenum.catalogue.Product;

/** Runs the examples of docs/functions.md. */
class FunctionsPageTest {
    @TempDir
    Path folder;

    @Test
    void theTableGivesWhatThePageSays() throws IOException {
        Page page = Page.named("functions.md");
        Product product = Throttle.with(folder, page.blocks("xml").get(0));
        assertThat(page.rows("Gives")).isNotEmpty().allSatisfy(row -> {
            SystemState state = flow(row.get(1)).with("Setting", row.get(0));
            String shown = row.get(2).replace("`", "");
            if (shown.endsWith(" Pa")) {
                assertThat(product.at(state).quantity("Loss")).hasToString(shown);
            } else {
                assertThatThrownBy(() -> product.at(state)).hasMessageContaining(shown);
            }
        });
    }

    /** 360 m3/h in 200 mm is 3.183 m/s, and 2.5 / 3 x 0.6 x 3.183^2 is 5.066 Pa. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theFormulaAndTheScriptGiveTheSameLoss(int example) throws IOException {
        Product product =
                Throttle.with(folder, Page.named("functions.md").blocks("xml").get(example));
        assertThat(value(product, "Loss", flow(360))).isCloseTo(5.066, within(0.001));
    }
}

package org.plenum.panel.editing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.plenum.report.Json;

class ReplacingTest extends HousePanel {
    private static final List<Map<String, Object>> EXTRAS =
            List.of(Json.object("path", "Shield/Clips"), Json.object("path", "VentKey", "number", 3));

    private static Map<String, Object> equipped(int length, List<Map<String, Object>> accessories) {
        Map<String, Object> choice = radiator(length);
        choice.put("accessories", accessories);
        return choice;
    }

    private String placeEquipped() {
        return act("place", "room", "Kitchen", "choice", equipped(1000, EXTRAS))
                .required("product")
                .asText();
    }

    @Test
    void aProductTellsWhichAccessoriesWereChosenAndWhichNumbersAreFree() {
        JsonNode chosen = product(placeEquipped()).required("chosen");

        assertThat(chosen.findValuesAsText("path")).containsExactly("Shield", "Shield/Clips", "VentKey");
        assertThat(chosen.findValuesAsText("number")).containsExactly("null", "null", "3");
    }

    @Test
    void aSuccessorHasTheAccessoriesOfItsChoiceAndNoOthers() {
        String radiator = placeEquipped();

        act("replace", "product", radiator, "choice", equipped(1200, EXTRAS));
        assertThat(product(radiator).required("accessories").findValuesAsText("path"))
                .contains("Shield", "Shield/Clips", "VentKey");

        act("replace", "product", radiator, "choice", equipped(1400, List.of()));
        assertThat(product(radiator).required("accessories").findValuesAsText("path"))
                .containsOnly("WallBracket");
    }
}

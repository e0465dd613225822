package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessoriesCommandTest {
    private static Run accessories(String more) {
        return Run.of("accessories", Run.RADIATORS, Run.words("--article PR-11-300-2100-WS " + more));
    }

    @Test
    void showsTheTreeAndWhatToOrder() {
        String out =
                accessories("--accessory Screws --accessory VentKey=2").done().out();

        assertThat(out.replaceAll(" +", " "))
                .contains(
                        "Fixing take exactly 1",
                        "[x] WallBracket Wall bracket 3 x WB-300",
                        "[-] FloorStand Floor stand it needs Length <= 2000 (Length is 2100 mm).",
                        "[ ] Clips Clip for dry wall 16 x CL-20",
                        "24 SC-10 9520000010034 Screw for concrete Example Heating 3 of 10",
                        "2 VK-1");
    }

    @Test
    void givesTheBillAsJsonInTheLanguage() {
        JsonNode bill = accessories("--accessory AngleValve --lang de --json")
                .done()
                .json()
                .get("billOfMaterials");

        assertThat(bill.findValuesAsText("number")).containsExactly("PR-11-300-2100-WS", "WB-300", "TV-1050");
        assertThat(bill.findValuesAsText("quantity")).containsExactly("1", "3", "1");
        assertThat(bill.at("/1/name").asText()).isEqualTo("Wandkonsole");
    }

    @Test
    void hasNoBillWhileAChoiceIsOpen() {
        JsonNode json = accessories("--accessory Shield --json").done().json();

        assertThat(json.get("billOfMaterials").isNull()).isTrue();
        assertThat(json.at("/lacking/0").asText()).contains("Shield/Clips and Shield/Screws");
        assertThat(accessories("--accessory Shield").done().out())
                .contains("Still to choose")
                .doesNotContain("To order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--accessory Sheild | There are WallBracket",
                "--accessory FloorStand | it needs Length <= 2000",
                "--accessory VentKey=two | --accessory VentKey=two: 'two' is not a number of pieces",
                "--accessory Clips --accessory Screws | allows at most 1",
                "--state Wind=3 | 'Wind' is not part of the state"
            })
    void refusesWithTheReason(String arguments, String reason) {
        assertThat(accessories(arguments).failure(2)).contains(reason);
    }

    @Test
    void evalListsTheDocuments() {
        JsonNode documents = Run.of("eval", Run.RADIATORS, Run.words("--article PR-11-300-400-WS --json"))
                .done()
                .json()
                .get("documents");

        assertThat(documents.findValuesAsText("file"))
                .containsExactly(
                        "media/panel-radiator.svg",
                        "media/panel-radiator-manual.txt",
                        "media/panel-radiator-data-sheet.txt");
        assertThat(documents.at("/0/kind").asText()).isEqualTo("picture");
    }
}

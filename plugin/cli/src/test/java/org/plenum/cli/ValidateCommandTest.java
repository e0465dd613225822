package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ValidateCommandTest {
    @TempDir
    Path folder;

    @Test
    void theDemosCatalogueHasAllThatItRefersTo() {
        Run.of("demo", "-o", folder).done();

        assertThat(Run.of("validate", folder.resolve("radiators.xml")).done().out())
                .endsWith("no faults found.\n");
    }

    @Test
    void reportsAllFaultsWithFileAndLineAndEndsWithOne() throws IOException {
        String text = Files.readString(Run.RADIATORS).replace("9520000000011", "9520000000012");
        Path alone = Files.writeString(folder.resolve("alone.xml"), text);

        Run run = Run.of("validate", alone, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().findValuesAsText("rule"))
                .containsExactly("gln", "media", "media", "media", "accessory", "accessory", "media");
        assertThat(run.json().at("/findings/0/where").asText()).isEqualTo(alone + ":6");
        assertThat(run.json().findValuesAsText("severity")).containsOnly("error");
        assertThat(Run.of("validate", alone).out())
                .startsWith(alone + ":6: error: the GLN")
                .endsWith("7 errors, 0 warnings.\n");
    }

    @Test
    void aCutOffFileIsAFindingAndAMissingOneIsRefused() throws IOException {
        Path cut = Files.writeString(
                folder.resolve("cut.xml"), Files.readString(Run.RADIATORS).substring(0, 900));

        assertThat(Run.of("validate", cut).status()).isEqualTo(1);
        assertThat(Run.of("validate", folder.resolve("none.xml")).failure(2)).contains("none.xml");
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTableTest {
    @TempDir
    Path folder;

    private Path example(String language, String name) throws IOException {
        Matcher block = Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Run.ROOT.resolve("docs/importing.md")));
        assertThat(block.find()).isTrue();
        return Files.writeString(folder.resolve(name), block.group(1));
    }

    @Test
    void theManualsExampleWorks() throws IOException {
        Path catalogue = folder.resolve("c.xml");

        Run run = Run.of("import", example("csv", "t.csv"), "--mapping", example("xml", "m.xml"), "-o", catalogue)
                .done();

        assertThat(run.out() + run.err())
                .isEqualToIgnoringNewLines("Wrote " + catalogue + ": 2 products from 2 of 2 rows.");
        Run chosen = Run.of(
                "eval",
                catalogue,
                Run.words("--article HP-6 --state SourceTemperature=2 --state SupplyTemperature=45 --json"));
        assertThat(chosen.done().json().at("/dynamic/HeatOutput/value").asDouble())
                .isCloseTo(7450, within(1e-6));
    }

    @Test
    void aFirstImportNamesItsMappingAndTheRowsLeftOut() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "Size,Mass\nA,1\nB,2\nA,1\n");

        assertThat(Run.of("import", table, "-o", folder.resolve("c.xml")).done().out())
                .contains("2 products from 2 of 3 rows", "t.csv:4: it repeats the product of row 2", "c.mapping.xml");
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    private Path folder;

    @Test
    void aCleanModelExitsWithZeroUnlessEveryOpenPortIsAskedFor() {
        Path model = folder.resolve("clean.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen").done();

        assertThat(Run.of("check", model).done().out()).contains("1 product checked, no findings.");
        Run all = Run.of("check", model, "--open-ports");
        assertThat(all.status()).isEqualTo(1);
        assertThat(all.out())
                .contains("Panel radiator 1 in 02 Kitchen: warning:", "[open-port]", "0 errors, 2 warnings");
        assertThat(Run.of("check", model, "--bcf", model).failure(2)).contains("End it in .bcf");
    }

    @Test
    void findingsGoToJsonAndToTopicsThatKeepTheirIdentifiers() throws IOException {
        Path model = folder.resolve("faulty.ifc");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen", "--at", "10,2,0.2")
                .done();

        Run run = Run.of("check", model, "--json", "--bcf", folder.resolve("one.bcf"));
        Run.of("check", model, "--bcf", folder.resolve("two.bcf"));

        assertThat(run.status()).isEqualTo(1);
        JsonNode findings = run.json().required("findings");
        assertThat(findings.findValuesAsText("rule")).containsExactly("wall-collision", "outside-room");
        assertThat(findings.findValuesAsText("severity")).containsOnly("error");
        assertThat(findings.findValuesAsText("where")).containsOnly("Panel radiator 1 in 02 Kitchen");
        assertThat(entries("one.bcf"))
                .hasSize(1 + 2 * 3)
                .contains("bcf.version")
                .isEqualTo(entries("two.bcf"));
    }

    private List<String> entries(String name) throws IOException {
        try (ZipFile zip = new ZipFile(folder.resolve(name).toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}

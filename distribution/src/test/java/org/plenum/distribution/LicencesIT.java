package org.plenum.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps the manual's table of licences what the libraries' poms say. */
class LicencesIT {

    @Test
    void theManualNamesEachLibraryUnderItsLicence() throws IOException {
        Map<String, Map<String, List<String>>> licences = new TreeMap<>();
        Pattern.compile("(?m)^(\\S+):(\\S+):\\S+ \\| (.*) \\|")
                .matcher(Files.readString(Path.of("target/THIRD-PARTY.txt")))
                .results()
                .forEach(library -> licences.computeIfAbsent(library.group(3), same -> new TreeMap<>())
                        .computeIfAbsent(library.group(1), same -> new ArrayList<>())
                        .add(library.group(2)));
        StringBuilder table = new StringBuilder("| Licence | Group | Libraries |\n| --- | --- | --- |\n");
        licences.forEach((licence, groups) -> groups.forEach((group, names) ->
                table.append("| %s | `%s` | %s |\n".formatted(licence, group, String.join(", ", names)))));
        Files.writeString(Path.of("target/licences.md"), table);

        assertThat(Files.readString(Path.of("../docs/installing.md")))
                .withFailMessage("Put distribution/target/licences.md into docs/installing.md:%n%s", table)
                .contains("\n\n" + table + "\n");
    }
}

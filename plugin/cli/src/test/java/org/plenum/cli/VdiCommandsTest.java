package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VdiCommandsTest {
    /** A sheet of which Plenum knows nothing, with an unknown record at line 7 and an impossible shape at line 12. */
    private static final String TANK = """
            010;20;201507;Example;20260301;
            100;1;1;Speicher;
            110;1;1;Puffer;
            700;1;1;Puffer 200;200;
            720;1;1;
            800;1;00100100000000000000000000000000000000000000000001000;Puffer 200;
            815;1;
            810;1;T200;
            970;1;Tank;
            970.01;1;1;E;V;MUFF;;DN;25;;;0;0;900;0;1;0;
            970.02;1;G;ZYLI;0;-300;0;0;0;1;1;0;0;1200;300;
            970.02;2;G;ZYLI;0;-300;0;0;0;1;1;0;0;0;300;
            """;

    private Path folder;
    private Path file;

    @BeforeEach
    void write(@TempDir Path temporary) throws IOException {
        folder = temporary;
        file = Files.writeString(folder.resolve("tank.vdi"), TANK);
    }

    @Test
    void anUnknownSheetIsPlacedAndItsFaultsGoToStandardError() {
        Path out = folder.resolve("out.ifc");
        Run run = Run.of(
                        "place",
                        Placing.HOUSE,
                        "--catalogue",
                        file,
                        "--article",
                        "T200",
                        "--space",
                        "Kitchen",
                        "-o",
                        out,
                        "--json")
                .done();
        assertThat(run.json().at("/products/0/static/Field700_05").asText()).isEqualTo("200");
        assertThat(run.err())
                .contains(file + ":7: Plenum knows no record 815")
                .containsOnlyOnce(file + ":12: a part of the geometry is left out");
        assertThat(out).content().contains("IFCDISTRIBUTIONPORT");
    }

    @Test
    void validateListsTheFaultsAtTheirLines() {
        Run run = Run.of("validate", file, "--json");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.json().get("findings").findValuesAsText("where")).containsExactly(file + ":7", file + ":12");
    }

    @Test
    void importWritesACatalogue() {
        Path xml = folder.resolve("tank.xml");
        Run run = Run.of("import", file, "-o", xml, "--json").done();
        assertThat(run.json().get("products").asInt()).isEqualTo(1);
        assertThat(run.err()).contains(file + ":7: ");
        assertThat(Run.of("eval", xml, "--article", "T200").done().out()).contains("Puffer 200");
        assertThat(Run.of("import", file, "--sheet", "A", "-o", xml).failure(2)).contains("are for tables");
    }
}

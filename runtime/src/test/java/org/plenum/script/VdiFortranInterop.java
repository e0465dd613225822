package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The functions that a manufacturer published, with stand-ins for the two built-ins that read the file's records. */
class VdiFortranInterop {
    private static final String STAND_INS = """
            Integer Function VdiIndex(record)
            Character(*) record
            VdiIndex=INT(record)
            End
            Real Function VdiRWert(record, i, child, j, field)
            Character(*) record, child
            Integer i, j, field
            VdiRWert=i+10*j+field
            End
            """;

    /** Returns the statements of each run of records of one type. */
    private static List<String> texts(String type) throws IOException {
        Path file = Path.of(System.getProperty("plenum.data"), "vdi", "PART03_Broetje_200406_20160324_Katalog.VDI");
        List<String> texts = new ArrayList<>();
        for (String record : Files.readAllLines(file, StandardCharsets.ISO_8859_1)) {
            String[] fields = record.split(";");
            if (fields[0].equals(type)) {
                texts.add((fields[1].equals("1") ? "" : texts.remove(texts.size() - 1)) + fields[2] + "\n");
            }
        }
        return texts;
    }

    @Test
    void everyFunctionMatchesItsHeaderAndRuns() throws IOException {
        assertThat(texts("610")).hasSize(6).zipSatisfy(texts("600"), (body, header) -> {
            Script script = Examples.script(body + STAND_INS);
            assertThat(script.function("GEOMETRIE")).isEqualTo(Signature.parse(header));
            assertThat(script.call("GEOMETRIE", List.of(0.0, 0.0, 0.0), ProductValues.NONE))
                    .isEqualTo(new Script.Result(true, List.of(714.0, 715.0, 716.0)));
        });
    }
}

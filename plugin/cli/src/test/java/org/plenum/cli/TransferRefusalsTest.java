package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.cli.Placing.HOUSE;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the commands say of a project whose server is down, and of addresses that they never try. */
class TransferRefusalsTest {
    private static final Map<String, String> LOGIN = Map.of("PLENUM_BIMSERVER_TOKEN", "any");

    // Bound and not listening, so the port is ours and refuses connections.
    private final Socket reserved = new Socket();

    @TempDir
    Path folder;

    private Path file;
    private String address;

    @BeforeEach
    void reserveAPort() throws IOException {
        reserved.bind(new InetSocketAddress("127.0.0.1", 0));
        address = "bimserver+http://127.0.0.1:" + reserved.getLocalPort() + "/house";
        file = Files.copy(HOUSE, folder.resolve("house.ifc"));
    }

    @AfterEach
    void everyFileIsAsItWas() throws IOException {
        reserved.close();
        assertThat(folder.toFile().list()).containsExactly("house.ifc");
        assertThat(file).hasSameBinaryContentAs(HOUSE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "push FILE ADDRESS",
                "push FILE ADDRESS --base 1",
                "pull ADDRESS -o FILE",
                "list ADDRESS --json",
                "place ADDRESS -o FILE RADIATOR"
            })
    void aServerThatIsDownIsAnOutsideFailure(String command) {
        assertThat(run(LOGIN, command).failure(3))
                .isEqualTo("plenum: " + address
                        + ": the server cannot be reached. Check that it is running, and the host and the port.");
    }

    @Test
    void aResultThatCannotBeCheckedInIsSavedInANewFile(@TempDir Path unsaved) throws IOException {
        Path earlier = Files.writeString(unsaved.resolve("house-unsaved.ifc"), "an earlier result");
        Path kept = unsaved.resolve("house-unsaved-2.ifc");
        Map<String, String> environment =
                Map.of("PLENUM_BIMSERVER_TOKEN", "any", "PLENUM_UNSAVED_DIR", unsaved.toString());

        assertThat(run(environment, "place FILE -o ADDRESS RADIATOR").failure(3))
                .isEqualTo("plenum: " + address + ": the server cannot be reached. Check that it is running, and the "
                        + "host and the port. The result is saved in " + kept + ".");

        assertThat(earlier).hasContent("an earlier result");
        assertThat(Run.of("list", kept).done().out()).contains("300 x 1600", "Kitchen");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            push ADDRESS FILE    | an address stands where a file is expected
            pull FILE -o ADDRESS | an address stands where a file is expected
            push FILE FILE       | this is not the address of a BIMserver project
            list bimserver:/a    | this is not the address of a BIMserver project
            """)
    void aMisplacedArgumentIsRefused(String command, String message) {
        assertThat(run(LOGIN, command).failure(2)).contains(message);
    }

    @Test
    void missingCredentialsAreNamed() {
        assertThat(run(Map.of(), "list ADDRESS").failure(2)).contains(address, "PLENUM_BIMSERVER_USER");
    }

    @ParameterizedTest
    @ValueSource(strings = {"list ADDRESS", "push FILE ADDRESS", "push ADDRESS FILE", "place FILE -o ADDRESS RADIATOR"})
    void aPasswordInAnAddressIsRefusedAndNotRepeated(String command) {
        address = address.replace("//", "//anna:sesame@");

        assertThat(run(LOGIN, command).failure(2)).contains("address").doesNotContain("sesame");
    }

    private Run run(Map<String, String> environment, String command) {
        List<Object> radiator = List.of("--catalogue", Run.RADIATORS, Placing.RADIATOR, "--space", "Kitchen");
        Map<String, Object> meanings = Map.of("FILE", file, "ADDRESS", address, "RADIATOR", radiator);
        return Run.with(
                environment,
                Run.words(command).stream()
                        .map(word -> meanings.getOrDefault(word, word))
                        .toList());
    }
}

package org.plenum.cli.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.cli.bimserver.Transfers.pull;
import static org.plenum.cli.bimserver.Transfers.push;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;
import org.plenum.problem.PlenumException;

class FailuresIT {
    @TempDir
    Path folder;

    @Test
    void aServerThatIsDown() throws IOException {
        // Bound and not listening, so the port is ours and refuses connections.
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress("127.0.0.1", 0));
            String address = "bimserver+http://127.0.0.1:" + reserved.getLocalPort() + "/house";

            assertPullFails(address, OutsideException.class, "the server cannot be reached");
        }
    }

    @Test
    void aServerThatStaysSilent() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 0, InetAddress.getByName("127.0.0.1"))) {
            String address = "bimserver+http://127.0.0.1:" + silent.getLocalPort() + "/house";
            Map<String, String> hurried = Map.of("PLENUM_BIMSERVER_TOKEN", "any", "PLENUM_BIMSERVER_TIMEOUT", "1");

            assertThatThrownBy(() -> pull(address, folder, hurried))
                    .isInstanceOf(OutsideException.class)
                    .hasMessageContaining("the server does not answer");
        }
    }

    @Test
    void aWrongPath() throws IOException {
        assertPullFails(
                TestServer.address("elsewhere/house"), OutsideException.class, "what answers there is not a BIMserver");
    }

    @Test
    void httpsToAPlainServer() throws IOException {
        assertPullFails(
                TestServer.address("house").replace("+http", "+https"), OutsideException.class, "no secure connection");
    }

    @Test
    void anUnknownProjectGetsTheCandidates() throws IOException {
        TestServer.call("ServiceInterface.addProject", Map.of("projectName", "Town hall", "schema", "ifc4"));

        assertPullFails(
                TestServer.address("Town hal"), InputException.class, "there is no project 'Town hal'", "Town hall");
        assertPullFails(TestServer.address("Town hall"), InputException.class, "the project is empty");
    }

    @Test
    void aDownloadThatIsCutOff() throws IOException {
        push(TinyModel.write(folder, "Long", TinyModel.points(3000)), "cut download");
        try (Relay relay = Relay.cutting("POST /download", 10_000)) {
            assertPullFails(relay.address("cut download"), OutsideException.class, "the connection broke");
        }
    }

    @Test
    void anUploadThatIsCutOff() throws IOException {
        push(TinyModel.write(folder, "Whole"), "cut upload");
        Path file = TinyModel.write(folder, "Long", TinyModel.points(10_000));
        try (Relay relay = Relay.cutting("POST /upload", 50_000)) {
            assertThatThrownBy(() -> push(file, relay.address("cut upload"), TestServer.administrator()))
                    .isInstanceOf(OutsideException.class)
                    .hasMessageContaining("the connection broke");
        }
        assertUnharmed("cut upload");
    }

    @Test
    void ifc4x3IsRefusedBeforeAProjectIsMade() throws IOException {
        Path file = Files.writeString(folder.resolve("bridge.ifc"), TinyModel.text("IFC4X3_ADD2", "Bridge"));

        assertThatThrownBy(() -> push(file, "bridge"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the schema is IFC4X3, and BIMserver takes only IFC2X3 and IFC4");
        assertThat(TestServer.project("bridge")).isEmpty();
    }

    @Test
    void aModelInAnotherSchemaThanItsProject() throws IOException {
        push(TinyModel.write(folder, "Whole"), "other schema");
        Path file = Files.writeString(folder.resolve("old.ifc"), TinyModel.text("IFC2X3", "Old"));

        assertThatThrownBy(() -> push(file, "other schema"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the project is IFC4 and the model is IFC2X3");
        assertUnharmed("other schema");
    }

    @Test
    void aModelThatTheServerAcceptsAndThenCannotRead() throws IOException {
        push(TinyModel.write(folder, "Whole"), "unreadable");
        Path file = TinyModel.write(folder, "Faulty", "/* two", "lines */", "#20=IFCTELEPORTER($);");

        assertThatThrownBy(() -> push(file, "unreadable"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(
                        file + ":11: #20", "is refused by BIMserver: IFCTELEPORTER is not a known entity");
        assertUnharmed("unreadable");
    }

    @Test
    void aReferenceToNothingIsNamedBeforeTheUpload() throws IOException {
        Path file = TinyModel.write(folder, "Faulty #5", "#2=IFCPOLYLINE((#77,#78));");

        assertThatThrownBy(() -> push(file, "dangling"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(file + ":9: #2 (IfcPolyline) refers to #77, which is not in the file.");
        assertThat(TestServer.project("dangling")).isEmpty();
    }

    @Test
    void aFileThatIsCutOffNeverReachesTheServer() throws IOException {
        String whole = TinyModel.text("IFC4", "Half");
        Path file = Files.writeString(folder.resolve("half.ifc"), whole.substring(0, whole.lastIndexOf("ENDSEC")));

        assertThatThrownBy(() -> push(file, "half"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut off");
        assertThat(TestServer.project("half")).isEmpty();
    }

    @Test
    void aCheckInThatFailsAfterItsUploadSucceeded() throws IOException {
        push(TinyModel.write(folder, "Whole"), "no engine");
        Path file = TinyModel.write(folder, "Unlucky");
        generateGeometry(true);
        try {
            assertThatThrownBy(() -> push(file, "no engine"))
                    .isInstanceOf(OutsideException.class)
                    .hasMessageContainingAll("the check-in failed", "render engine");
        } finally {
            generateGeometry(false);
        }
        assertUnharmed("no engine");
    }

    private static void generateGeometry(boolean on) {
        TestServer.call("SettingsInterface.setGenerateGeometryOnCheckin", Map.of("generateGeometryOnCheckin", on));
    }

    private void assertPullFails(String address, Class<? extends PlenumException> kind, String... words)
            throws IOException {
        Path own = Files.createTempDirectory(folder, "pull");
        Path earlier = Files.writeString(own.resolve("pulled.ifc"), "an earlier model");

        assertThatThrownBy(() -> pull(address, own, TestServer.administrator()))
                .isInstanceOf(kind)
                .hasMessageStartingWith(address + ": ")
                .hasMessageContainingAll(words);
        assertThat(earlier).hasContent("an earlier model");
        assertThat(own.toFile().list()).containsExactly("pulled.ifc");
    }

    private void assertUnharmed(String project) throws IOException {
        assertThat(TestServer.isLocked(project)).isFalse();
        assertThat(pull(project, folder)).contains("'Whole'");
        assertThat(push(TinyModel.write(folder, "Next"), project).number()).isEqualTo(2);
        assertThat(pull(project, folder).lines().filter(line -> line.startsWith("#")))
                .singleElement()
                .asString()
                .contains("'Next'");
    }
}

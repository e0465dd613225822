package org.plenum.cli.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.cli.bimserver.Transfers.pull;
import static org.plenum.cli.bimserver.Transfers.push;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;

class LoginIT {
    private static final String ADDRESS = TestServer.address("login");

    @TempDir
    static Path folder;

    @BeforeAll
    static void makeProject() throws IOException {
        push(TinyModel.write(folder, "Login"), "login");
    }

    @Test
    void theTokenOfALoginWorks() throws IOException {
        assertThat(pull(ADDRESS, folder, Map.of("PLENUM_BIMSERVER_TOKEN", TestServer.token())))
                .contains("'Login'");
    }

    @Test
    void aUsersLastingTokenWorks() throws IOException {
        String token = TestServer.call("AuthInterface.getLoggedInUser", Map.of())
                .get("token")
                .asText();

        assertThat(pull(ADDRESS, folder, Map.of("PLENUM_BIMSERVER_TOKEN", token)))
                .contains("'Login'");
    }

    @Test
    void aWrongPasswordIsRefusedAndNotRepeated() {
        Map<String, String> login =
                TestServer.login(TestServer.administrator().get("PLENUM_BIMSERVER_USER"), "mistyped");

        assertThatThrownBy(() -> pull(ADDRESS, folder, login))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(ADDRESS + ": the server refuses the login")
                .hasMessageNotContaining("mistyped");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mistyped", "00112233445566778899aabbccddeeff"})
    void aWrongTokenIsRefusedAndNotRepeated(String token) {
        assertThatThrownBy(() -> pull(ADDRESS, folder, Map.of("PLENUM_BIMSERVER_TOKEN", token)))
                .isInstanceOf(InputException.class)
                .hasMessage(
                        ADDRESS + ": the server refuses the token. Check PLENUM_BIMSERVER_TOKEN; it may have expired.");
    }

    @Test
    void aMemberOfASubprojectCannotPushToItsParentAndLeavesNoLock() throws IOException {
        Path file = TinyModel.write(folder, "Unwanted");
        push(file, "campus");
        TestServer.call(
                "ServiceInterface.addProjectAsSubProject",
                Map.of("projectName", "canteen", "parentPoid", TestServer.projectId("campus"), "schema", "ifc4"));
        Map<String, String> cook = TestServer.member("cook@plenum.example", "canteen");

        assertThatThrownBy(() -> push(file, TestServer.address("campus"), cook))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("may not check into the project");
        assertThat(TestServer.isLocked("campus")).isFalse();
    }

    @Test
    void anOrdinaryUserPushesToOwnProjectsAndNotToOthers() throws IOException {
        Path file = TinyModel.write(folder, "Login");
        push(file, "private");
        Map<String, String> user = TestServer.member("user@plenum.example", "login");

        assertThat(push(file, ADDRESS, user).number()).isEqualTo(2);
        assertThatThrownBy(() -> push(file, TestServer.address("private"), user))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sees no such project");
        assertThat(TestServer.revisions("private")).isEqualTo(1);
    }
}

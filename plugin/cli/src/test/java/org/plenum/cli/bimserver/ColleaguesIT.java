package org.plenum.cli.bimserver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.cli.bimserver.Transfers.open;
import static org.plenum.cli.bimserver.Transfers.pull;
import static org.plenum.cli.bimserver.Transfers.push;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;

class ColleaguesIT {
    @TempDir
    Path folder;

    @Test
    void aChangeToAnOldRevisionIsStoppedAndCanBeMadeAgain() throws IOException {
        push(TinyModel.write(folder, "Start"), "stale");
        Path mine = TinyModel.write(folder, "Mine");
        try (RemoteProject project = open(TestServer.address("stale"))) {
            Revision base = project.pull(folder.resolve("base.ifc"));
            push(TinyModel.write(folder, "Theirs"), "stale");

            assertThatThrownBy(() -> project.push(mine, "Mine", base))
                    .isInstanceOf(OutsideException.class)
                    .hasMessageContaining("revision 2 was checked in after revision 1");
            assertThat(TestServer.isLocked("stale")).isFalse();
            assertThat(pull("stale", folder)).contains("'Theirs'");

            Revision newer = project.pull(folder.resolve("base.ifc"));
            assertThat(project.push(mine, "Mine", newer).number()).isEqualTo(3);
        }
    }

    @Test
    void ofWritersWhoRaceFromOneRevisionExactlyOneWins() throws Exception {
        Revision base = push(TinyModel.write(folder, "Start"), "race");
        List<String> names = List.of("Writer1", "Writer2", "Writer3");
        CyclicBarrier start = new CyclicBarrier(names.size());
        List<Callable<String>> writers = names.stream()
                .<Callable<String>>map(name -> () -> race(name, base, start))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(names.size());
        List<String> outcomes = new ArrayList<>();
        for (Future<String> outcome : threads.invokeAll(writers)) {
            outcomes.add(outcome.get());
        }
        threads.shutdown();

        assertThat(outcomes)
                .filteredOn(text -> text.startsWith("revision 2 was checked in after"))
                .hasSize(2);
        assertThat(outcomes)
                .filteredOn(names::contains)
                .singleElement()
                .asString()
                .isSubstringOf(pull("race", folder));
        assertThat(TestServer.revisions("race")).isEqualTo(2);
        assertThat(TestServer.isLocked("race")).isFalse();
    }

    private String race(String name, Revision base, CyclicBarrier start) throws Exception {
        try (RemoteProject project = open(TestServer.address("race"))) {
            project.pull(folder.resolve(name + ".ifc"));
            Path file = TinyModel.write(folder, name);
            start.await(1, TimeUnit.MINUTES);
            project.push(file, name, base);
            return name;
        } catch (OutsideException e) {
            return e.problem();
        }
    }

    @Test
    void aRevisionMadeWithoutTheLockDuringTheUploadIsReported() throws IOException {
        Revision base = push(TinyModel.write(folder, "Start"), "unlocked");
        Path mine = TinyModel.write(folder, "Mine");
        try (Relay relay = Relay.before("POST /upload", () -> editAtLowLevel("unlocked"));
                RemoteProject project = open(relay.address("unlocked"))) {
            assertThatThrownBy(() -> project.push(mine, "Mine", base))
                    .isInstanceOf(OutsideException.class)
                    .hasMessageContaining("now revision 3, but revision 2 came in during the upload");
        }
    }

    private static void editAtLowLevel(String project) {
        long edit = TestServer.call("LowLevelInterface.startTransaction", Map.of("poid", TestServer.projectId(project)))
                .asLong();
        TestServer.call(
                "LowLevelInterface.createObject", Map.of("tid", edit, "className", "IfcWall", "generateGuid", true));
        TestServer.call(
                "LowLevelInterface.commitTransaction",
                Map.of("tid", edit, "comment", "A wall", "regenerateAllGeometry", false));
    }

    @Test
    void aColleaguesLockIsWaitedForAndLeftAlone() throws IOException {
        Path file = TinyModel.write(folder, "Start");
        push(file, "locked");
        TestServer.call(
                "ServiceInterface.initiateCheckin",
                Map.of("poid", TestServer.projectId("locked"), "deserializerOid", -1));
        Map<String, String> hurried =
                Map.of("PLENUM_BIMSERVER_TOKEN", TestServer.token(), "PLENUM_BIMSERVER_TIMEOUT", "3");

        assertThatThrownBy(() -> push(file, TestServer.address("locked"), hurried))
                .isInstanceOf(OutsideException.class)
                .hasMessageContaining("another check-in is in progress");
        assertThat(TestServer.isLocked("locked")).isTrue();
    }

    @Test
    void subprojectsAreToldApartByTheirParentWhichIsNotEditedAsAWhole() throws IOException {
        for (String parent : List.of("North", "South")) {
            TestServer.call("ServiceInterface.addProject", Map.of("projectName", parent, "schema", "ifc4"));
            TestServer.call(
                    "ServiceInterface.addProjectAsSubProject",
                    Map.of("projectName", "Heating", "parentPoid", TestServer.projectId(parent), "schema", "ifc4"));
            push(TinyModel.write(folder, parent), parent + "%2FHeating");
        }

        assertThat(pull("South%2FHeating", folder)).contains("'South'").doesNotContain("'North'");
        assertThatThrownBy(() -> pull("Heating", folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("North%2FHeating", "South%2FHeating");
        try (RemoteProject parent = open(TestServer.address("North"))) {
            Path whole = folder.resolve("whole.ifc");
            Revision base = parent.pull(whole);
            assertThatThrownBy(() -> parent.push(whole, "All", base))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("Name a subproject");
        }
    }
}

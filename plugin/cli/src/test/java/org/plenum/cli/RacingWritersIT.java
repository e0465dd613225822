package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.plenum.cli.Placing.HOUSE;
import static org.plenum.cli.Remote.place;
import static org.plenum.cli.Remote.products;
import static org.plenum.cli.Remote.run;
import static org.plenum.cli.bimserver.TestServer.address;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.cli.bimserver.Relay;
import org.plenum.cli.bimserver.TestServer;
import org.plenum.ifc.store.Change;
import org.plenum.ifc.store.Edited;
import org.plenum.ifc.store.ModelStore;
import org.plenum.ifc.store.StoredModel;

/** Commands that meet on one project of the real BIMserver. A relay holds one up while the other goes ahead. */
class RacingWritersIT {
    /** The revision to be sent is fixed by then. */
    private static final String DOWNLOAD = "POST /download";

    /** The relay also gives the project a second address, as a proxy or another name of the host would. */
    @Test
    void theLaterWriterAppliesItsChangeToTheNewRevision() throws IOException {
        String address = address("meanwhile");
        run("push", HOUSE, address).done();

        try (Relay relay = Relay.before(DOWNLOAD, () -> place(address, address, "--space", "Study"))) {
            Run later = place(relay.address("meanwhile"), address, "--space", "Kitchen")
                    .done();

            assertThat(later.out()).contains("Panel radiator 2", "Wrote revision 3");
            assertThat(later.err()).contains("applied on top of theirs");
        }

        assertThat(products(address).findValuesAsText("space")).containsExactly("05", "02");
        assertThat(TestServer.isLocked("meanwhile")).isFalse();
    }

    @Test
    void aWriterThatFindsTheProjectLockedWaitsAndFollows() throws IOException {
        String address = address("waiting");
        place(HOUSE, address, "--space", "Kitchen").done();
        CompletableFuture<Run> mover = new CompletableFuture<>();
        CompletableFuture<Void> moverHasOldRevision = new CompletableFuture<>();

        try (Relay second = Relay.before(DOWNLOAD, () -> moverHasOldRevision.complete(null));
                Relay first = Relay.before("POST /upload", () -> {
                    String way = second.address("waiting");
                    mover.completeAsync(() -> run("move", way, "Panel radiator 1", "--space", "Study", "-o", way));
                    moverHasOldRevision.orTimeout(2, TimeUnit.MINUTES).join();
                })) {
            place(address, first.address("waiting"), "--space", "01").done();

            assertThat(mover.join().done().out()).contains("Wrote revision 3");
        }

        assertThat(products(address).findValuesAsText("space")).containsExactly("05", "01");
    }

    @Test
    void twoWhoBeginOneServicesModelBothEndUpInIt() throws IOException {
        String address = address("begun twice");
        try (ModelStore store = ModelStore.at(address, TestServer.administrator());
                StoredModel architect = ModelStore.file(HOUSE).open()) {
            Change<Integer> colleagueComesFirst = (model, warnings) -> {
                if (model.products().isEmpty()) {
                    place(HOUSE, address, "--space", "Study", "--separate").done();
                }
                return model.products().size();
            };

            try (Edited<Integer> edited = store.editServices(architect, colleagueComesFirst, seen -> "Begin")) {
                assertThat(edited.result()).isEqualTo(1);
                assertThat(store.hasChangedSince(edited.stored())).isFalse();
                place(HOUSE, address, "--space", "Kitchen", "--separate").done();
                assertThat(store.hasChangedSince(edited.stored())).isTrue();
            }
        }
        assertThat(products(address).findValuesAsText("space")).containsExactly("05", "02");
    }

    @Test
    void aChangeThatNoLongerFitsStopsAndSaysWhy() throws IOException {
        String address = address("gone");
        place(HOUSE, address, "--space", "Kitchen").done();

        try (Relay relay = Relay.before(DOWNLOAD, () -> run("remove", address, "Panel radiator 1", "-o", address))) {
            assertThat(run("move", relay.address("gone"), "Panel radiator 1", "--space", "Study", "-o", address)
                            .failure(3))
                    .contains("someone else changed it meanwhile", "Panel radiator 1");
        }

        assertThat(TestServer.revisions("gone")).isEqualTo(2);
        assertThat(TestServer.isLocked("gone")).isFalse();
    }

    @Test
    void aFailedCheckInLeavesTheProjectUnlockedAndAFileThatCanBePushed(@TempDir Path folder) throws IOException {
        String address = address("Haus Süd");
        run("push", HOUSE, address).done();
        Map<String, String> environment = new HashMap<>(TestServer.administrator());
        environment.put("PLENUM_UNSAVED_DIR", folder.toString());
        Path kept = folder.resolve("Haus-S-d-unsaved.ifc");

        try (Relay relay = Relay.cutting("POST /upload", 5_000)) {
            String way = relay.address("Haus Süd");
            List<Object> radiator = List.of("--catalogue", Run.RADIATORS, Placing.RADIATOR, "--space", "Kitchen");

            assertThat(Run.with(environment, "place", way, radiator, "-o", way).failure(3))
                    .contains("the connection broke")
                    .endsWith("The result is saved in " + kept + "; push it later with --base 1.");
        }

        assertThat(TestServer.isLocked("Haus Süd")).isFalse();
        run("push", kept, address, "--base", 1).done();
        assertThat(products(address).findValuesAsText("space")).containsExactly("02");
    }
}

package org.plenum.bimserver.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.bimserver.plugin.WorkerProcess.Limits;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;

/** Runs the worker out of the built bundle, on models that it must not survive and this JVM must. */
class WorkerProcessIT {
    private static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    private static final Path BUNDLE = ROOT.resolve("plugin/bimserver/target/plenum-bimserver.jar");
    private static final Limits USUAL = Limits.of(new Properties());

    @TempDir
    Path folder;

    private final String house = Files.readString(ROOT.resolve("test-models/buildings/house.ifc"));

    WorkerProcessIT() throws IOException {}

    @AfterEach
    void nothingIsLeft() {
        assertThat(folder).isEmptyDirectory();
        assertThat(ProcessHandle.current().children()).isEmpty();
    }

    @Test
    void aModelThatNeedsTooMuchMemory() {
        String large = house.replace("DATA;", "DATA;/*" + " ".repeat(30 << 20) + "*/");

        assertThatThrownBy(() -> run(large, new Limits(24, USUAL.seconds())))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll("revision 7", "more than 24 MB", "-Dplenum.megabytes");
    }

    @Test
    void aModelThatTakesTooLong() {
        assertThatThrownBy(() -> run(house, new Limits(USUAL.megabytes(), 0)))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll("revision 7", "more than 0 s", "-Dplenum.seconds");
    }

    @Test
    void aModelThatIsRefused() {
        assertThatThrownBy(() -> run(house.substring(0, house.length() / 2), USUAL))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("revision 7", "cut off");
    }

    @Test
    void aLimitThatIsNoNumberIsNamed() {
        Properties server = new Properties();
        server.setProperty("plenum.megabytes", "2g");

        assertThatThrownBy(() -> Limits.of(server)).hasMessageContainingAll("-Dplenum.megabytes", "'2g'");
    }

    @Test
    void aHugeReportIsNotTakenIntoTheServer() throws IOException {
        try (Job job = Job.in(folder)) {
            Files.writeString(job.details(), "x".repeat(5 << 20));
            Files.copy(job.details(), job.json());

            assertThat(job.readDetails())
                    .hasSizeBetween(4 << 20, (4 << 20) + 100)
                    .contains("The rest is cut off.");
            assertThat(job.readJson()).isEmpty();
        }
    }

    @Test
    void theServerHoldsOnlyPlenumsOwnJarsInMemory() throws IOException {
        try (FileSystem bundle = FileSystems.newFileSystem(BUNDLE);
                Stream<Path> files = Files.walk(bundle.getPath("/"))) {
            List<String> names = files.map(Path::toString).toList();

            assertThat(names)
                    .filteredOn(name -> name.endsWith(".jar"))
                    .isNotEmpty()
                    .allMatch(name -> name.startsWith("/lib/plenum-"));
            assertThat(names).noneMatch(name -> name.contains("opensourcebim"));
        }
    }

    private void run(String model, Limits limits) throws IOException, InterruptedException {
        try (FileSystem bundle = FileSystems.newFileSystem(BUNDLE);
                Job job = Job.in(folder)) {
            Files.writeString(job.model(), model);
            new WorkerProcess(bundle.getPath("lib"), limits).run(job, "revision 7");
        }
    }
}

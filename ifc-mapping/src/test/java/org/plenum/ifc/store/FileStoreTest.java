package org.plenum.ifc.store;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.files.AtomicFile;
import org.plenum.problem.OutsideException;

class FileStoreTest {
    private static final int PUMPS = 60;

    @TempDir
    Path folder;

    private Path file;

    /** Removes the pumps from one number up to another, each in an edit of its own, once its input has ended. */
    public static void main(String[] arguments) throws IOException {
        Path model = Path.of(arguments[0]);
        ModelStore.file(model).open().close();
        System.out.println("ready");
        System.in.readAllBytes();
        removeEach(model, Integer.parseInt(arguments[1]), Integer.parseInt(arguments[2]));
    }

    private static void removeEach(Path file, int from, int to) {
        IntStream.range(from, to).forEach(pump -> remove(file, pump));
    }

    private static void remove(Path file, int pump) {
        edit(file, (model, warnings) -> model.remove("Pump " + pump));
    }

    private static List<String> edit(Path file, Change<Object> change) {
        try (Edited<Object> edited = ModelStore.file(file).edit(ModelStore.file(file), change, Object::toString)) {
            return edited.warnings();
        }
    }

    @BeforeEach
    void writePumps() throws IOException {
        String pumps = IntStream.range(0, PUMPS)
                .mapToObj(i -> "#" + (i + 2) + "=IFCPUMP('1YvctVUKr0kugbFTf53" + (100 + i) + "',$,'Pump " + i
                        + "',$,$,$,$,$,$);")
                .collect(joining("\n"));
        file = Files.writeString(folder.resolve("pumps.ifc"), """
                ISO-10303-21;
                HEADER;
                FILE_SCHEMA(('IFC4'));
                ENDSEC;
                DATA;
                #1=IFCPROJECT('0YvctVUKr0kugbFTf53O9L',$,'Pumps',$,$,$,$,$,$);
                %s
                ENDSEC;
                END-ISO-10303-21;
                """.formatted(pumps));
    }

    @Test
    void aChangeIsAppliedAgainToWhatAnotherSavedMeanwhileThroughALink() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("link.ifc"), file);
        AtomicInteger tries = new AtomicInteger();
        Change<Object> change = (model, warnings) -> {
            if (tries.incrementAndGet() == 1) {
                remove(file, 1);
            }
            warnings.accept("Try " + tries);
            return model.remove("Pump 2");
        };

        try (Edited<Object> edited = ModelStore.file(link).edit(ModelStore.file(file), change, Object::toString)) {
            assertThat(edited.warnings()).hasSize(2).endsWith("Try 2");
        }

        assertThat(file).content().contains("'Pump 0'").doesNotContain("'Pump 1'", "'Pump 2'");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("pumps.ifc", "link.ifc");
    }

    /** Each writer can be overtaken only by the others' edits, which are fewer than its tries. */
    @Test
    void processesAndThreadsThatEditAtOnceLoseNothing() throws Exception {
        List<Process> processes = List.of(process(0, 6), process(6, 12));
        ExecutorService threads = Executors.newCachedThreadPool();
        for (Process process : processes) {
            assertThat(process.inputReader().readLine()).isEqualTo("ready");
        }
        for (Process process : processes) {
            process.getOutputStream().close();
        }
        CompletableFuture.allOf(
                        CompletableFuture.runAsync(() -> removeEach(file, 12, 17), threads),
                        CompletableFuture.runAsync(() -> removeEach(file, 17, 22), threads))
                .join();
        threads.shutdown();

        for (Process process : processes) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(Files.readAllLines(file))
                .filteredOn(line -> line.contains("IFCPUMP"))
                .hasSize(PUMPS - 22);
        assertThat(folder.toFile().list()).containsExactly("pumps.ifc");
    }

    private Process process(int from, int to) throws IOException {
        return new ProcessBuilder(java(FileStoreTest.class, file, from, to))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static List<String> java(Class<?> main, Object... arguments) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return command;
    }

    @Test
    void aWriterWhoIsAlwaysOvertakenStopsAndKeepsItsResult() {
        AtomicInteger others = new AtomicInteger();

        assertThatThrownBy(() -> edit(file, (model, warnings) -> {
                    remove(file, others.incrementAndGet());
                    return model.remove("Pump 0");
                }))
                .isInstanceOf(OutsideException.class)
                .hasMessageContainingAll(
                        "others changed it 20 times", "saved in " + folder.resolve("pumps-unsaved.ifc"));

        assertThat(file).content().contains("'Pump 0'").doesNotContain("'Pump 20'");
        assertThat(folder.resolve("pumps-unsaved.ifc")).content().doesNotContain("'Pump 0'");
    }

    @Test
    void anotherProgramsWriteIsNoticedThoughSizeAndTimeAreTheSame() throws IOException {
        FileTime time = FileTime.from(Instant.now().plusSeconds(2));
        Files.setLastModifiedTime(file, time);
        ModelStore store = ModelStore.file(file);
        try (StoredModel open = store.open()) {
            open.model().remove("Pump 1");
            Files.writeString(file, Files.readString(file).replace("'Pump 0'", "'Fan 00'"));
            Files.setLastModifiedTime(file, time);

            assertThat(store.hasChangedSince(open)).isTrue();
            assertThat(store.save(open, "")).isEmpty();
        }
        assertThat(file).content().contains("'Fan 00'", "'Pump 1'");
    }

    @Test
    void aModelCanBeSavedAgainAndElsewhere() {
        ModelStore store = ModelStore.file(file);
        try (StoredModel open = store.open()) {
            assertThat(store.save(open, "").orElseThrow().written()).isFalse();
            for (int pump = 0; pump < 2; pump++) {
                open.model().remove("Pump " + pump);
                assertThat(store.save(open, "").orElseThrow().written()).isTrue();
            }
            assertThat(store.hasChangedSince(open)).isFalse();
            remove(file, 2);

            assertThat(ModelStore.file(folder.resolve("copy.ifc")).save(open, ""))
                    .isPresent();
            assertThat(store.hasChangedSince(open)).isTrue();
        }
        assertThat(file).content().doesNotContain("'Pump 0'", "'Pump 1'", "'Pump 2'");
        assertThat(folder.resolve("copy.ifc")).content().contains("'Pump 2'").doesNotContain("'Pump 1'");
    }

    /** Takes its turn as a store does, and stops in the middle of the file. */
    static final class HalfWriter {
        public static void main(String[] arguments) {
            Path model = Path.of(arguments[0]);
            WriteLock.holding(model, () -> {
                AtomicFile.write(model, out -> {
                    out.write(Files.readAllBytes(model), 0, 1000);
                    out.flush();
                    System.out.println("writing");
                    System.in.readAllBytes();
                });
                return model;
            });
        }
    }

    @Test
    void aWriterKilledHalfwayLeavesTheModelWholeAndTheNextClearsUp() throws Exception {
        String before = Files.readString(file);
        Process writer = new ProcessBuilder(java(HalfWriter.class, file)).start();
        assertThat(writer.inputReader().readLine()).isEqualTo("writing");

        // Through the handle, which leaves the input open.
        writer.toHandle().destroyForcibly();
        writer.waitFor();

        assertThat(file).hasContent(before);
        assertThat(folder.toFile().list()).hasSize(3);
        remove(file, 0);
        assertThat(file).content().contains("'Pump 1'").doesNotContain("'Pump 0'");
        assertThat(folder.toFile().list()).containsExactly("pumps.ifc");
    }

    /** A limit on the size of files fails a write partway, as a full disk does, and takes no privilege. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aDiskThatFillsUpLeavesTheModelWhole() throws Exception {
        String before = Files.readString(file);
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 2 && exec \"$@\"", "sh"));
        command.addAll(java(FileStoreTest.class, file, 0, 1));
        Process writer = new ProcessBuilder(command).redirectErrorStream(true).start();
        writer.getOutputStream().close();

        assertThat(writer.inputReader().lines()).anyMatch(line -> line.contains("OutsideException: " + file));
        assertThat(writer.waitFor()).isNotZero();
        assertThat(file).hasContent(before);
        assertThat(folder.toFile().list()).containsExactly("pumps.ifc");
    }
}

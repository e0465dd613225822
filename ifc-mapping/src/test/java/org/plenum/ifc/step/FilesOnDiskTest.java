package org.plenum.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.files.AtomicFile;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;

class FilesOnDiskTest {
    private static final String SMALL = StepFiles.text("IFC4", "#1=IFCMATERIAL('Steel',$,$);");
    private static final int MANY = 900_000;

    @TempDir
    Path folder;

    @Test
    void carriesTheOtherEntriesOfAZipAlong() throws IOException {
        Path in = zip(Map.of("house.IFC", SMALL, "brick.png", "pixels"));
        try (StepFile file = StepFile.open(in)) {
            file.edit(() -> file.find(1).orElseThrow().set("Name", "Iron"));
            file.write(in);
        }
        try (ZipFile zip = new ZipFile(in.toFile())) {
            assertThat(zip.getInputStream(zip.getEntry("house.IFC"))).hasContent(SMALL.replace("Steel", "Iron"));
            assertThat(zip.getInputStream(zip.getEntry("brick.png"))).hasContent("pixels");
        }
    }

    @Test
    void refusesZipsWithoutOneWholeModel() throws IOException {
        Path two = zip(Map.of("a.ifc", SMALL, "b.ifc", SMALL));
        assertThatThrownBy(() -> StepFile.open(two)).hasMessageContainingAll("exactly one", "a.ifc", "b.ifc");
        Path cut = Files.write(folder.resolve("cut.ifczip"), Arrays.copyOf(Files.readAllBytes(two), 100));
        assertThatThrownBy(() -> StepFile.open(cut))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut off");
    }

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws IOException {
        Path target = Files.writeString(folder.resolve("m.ifc"), "old");
        assertThatThrownBy(() -> AtomicFile.write(target, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }))
                .isInstanceOf(OutsideException.class)
                .hasMessageEndingWith("cannot be written: No space left on device.");
        assertThat(target).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("m.ifc");
    }

    @Test
    void editsAFileTooLargeToHoldInMemoryZippedOrNot() throws IOException {
        String text = large();
        Path zipped = folder.resolve("large.ifczip");
        Path plain = Files.writeString(folder.resolve("large.ifc"), text);
        try (StepFile file = StepFile.open(plain)) {
            file.edit(() -> file.find(MANY / 2).orElseThrow().set("Name", "changed"));
            file.write(zipped);
        }
        try (StepFile file = StepFile.open(zipped)) {
            assertThat(file.find(MANY).orElseThrow().text("Name")).isEqualTo("material " + MANY);
            file.write(plain);
        }
        assertThat(Files.readString(plain).equals(text.replace("'material " + MANY / 2 + "'", "'changed'")))
                .isTrue();
    }

    @Test
    void noticesThatALargeFileChangedWhileItWasOpen() throws IOException {
        Path plain = Files.writeString(folder.resolve("large.ifc"), large());
        try (StepFile file = StepFile.open(plain)) {
            Files.writeString(plain, "iso", StandardOpenOption.WRITE);
            assertThatThrownBy(() -> file.write(folder.resolve("out.ifc"))).hasMessageContaining("another program");
        }
        assertThat(folder.resolve("out.ifc")).doesNotExist();
    }

    private static String large() {
        return StepFiles.text(
                "IFC4",
                IntStream.rangeClosed(1, MANY)
                        .mapToObj(id -> "#" + id + "=IFCMATERIAL('material " + id + "',$,$);")
                        .collect(Collectors.joining("\n")));
    }

    private Path zip(Map<String, String> entries) throws IOException {
        Path file = folder.resolve("in.ifczip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }
}

package org.plenum.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked outside the checkout in a path with spaces, on the JDK that runs the tests. */
class ArchiveIT {

    private static final String NAME = "plenum-" + System.getProperty("plenum.version");

    private static Path home;

    @TempDir
    Path folder;

    private record Ended(int status, String out, String err) {}

    @BeforeAll
    static void unpack(@TempDir Path temporary) throws IOException {
        home = Files.createDirectory(temporary.resolve("Program Files (mine)")).resolve(NAME);
        try (FileSystem zip = FileSystems.newFileSystem(
                        Path.of("target", NAME + ".zip"), Map.of("enablePosixFileAttributes", true));
                Stream<Path> files = Files.walk(zip.getPath(NAME))) {
            for (Path file : files.toList()) {
                File copy =
                        Files.copy(file, home.resolveSibling(file.toString())).toFile();
                if (Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_EXECUTE)) {
                    copy.setExecutable(true);
                }
            }
        }
    }

    private Ended plenum(String options, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(
                0,
                home.resolve(OS.WINDOWS.isCurrentOs() ? "bin/plenum.cmd" : "bin/plenum")
                        .toString());
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // Java would announce options from the environment on standard error.
        process.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("PLENUM_JAVA_OPTS", options);
        return new Ended(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }

    @Test
    void itRunsTheDemoWithoutAWarning() throws IOException, InterruptedException {
        Ended demo = plenum("", "demo", "-o", "my demo");

        assertThat(demo.err()).isEmpty();
        assertThat(demo.status()).isZero();
        assertThat(demo.out()).contains("Kitchen", "°C").doesNotContainIgnoringCase("[warning]");
        assertThat(folder.resolve("my demo/house-heated.ifc")).content().contains("IFCSPACEHEATER(");
    }

    @Test
    void itCalculatesItsSampleOnATurkishMachine() throws IOException, InterruptedException {
        Ended eval = plenum(
                "-Duser.language=tr -Duser.country=TR",
                "eval",
                home.resolve("test-models/catalogues/radiators.xml").toString(),
                "--article=PR-11-300-1600-WS",
                "--state=SupplyTemperature=328.15 K",
                "--state=RETURNTEMPERATURE=45",
                "--state=RoomTemperature=20");

        assertThat(eval.err()).isEmpty();
        // 551 W/m x 1.6 m x (29.72 K / 49.83 K) ^ 1.2196
        assertThat(eval.out()).contains("469.4 W");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Its script has one set of options")
    void onlyALongRunGetsTheOptimisingCompiler() throws IOException, InterruptedException {
        try (RandomAccessFile large =
                new RandomAccessFile(folder.resolve("large model.ifc").toFile(), "rw")) {
            large.setLength(200_000_000);
        }
        String flags = "-XX:+PrintCommandLineFlags";

        assertThat(plenum(flags, "list", "large model.ifc").out()).contains("TieredStopAtLevel=4");
        assertThat(plenum(flags, "serve", "--help").out()).contains("TieredStopAtLevel=4");
        assertThat(plenum(flags, "list", "out").out()).contains("TieredStopAtLevel=1");
        assertThat(plenum(flags, "recalc", "out", "-o", "large model.ifc").out())
                .contains("TieredStopAtLevel=1");
    }

    @Test
    void itHoldsJustTheLibrariesThatTheProgramNames() throws IOException {
        try (JarFile jar = new JarFile(home.resolve("plenum.jar").toFile())) {
            assertThat(Stream.of(home.resolve("lib").toFile().list()).map(name -> "lib/" + name))
                    .containsExactlyInAnyOrder(jar.getManifest()
                            .getMainAttributes()
                            .getValue("Class-Path")
                            .split(" "));
        }
    }

    @Test
    void itHoldsTheBundleWhoseLibrariesAreAmongItsOwn() throws IOException {
        try (JarFile bundle =
                new JarFile(home.resolve("bimserver/plenum-bimserver.jar").toFile())) {
            assertThat(bundle.getEntry("plugin/plugin.xml")).isNotNull();
            // So the table of licences holds for the bundle too.
            List<String> own = List.of(home.resolve("lib").toFile().list());
            assertThat(bundle.stream().map(JarEntry::getName).filter(name -> name.matches("lib/.*\\.zip")))
                    .isNotEmpty()
                    .allMatch(name -> own.stream().anyMatch(jar -> name.endsWith("." + jar.replace(".jar", ".zip"))));
        }
    }

    @Test
    void itHoldsCompletionAndAScriptForWindows() {
        assertThat(home.resolve("completion/plenum.bash"))
                .content()
                .startsWith("#!/usr/bin/env bash")
                .contains("_picocli_plenum_place", "--catalogue", "complete -F _complete_plenum");
        assertThat(home.resolve("bin/plenum.cmd")).content().startsWith("@echo off\r\n");
    }
}

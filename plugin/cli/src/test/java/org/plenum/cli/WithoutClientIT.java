package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The packaged program, as someone ships it who leaves the AGPL libraries out. */
class WithoutClientIT {
    private static final Path TARGET = Run.ROOT.resolve("plugin/cli/target");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"(bimserverclientlib|pluginbase|shared|httpclient|httpcore|httpmime)-.*", "pluginbase-.*"})
    void filesWorkAndAnAddressSaysWhatIsMissing(String leftOut) throws IOException, InterruptedException {
        install(leftOut);

        assertThat(plenum("list", Placing.HOUSE.toString()).done().out()).contains("no products");
        try (Socket reserved = new Socket()) {
            reserved.bind(new InetSocketAddress("127.0.0.1", 0));
            String address = "bimserver+http://127.0.0.1:" + reserved.getLocalPort() + "/house";

            assertThat(plenum("list", address).failure(3)).contains(address, "client is not installed");
            assertThat(plenum("push", Placing.HOUSE.toString(), address).failure(3))
                    .contains(address, "client is not installed");
        }
    }

    private void install(String leftOut) throws IOException {
        Files.copy(TARGET.resolve("plenum.jar"), folder.resolve("plenum.jar"));
        Path lib = Files.createDirectory(folder.resolve("lib"));
        try (Stream<Path> jars = Files.list(TARGET.resolve("lib"))) {
            for (Path jar : jars.toList()) {
                if (!jar.getFileName().toString().matches(leftOut)) {
                    Files.copy(jar, lib.resolve(jar.getFileName()));
                }
            }
        }
    }

    private Run plenum(String... arguments) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-jar", "plenum.jar"));
        command.addAll(List.of(arguments));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        ProcessBuilder process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // Java would announce options from the environment on standard error.
        process.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return new Run(process.start().waitFor(), Files.readString(out), Files.readString(err));
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input past a limit is refused by name, in a heap far smaller than the input would need. */
class LimitsTest {

    private static final String CATALOGUE = """
            <catalogue xmlns="urn:plenum:iso16757" format="1" id="a" version="1" date="2026-01-01">
            <manufacturer name="A"/><series id="S" class="PanelRadiator">%s</series></catalogue>""";

    private static final String ONE_PRODUCT = "<selection><choose property='Height' values='300'/></selection>";

    /** Each entity is ten times the one before. */
    private static final String LAUGHS = IntStream.range(1, 12)
            .mapToObj(level -> "<!ENTITY e" + level + " '" + ("&e" + (level - 1) + ";").repeat(10) + "'>")
            .collect(Collectors.joining("", "<!DOCTYPE catalogue [<!ENTITY e0 'ha'>", "]>"));

    @TempDir
    Path folder;

    /** Runs each argument as a command whose words are separated by bars, and prints how it ended. */
    public static void main(String[] commands) {
        for (String command : commands) {
            Run run = Run.of(List.of(command.split("\\|")));
            System.out.println(run.status() + " " + run.err().strip().replaceAll("\\R", " "));
        }
    }

    private Map<String, String> refusals(Oversized make) throws IOException {
        String table = "import|-o|" + folder.resolve("out.xml") + "|";
        String export = "export|-o|" + folder.resolve("out.glb") + "|";
        Map<String, String> refusals = new LinkedHashMap<>();
        refusals.put("select|" + make.sparse("big.xml", "<catalogue", 300), "limit of 256 MB");
        refusals.put("select|" + make.sparse("big.vdi", "010;6;", 300), "limit of 256 MB");
        refusals.put("script|" + make.sparse("big.txt", "real", 300), "limit of 256 MB");
        refusals.put(table + make.sparse("big.csv", "a;b", 300), "limit of 256 MB");
        refusals.put("list|" + make.sparse("big.ifc", "ISO-10303-21;", 17_000), "limit of 16 GB");

        refusals.put("select|" + make.zip("a.zip", "a.vdi", "010;6;", 1, 300), "limit of 256 MB");
        refusals.put("select|" + make.zip("b.zip", "a.vdi", "010;6;", 20, 1000), "limit of 16 GB");
        refusals.put("list|" + make.zip("a.ifczip", "a.ifc", "ISO-10303-21;", 20, 1000), "limit of 16 GB");
        refusals.put(table + make.zip("a.xlsx", "xl/sharedStrings.xml", "<sst>", 1, 2000), "limit of 1 GB");
        refusals.put("select|" + make.zip("c.zip", "a.vdi", "010;6;", 1, 1), "holds more than it states");
        refusals.put("list|" + make.zip("b.ifczip", "a.ifc", "ISO-10303-21;", 1, 1), "holds more than it states");
        refusals.put(table + make.zip("b.xlsx", "xl/sharedStrings.xml", "<sst>", 1, 1), "is damaged");

        refusals.put(
                "select|"
                        + make.text(
                                "laughs.xml",
                                LAUGHS
                                        + CATALOGUE.formatted(
                                                "<name>&e11;</name><fromTable><select column='a' property='Height'/></fromTable>")),
                "DOCTYPE");
        refusals.put(table + make.text("t.csv", "a;b\n1;2") + "|--mapping|" + folder.resolve("laughs.xml"), "DOCTYPE");
        refusals.put(
                "select|"
                        + make.text(
                                "deep.xml",
                                CATALOGUE.formatted(ONE_PRODUCT + "<geometry>" + "<union>".repeat(100_000))),
                "more than 90 deep");
        refusals.put(
                "list|"
                        + make.text(
                                "deep.ifc",
                                Files.readString(Placing.HOUSE)
                                        .replace("'Sample house'", "(".repeat(100_000) + ")".repeat(100_000))),
                "limit of 32");
        refusals.put(
                "script|" + make.text("deep.txt", "real function F ()\nF = " + "(".repeat(100_000) + "1\nend"),
                "more than 200 operations deep");
        refusals.put(
                "script|" + make.text("long.txt", "real function F ()\n" + "F = 1\n".repeat(500_000) + "end"),
                "limit of 2000000 characters");
        refusals.put(
                "script|"
                        + make.text(
                                "endless.txt",
                                "real function F ()\ndo while (.true.)\nF = LEN(REPEAT('a', 9000))\nend do\nend"),
                "steps");
        refusals.put(
                export
                        + make.text(
                                "spheres.xml",
                                CATALOGUE.formatted(
                                        ONE_PRODUCT
                                                + "<geometry><repeat count='9999' stepX='2'><sphere diameter='1'/></repeat></geometry>")),
                "more than 5000000 triangles");
        return refusals;
    }

    @Test
    void eachRefusalNamesItsLimitInASmallHeap() throws IOException, InterruptedException {
        Map<String, String> refusals = refusals(new Oversized(folder));
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-Dplenum.root=" + Run.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                LimitsTest.class.getName()));
        command.addAll(refusals.keySet());
        Path out = folder.resolve("out.txt");
        Path err = folder.resolve("err.txt");

        int status = new ProcessBuilder(command)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start()
                .waitFor();

        assertThat(status).as(Files.readString(err)).isZero();
        assertThat(Files.readAllLines(out, StandardCharsets.ISO_8859_1))
                .zipSatisfy(
                        refusals.values(),
                        (line, limit) -> assertThat(line)
                                .startsWith("2 plenum: " + folder)
                                .contains(limit));
    }

    @Test
    void anExternalEntityIsNotFetched() throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "swordfish");
        Path catalogue = Files.writeString(
                folder.resolve("c.xml"),
                "<!DOCTYPE catalogue [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]>"
                        + CATALOGUE.formatted("<name>&e;</name>" + ONE_PRODUCT));

        assertThat(Run.of("select", catalogue).failure(2)).contains("DOCTYPE").doesNotContain("swordfish");
    }

    @Test
    void aNameInAZipThatLeadsOutsideIsNotWritten() throws IOException {
        Path zipped = folder.resolve("boilers.zip");
        String boilers = Files.readString(Run.ROOT.resolve("runtime/src/test/resources/org/plenum/vdi/boilers.vdi"));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(zipped))) {
            zip.putNextEntry(new ZipEntry("boilers.vdi"));
            zip.write(boilers.replace(";Stahl;jpg", ";../escaped;jpg").getBytes(StandardCharsets.UTF_8));
            zip.putNextEntry(new ZipEntry("../escaped.jpg"));
        }
        Path catalogue = Files.createDirectory(folder.resolve("inside")).resolve("boilers.xml");

        Run.of("import", zipped, "-o", catalogue).done();

        assertThat(catalogue).content().contains("../escaped.jpg");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("boilers.zip", "inside");
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import picocli.CommandLine.Command;

/** Keeps the README and the manual true. */
class ManualTest {
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    @TempDir
    Path folder;

    private static void example(Path catalogue, Path house, Path heated) {
        Catalogue radiators = Catalogues.read(catalogue);
        SystemState design = SystemState.of("SupplyTemperature", "55 °C")
                .with("ReturnTemperature", "45 °C")
                .with("RoomTemperature", "20 °C");
        Product radiator = radiators
                .select()
                .with("Type", "11")
                .with("Height", "300")
                .smallestMeeting("HeatOutput >= 600 W", design);
        try (Model model = Model.read(house)) {
            model.place(radiator).in(model.space("Kitchen")).at(design).apply();
            model.write(heated);
        }
    }

    private static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Run.ROOT.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Runs the commands of a block, and returns what the last prints. */
    private String run(String block) {
        String out = "";
        for (String line : block.replace("\\\n", " ").lines().toList()) {
            out = Run.of(WORD.matcher(line)
                            .results()
                            .skip(1)
                            .map(word -> word.group(1) == null ? located(word.group()) : word.group(1))
                            .toList())
                    .done()
                    .out();
        }
        return out;
    }

    private String located(String word) {
        return word.startsWith("test-models/")
                ? Run.ROOT.resolve(word).toString()
                : word.endsWith(".ifc") || word.endsWith(".zip")
                        ? folder.resolve(word).toString()
                        : word;
    }

    @Test
    void theReadmesJavaIsThisExampleAndWorks() throws IOException {
        Path source = Path.of("src/test/java/org/plenum/cli/ManualTest.java");
        Path heated = folder.resolve("heated.ifc");

        example(Run.RADIATORS, Run.ROOT.resolve("test-models/buildings/house.ifc"), heated);

        assertThat(Files.readString(source))
                .containsIgnoringWhitespaces(blocks("README.md", "java").get(0));
        assertThat(Files.readString(Run.ROOT.resolve("distribution/example/src/main/java/example/HeatTheKitchen.java")))
                .containsIgnoringWhitespaces(blocks("README.md", "java").get(0));
        assertThat(Run.of("list", heated).done().out()).contains("300 x 2100", "Kitchen");
    }

    @Test
    void theReadmesCommandsWork() throws IOException {
        // 551 W/m x 2.1 m x (29.72 K / 49.83 K) ^ 1.2196
        assertThat(run(blocks("README.md", "sh").get(1))).contains("300 x 2100", "616 W");
        run(blocks("README.md", "sh").get(2));
        // 551 W/m x 2.1 m x (19.58 K / 49.83 K) ^ 1.2196
        assertThat(Run.of("list", folder.resolve("cooler.ifc")).done().out()).contains("370.2 W");
        assertThat(folder.resolve("handover.zip")).isNotEmptyFile();
    }

    @Test
    void theExamplesOfAccessoriesWork() throws IOException {
        Path catalogue = Files.writeString(
                folder.resolve("plain.xml"),
                "<catalogue xmlns='urn:plenum:iso16757' format='1' id='a' version='1' date='2026-01-01'><manufacturer name='A'/>"
                        + blocks("docs/accessories.md", "xml").get(0) + "</catalogue>");

        assertThat(run(blocks("docs/accessories.md", "sh").get(0))).contains("To order", "SC-10");
        assertThat(Run.of("accessories", catalogue, "--article", "R-1700")
                        .done()
                        .out())
                .contains("3 x WB");
        Run.of("validate", catalogue).done();
    }

    @Test
    void theExampleOfEditingWorks() throws IOException {
        // 720 W/m x 1.6 m x (29.72 K / 49.83 K) ^ 1.2731
        assertThat(run(blocks("docs/editing.md", "sh").get(0))).contains("type 12, 300 x 1600", "596.6 W", "valve");
    }

    @Test
    void theExamplesOfSchedulesWork() throws IOException {
        assertThat(run(blocks("README.md", "sh").get(3))).contains("Schedule: 7 added");
        assertThat(run(blocks("docs/schedules.md", "sh").get(0))).contains("Schedule: 7 updated", "in Heating");
    }

    @Test
    void theExampleOfRecalculatingWorks() throws IOException {
        assertThat(run(blocks("docs/recalculation.md", "sh").get(0)))
                .contains("Recalculated 7 of 7 products", "Reselected");
    }

    @Test
    void theExampleOfCheckingWorks() throws IOException {
        assertThat(run(blocks("docs/check.md", "sh").get(0))).contains("1 product checked, no findings");
    }

    @Test
    void everyCommandIsInTheManual() throws IOException {
        String page = Files.readString(Run.ROOT.resolve("docs/command-line.md"));

        assertThat(Plenum.class.getAnnotation(Command.class).subcommands())
                .allSatisfy(command -> assertThat(page)
                        .contains("`" + command.getAnnotation(Command.class).name() + " "));
    }

    @Test
    void everyPageIsListedAndEveryLinkLeadsToAFile() throws IOException {
        Path readme = Run.ROOT.resolve("README.md");
        try (Stream<Path> docs = Files.list(Run.ROOT.resolve("docs"))) {
            List<Path> pages =
                    docs.filter(file -> file.toString().endsWith(".md")).toList();
            assertThat(links(readme))
                    .containsAll(pages)
                    .allSatisfy(target -> assertThat(target).exists());
            for (Path page : pages) {
                assertThat(links(page))
                        .as(page.toString())
                        .allSatisfy(target -> assertThat(target).exists());
            }
        }
    }

    private static List<Path> links(Path page) throws IOException {
        return Pattern.compile("]\\(([^):#]+)[)#]")
                .matcher(Files.readString(page))
                .results()
                .map(link -> page.resolveSibling(link.group(1)))
                .toList();
    }
}

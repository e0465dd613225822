package org.plenum;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Keeps docs/standard.md true to the tests of all modules. */
class StandardPageTest {
    private static final Pattern NAMED = Pattern.compile("`(\\w+#\\w+)`");
    private static final Pattern TEST_CLASS = Pattern.compile("(\\w+(?:Test|IT|Interop))\\.java");
    private static final Pattern TEST = Pattern.compile(
            "@(?:Test|ParameterizedTest|TestFactory|Property)\\b.*?^    (?:void|\\w+<Dynamic\\w+>) (\\w+)\\(",
            Pattern.DOTALL | Pattern.MULTILINE);

    @Test
    void everyRequirementNamesItsTestsOrSaysThatItIsNotBuilt() throws IOException {
        Page page = Page.named("standard.md");
        assertThat(page.rows("Shown by"))
                .hasSize((int) page.text()
                        .lines()
                        .filter(line -> line.matches("\\| (?!Clause|---).*"))
                        .count())
                .isNotEmpty()
                .allSatisfy(row -> assertThat(row.get(2)).matches("(" + NAMED + "[ ,]*)+|\\*\\*Not built\\.\\*\\*.*"));
    }

    @Test
    void everyTestThatItNamesExists() throws IOException {
        Set<String> tests = tests();
        List<String> named = NAMED.matcher(Page.named("standard.md").text())
                .results()
                .map(name -> name.group(1))
                .toList();
        assertThat(named)
                .isNotEmpty()
                .filteredOn(name -> !tests.contains(name))
                .as("named, but no test")
                .isEmpty();
    }

    private static Set<String> tests() throws IOException {
        Set<String> tests = new HashSet<>();
        Files.walkFileTree(Page.ROOT, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.endsWith("target") || folder.endsWith(".git")
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Matcher name = TEST_CLASS.matcher(file.getFileName().toString());
                if (name.matches()) {
                    TEST.matcher(Files.readString(file))
                            .results()
                            .forEach(test -> tests.add(name.group(1) + "#" + test.group(1)));
                }
                return FileVisitResult.CONTINUE;
            }
        });
        return tests;
    }
}

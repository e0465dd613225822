package org.plenum.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/writing-catalogues.md as a reader does: makes each edit, runs each command and compares the output. */
class WritingCataloguesTest {
    private static final Pattern BLOCK = Pattern.compile("^```(\\w*)\\n(.*?)^```$", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final String PROMPT = "$ ./plenum ";
    private static final String END_OF_SERIES = "  </series>\n";

    @TempDir
    private Path folder;

    @Test
    void everyCommandPrintsWhatTheGuideShows() throws IOException {
        String guide =
                Files.readString(Run.ROOT.resolve("docs/writing-catalogues.md")).replace("\r\n", "\n");
        String catalogue = "";
        int commands = 0;

        for (Matcher block = BLOCK.matcher(guide); block.find(); ) {
            String text = block.group(2);
            switch (block.group(1)) {
                case "xml" ->
                    catalogue = catalogue.isEmpty()
                            ? text
                            : replaced(catalogue, END_OF_SERIES, text.indent(4) + END_OF_SERIES);
                case "diff" -> catalogue = replaced(catalogue, without('+', text), without('-', text));
                case "console" -> {
                    Files.writeString(folder.resolve("towel.xml"), catalogue);
                    for (String session : text.split("(?m)(?=^\\$ )", -1)) {
                        check(session.lines().toList());
                        commands++;
                    }
                }
                default -> throw new AssertionError("a block that is not tested: " + text);
            }
        }

        assertThat(commands)
                .isPositive()
                .isEqualTo(guide.lines().filter(line -> line.contains(PROMPT)).count());
    }

    private static String replaced(String catalogue, String old, String replacement) {
        assertThat(catalogue).containsOnlyOnce(old);
        return catalogue.replace(old, replacement);
    }

    /** Returns one side of a diff. */
    private static String without(char mark, String diff) {
        return diff.lines()
                .filter(line -> line.charAt(0) != mark)
                .map(line -> line.substring(1) + "\n")
                .collect(joining());
    }

    private void check(List<String> session) {
        String command = session.get(0);
        assertThat(command).startsWith(PROMPT);
        Run run = Run.of(WORD.matcher(command.substring(PROMPT.length()))
                .results()
                .map(word -> word.group(1) == null ? located(word.group()) : word.group(1))
                .toList());
        String printed = (run.out() + run.err())
                .replace(folder + folder.getFileSystem().getSeparator(), "")
                .lines()
                .map(line -> line.stripTrailing() + "\n")
                .collect(joining());
        String shown = session.stream()
                .skip(1)
                .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
                .collect(joining());

        assertThat(printed).as(command).matches(shown);
    }

    /** The reader works in the repository's root; the test keeps its own files out of it. */
    private String located(String word) {
        return word.endsWith(".xml") || word.endsWith(".ifc")
                ? (word.contains("/") ? Run.ROOT : folder).resolve(word).toString()
                : word;
    }
}

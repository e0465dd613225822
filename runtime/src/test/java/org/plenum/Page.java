package org.plenum;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual. */
public record Page(String text) {
    static final Path ROOT = Path.of(System.getProperty("plenum.root"));

    public static Page named(String name) throws IOException {
        return new Page(Files.readString(ROOT.resolve("docs").resolve(name)).replace("\r\n", "\n"));
    }

    /** Returns the code blocks in a language. */
    public List<String> blocks(String language) {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(text)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    /** Returns the cells of each row of the tables whose last column has this heading. */
    public List<List<String>> rows(String heading) {
        return Stream.of(text.split("\n\n"))
                .filter(table -> table.lines().findFirst().orElse("").endsWith("| " + heading + " |"))
                .flatMap(table -> table.lines().skip(2))
                .map(row -> Stream.of(row.substring(1).split("\\|"))
                        .map(String::strip)
                        .toList())
                .toList();
    }
}

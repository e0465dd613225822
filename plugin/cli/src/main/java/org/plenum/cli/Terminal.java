package org.plenum.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Where a command writes, and the environment that it reads. */
record Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment) implements Consumer<String> {
    private static final Pattern STEERING = Pattern.compile("[\\p{Cc}&&[^\n]]");

    /** A file or a pipe gets UTF-8 whatever the locale, and a console its own encoding. */
    static Terminal ofProcess() {
        Charset charset =
                Optional.ofNullable(System.console()).map(Console::charset).orElse(StandardCharsets.UTF_8);
        return new Terminal(
                new PrintWriter(new FileOutputStream(FileDescriptor.out), false, charset),
                new PrintWriter(new FileOutputStream(FileDescriptor.err), true, charset),
                System.getenv());
    }

    /** Prints a line of the result. */
    void print(String line) {
        out.println(plain(line));
    }

    @Override
    public void accept(String line) {
        print(line);
    }

    /** Prints a warning or an error. */
    void warn(String line) {
        out.flush();
        err.println(plain(line));
    }

    /** Text from a catalogue or a model must not steer the terminal. */
    private static String plain(String text) {
        return STEERING.matcher(text).replaceAll(" ");
    }
}

package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.Statements;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * Writes a model so that BIMserver reads it rightly. Its reader takes a line for a statement, drops one that follows a
 * comment, stops after the first data section, knows only UTF-8, and makes one apostrophe of two.
 */
final class UploadText {
    private static final Pattern NUMBER = Pattern.compile("#(\\d+)");
    private static final Pattern STRING_OR_NOTHING = Pattern.compile("'[^']*'|\\$");
    private static final Pattern UNREADABLE_TIME =
            Pattern.compile("^(FILE_NAME\\('[^']*',)'(?!\\d+-\\d+-\\d+T\\d+:\\d+:\\d)[^']*'");

    private final StepFile model;
    private final Writer out;
    private String description = "FILE_DESCRIPTION((''),'2;1');";
    private String name = "FILE_NAME('','',(''),(''),'','','');";
    private boolean hasEntities;

    private UploadText(StepFile model, Writer out) {
        this.model = model;
        this.out = out;
    }

    /** Copies the file from which the model was opened. */
    static void write(Path file, StepFile model, Writer out) throws IOException {
        UploadText text = new UploadText(model, out);
        try {
            Statements.forEach(file, UploadText::spell, text::take);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        if (!text.hasEntities) {
            throw new InputException(Location.of(model.name()), "the model has no entities. Export it again.");
        }
        out.write("ENDSEC;\nEND-ISO-10303-21;\n");
    }

    /** Finds the entity that a line of this text defines. */
    static Optional<Entity> entity(String line, StepFile model) {
        Matcher number = NUMBER.matcher(line);
        return number.lookingAt() ? model.find(Integer.parseInt(number.group(1))) : Optional.empty();
    }

    /** Number signs are escaped too, so that each one left is an entity's. */
    private static String spell(String text) {
        StringBuilder spelled = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || c == '\'' || c == '\\' || c == '#') {
                spelled.append("\\X\\").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
            } else {
                spelled.append(c);
            }
        }
        return spelled.toString();
    }

    private void take(String statement) {
        if (statement.startsWith("#")) {
            requireTargets(statement);
            line(hasEntities ? statement : header() + statement);
            hasEntities = true;
        } else if (statement.startsWith("FILE_DESCRIPTION(")) {
            description = statement;
        } else if (statement.startsWith("FILE_NAME(")) {
            name = statement;
        }
    }

    /** The server would refuse the model too, but at its end, and without naming either entity. */
    private void requireTargets(String statement) {
        Matcher number = NUMBER.matcher(statement);
        while (number.find()) {
            if (model.find(Integer.parseInt(number.group(1))).isEmpty()) {
                throw entity(statement, model)
                        .orElseThrow()
                        .fault("refers to " + number.group() + ", which is not in the file. BIMserver refuses such a "
                                + "model: mend it, or keep it in a file");
            }
        }
    }

    /** The server refuses a header without a time, and takes one without a file name but never gives it back. */
    private String header() {
        String now = LocalDateTime.now(ZoneOffset.UTC)
                .truncatedTo(ChronoUnit.SECONDS)
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        return String.join(
                "\n",
                "ISO-10303-21;",
                "HEADER;",
                filled(description),
                UNREADABLE_TIME.matcher(filled(name)).replaceFirst("$1'" + now + "'"),
                "FILE_SCHEMA(('" + model.version() + "'));",
                "ENDSEC;",
                "DATA;\n");
    }

    private static String filled(String statement) {
        return STRING_OR_NOTHING
                .matcher(statement)
                .replaceAll(found -> found.group().equals("$") ? "''" : "$0");
    }

    private void line(String text) {
        try {
            out.write(text);
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

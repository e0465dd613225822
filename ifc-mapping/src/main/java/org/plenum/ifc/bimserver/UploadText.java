package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Copies a model for BIMserver, one statement a line. Line numbers stay, so that the server's errors can be found. */
final class UploadText {
    private static final int LONGEST_FIRST_STATEMENT = 20;
    private static final Pattern SCHEMA = Pattern.compile("FILE_SCHEMA\\(\\('([^']*)'.*");
    private static final Pattern STRING_OR_NOTHING = Pattern.compile("'[^']*'|\\$");
    private static final Pattern UNREADABLE_TIME =
            Pattern.compile("^(FILE_NAME\\('[^']*',)'(?!\\d+-\\d+-\\d+T\\d+:\\d+:\\d)[^']*'");

    private final String source;
    private final Statements statements;
    private final Writer out;
    private int line = 1;

    UploadText(String source, InputStream in, Writer out) {
        this.source = source;
        this.statements = new Statements(in);
        this.out = out;
    }

    /** Returns the model's schema, having refused a file that is not IFC, is cut off, or has one that the server lacks. */
    ProjectSchema copy() throws IOException {
        if (!statements.next(LONGEST_FIRST_STATEMENT).orElse("").endsWith("ISO-10303-21;")) {
            throw new InputException(
                    Location.of(source), "this is not an IFC file: it does not begin with ISO-10303-21;");
        }
        write("ISO-10303-21;");
        ProjectSchema schema = copyHeader();
        int entities = 0;
        for (String statement = next(); !statement.equals("END-ISO-10303-21;"); statement = next()) {
            // The server would pass over all but the first data section, and over what it takes for no entity.
            if (statement.startsWith("#")) {
                write(statement);
                entities++;
            } else if (!isDataStart(statement) && !statement.equals("ENDSEC;")) {
                throw refusal("an entity such as #1=IFC...; is expected here.");
            }
        }
        if (entities == 0) {
            throw refusal("the model has no entities. Export it again.");
        }
        out.write("ENDSEC;\nEND-ISO-10303-21;\n");
        return schema;
    }

    private ProjectSchema copyHeader() throws IOException {
        @Nullable ProjectSchema schema = null;
        for (String statement = next(); !isDataStart(statement); statement = next()) {
            Matcher named = SCHEMA.matcher(statement);
            if (named.matches()) {
                schema = schema(named.group(1));
                write("FILE_SCHEMA(('" + schema + "'));");
            } else {
                write(fillGaps(statement));
            }
        }
        if (schema == null) {
            throw refusal("the header has no FILE_SCHEMA. Export the model again.");
        }
        write("DATA;");
        return schema;
    }

    private static boolean isDataStart(String statement) {
        return statement.equals("DATA;") || statement.startsWith("DATA(");
    }

    private ProjectSchema schema(String name) {
        return switch (name.toUpperCase(Locale.ROOT).replaceFirst("_(FINAL|TC|ADD).*", "")) {
            case "IFC2X3" -> ProjectSchema.IFC2X3;
            case "IFC4" -> ProjectSchema.IFC4;
            default ->
                throw refusal("the schema is " + name + ", and BIMserver takes only IFC2X3 and IFC4. "
                        + "Keep the model in a file, or export it as IFC4.");
        };
    }

    /** The server refuses a header without a time, and takes one without a file name but never gives it back. */
    private static String fillGaps(String statement) {
        String filled = STRING_OR_NOTHING
                .matcher(statement)
                .replaceAll(found -> found.group().equals("$") ? "''" : "$0");
        String now = LocalDateTime.now(ZoneOffset.UTC)
                .truncatedTo(ChronoUnit.SECONDS)
                .format(DateTimeFormatter.ISO_LOCAL_DATE_TIME);
        return UNREADABLE_TIME.matcher(filled).replaceFirst("$1'" + now + "'");
    }

    private String next() throws IOException {
        return statements
                .next(Integer.MAX_VALUE)
                .orElseThrow(
                        () -> refusal("the file is cut off: END-ISO-10303-21; is missing. Copy or export it again."));
    }

    private void write(String statement) throws IOException {
        for (; line < statements.line(); line++) {
            out.write('\n');
        }
        out.write(statement);
        out.write('\n');
        line++;
    }

    private InputException refusal(String problem) {
        return new InputException(Location.of(source, statements.line()), problem);
    }
}

package org.plenum.table;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.plenum.text.Numbers;

/** Writes CSV that a spreadsheet program opens with its accents, and without taking text for a formula. */
public final class CsvWriter {
    private static final Pattern FORMULA = Pattern.compile("'*\\s*[-=+@]");

    private CsvWriter() {}

    /** Writes UTF-8 and leaves the stream open. Text that begins as a formula does gets an apostrophe before it. */
    public static void write(OutputStream out, List<String> headings, List<? extends List<?>> rows) throws IOException {
        Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        // Without the mark, Excel assumes the system's code page.
        text.write('\uFEFF');
        CSVFormat.RFC4180.printRecord(
                text, headings.stream().map(CsvWriter::written).toArray());
        for (List<?> row : rows) {
            CSVFormat.RFC4180.printRecord(
                    text, row.stream().map(CsvWriter::written).toArray());
        }
        text.flush();
    }

    /** Takes off the apostrophe that {@link #write} has put before a text. */
    public static String unguarded(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }

    private static String written(Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            return Numbers.exact(number);
        }
        String text = cell.toString();
        return !(cell instanceof Number) && FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
}

package org.plenum.table;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.plenum.files.AtomicFile;
import org.plenum.text.Names;

/**
 * Tables to be written as an xlsx workbook, with frozen headings and columns as wide as their content. A cell is a
 * number or text; text never becomes a formula.
 */
public final class Spreadsheet {
    private static final int MOST_ROWS = Worksheet.MAX_ROWS - 1;
    private static final int LONGEST_CELL = 32_767;
    private static final int ROWS_IN_MEMORY = 1000;
    private static final int WIDEST = 50;
    private static final String HEADING_COLOUR = "C0C0C0";

    /** Excel reads {@code _x0041_} as A, unless its first character is escaped in the same way. */
    private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

    private final List<Tab> tabs = new ArrayList<>();
    private final int mostRows;

    /** How a column shows what it holds, and takes what is typed into it. */
    public enum Format {
        GENERAL,
        /** What is typed stays as it is, with its leading zeros or signs. */
        TEXT,
        DATE
    }

    /**
     * A column.
     *
     * @param colour of its cells, as {@code RRGGBB}; empty for none
     * @param choices what its cells offer in a list; without commas or quotes
     */
    public record Heading(String name, Format format, String colour, List<String> choices) {
        public Heading {
            choices = List.copyOf(choices);
        }

        public static Heading of(String name) {
            return new Heading(name, Format.GENERAL, "", List.of());
        }
    }

    private record Tab(String title, String colour, List<Heading> headings, List<? extends List<?>> rows) {}

    public Spreadsheet() {
        this(MOST_ROWS);
    }

    Spreadsheet(int mostRows) {
        this.mostRows = mostRows;
    }

    /** Writes one table in one step: as xlsx if the file's name ends so, otherwise as CSV. */
    public static void write(Path file, String title, List<String> headings, List<? extends List<?>> rows) {
        Spreadsheet book =
                new Spreadsheet().add(title, headings.stream().map(Heading::of).toList(), rows);
        AtomicFile.write(file, isWorkbook(file) ? book::write : out -> CsvWriter.write(out, headings, rows));
    }

    public static boolean isWorkbook(Path file) {
        return Names.key(file.toString()).endsWith(".xlsx");
    }

    public Spreadsheet add(String title, List<Heading> headings, List<? extends List<?>> rows) {
        return add(title, "", headings, rows);
    }

    /** Adds a sheet whose tab has a colour. The rows are read only when the workbook is written. */
    public Spreadsheet add(String title, String colour, List<Heading> headings, List<? extends List<?>> rows) {
        tabs.add(new Tab(title, colour, List.copyOf(headings), rows));
        return this;
    }

    /**
     * Says what Excel's limits will do to these tables: rows beyond them go on in further sheets, and text beyond them
     * is cut.
     */
    public List<String> overruns() {
        List<String> overruns = new ArrayList<>();
        for (Tab tab : tabs) {
            if (tab.rows.size() > mostRows) {
                overruns.add(tab.title + " has " + tab.rows.size() + " rows, and a sheet holds " + mostRows
                        + ". It goes on in '" + title(tab, 1) + "'.");
            }
            for (int row = 0; row < tab.rows.size(); row++) {
                List<?> cells = tab.rows.get(row);
                for (int column = 0; column < cells.size(); column++) {
                    if (cells.get(column) instanceof String text && text.length() > LONGEST_CELL) {
                        overruns.add(title(tab, row / mostRows) + " row " + (row % mostRows + 2) + ": "
                                + tab.headings.get(column).name + " is cut from " + text.length()
                                + " characters to the " + LONGEST_CELL + " that a cell holds.");
                    }
                }
            }
        }
        return overruns;
    }

    /** Writes the workbook, and leaves the stream open. */
    public void write(OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "Plenum", null);
        book.setCompressionLevel(Deflater.BEST_SPEED);
        for (Tab tab : tabs) {
            for (int from = 0; from == 0 || from < tab.rows.size(); from += mostRows) {
                write(
                        book.newWorksheet(title(tab, from / mostRows)),
                        tab,
                        tab.rows.subList(from, Math.min(tab.rows.size(), from + mostRows)));
            }
        }
        book.finish();
    }

    private static String title(Tab tab, int part) {
        return part == 0 ? tab.title : tab.title + " " + (part + 1);
    }

    private static void write(Worksheet sheet, Tab tab, List<? extends List<?>> rows) throws IOException {
        layOut(sheet, tab, rows);
        for (int from = 0; from < rows.size(); from += ROWS_IN_MEMORY) {
            int to = Math.min(rows.size(), from + ROWS_IN_MEMORY);
            for (int row = from; row < to; row++) {
                fill(sheet, row + 1, rows.get(row));
            }
            for (int column = 0; column < tab.headings.size(); column++) {
                style(sheet.range(from + 1, column, to, column).style(), tab.headings.get(column));
            }
            sheet.flush();
        }
        sheet.finish();
    }

    private static void layOut(Worksheet sheet, Tab tab, List<? extends List<?>> rows) {
        int last = tab.headings.size() - 1;
        for (int column = 0; column <= last; column++) {
            Heading heading = tab.headings.get(column);
            sheet.value(0, column, heading.name);
            sheet.width(column, width(heading, column, rows));
            if (!heading.choices.isEmpty() && !rows.isEmpty()) {
                sheet.range(1, column, rows.size(), column)
                        .validateWithListByFormula('"' + String.join(",", heading.choices) + '"');
            }
        }
        sheet.range(0, 0, 0, last).style().bold().fillColor(HEADING_COLOUR).set();
        sheet.freezePane(1, 1);
        sheet.setAutoFilter(0, 0, rows.size(), last);
        sheet.pageOrientation("landscape");
        sheet.repeatRows(0);
        sheet.repeatCols(0);
        if (!tab.colour.isEmpty()) {
            sheet.setTabColor(tab.colour);
        }
    }

    /** A heading is bold, and has the filter's button beside it. Plain columns may hold whole sentences. */
    private static int width(Heading heading, int column, List<? extends List<?>> rows) {
        int longest = 0;
        for (int row = 0; row < rows.size(); row += 1 + rows.size() / ROWS_IN_MEMORY) {
            List<?> cells = rows.get(row);
            longest = Math.max(
                    longest,
                    column < cells.size() ? cells.get(column).toString().length() : 0);
        }
        int widest = heading.colour.isEmpty() ? 2 * WIDEST : WIDEST;
        return Math.max(heading.name.length() + 6, Math.min(longest + longest / 8 + 2, widest));
    }

    private static void fill(Worksheet sheet, int row, List<?> cells) {
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
                sheet.value(row, column, number);
            } else if (!cell.toString().isEmpty()) {
                sheet.value(row, column, held(cell.toString()));
            }
        }
    }

    private static String held(String text) {
        String held = text;
        if (text.length() > LONGEST_CELL) {
            int end = LONGEST_CELL - 1;
            held = text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + "…";
        }
        return held.contains("_x") ? ESCAPE.matcher(held).replaceAll("_x005F_") : held;
    }

    private static void style(StyleSetter style, Heading heading) {
        if (heading.format != Format.GENERAL) {
            style.format(heading.format == Format.TEXT ? "@" : "yyyy-mm-dd");
        }
        if (!heading.colour.isEmpty()) {
            style.fillColor(heading.colour).borderStyle(BorderStyle.THIN).borderColor(HEADING_COLOUR);
        }
        style.set();
    }
}

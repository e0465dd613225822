package org.plenum.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.plenum.files.Unzipping;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Reads one sheet of an xlsx file, with each cell as the spreadsheet shows it but not rounded. */
final class Workbook {
    /** Spreadsheets show 15 digits; beyond them is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final int MOST_CELLS = 20_000_000;
    private static final int MOST_GIGABYTES = 1;
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[dy]");
    private static final Pattern ERROR = Pattern.compile("#(N/A|[A-Z/0]+[!?])");
    private static final Set<Integer> BUILT_IN_DATES = Set.of(14, 15, 16, 17, 22);
    private static final Set<Integer> BUILT_IN_PERCENTAGES = Set.of(9, 10);

    private Workbook() {}

    static Grid read(Path file, Sheet.Hints hints) {
        try (ReadableWorkbook book = open(file)) {
            return hints.sheet().isPresent() ? named(book, hints.sheet().get(), file) : likeliest(book, hints, file);
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged file with whatever exception it happens to meet.
            throw new InputException(
                    Location.of(file.toString()),
                    "is damaged, or is no xlsx workbook. Save it again as .xlsx or CSV.",
                    e);
        }
    }

    /** Checks the zip before the library, which has no limits, unpacks it. */
    private static ReadableWorkbook open(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Unzipping.requireWithin(MOST_GIGABYTES, zip, file.toString());
            for (ZipEntry entry : zip.stream().toList()) {
                try (InputStream in = Unzipping.open(zip, entry)) {
                    in.transferTo(OutputStream.nullOutputStream());
                }
            }
            // Styles are optional, and the library fails if asked for the formats of a workbook without them.
            boolean hasStyles =
                    zip.stream().anyMatch(entry -> Names.key(entry.getName()).matches(".*styles[^/]*\\.xml"));
            return new ReadableWorkbook(file.toFile(), new ReadingOptions(hasStyles, true));
        }
    }

    private static Grid named(ReadableWorkbook book, String name, Path file) throws IOException {
        Map<String, org.dhatim.fastexcel.reader.Sheet> sheets = new LinkedHashMap<>();
        book.getSheets().forEach(sheet -> sheets.put(sheet.getName(), sheet));
        var sheet = Names.find(sheets, name)
                .orElseThrow(() -> new InputException(
                        Location.of(file.toString()),
                        "there is no sheet '" + name + "'. The sheets are " + Candidates.near(name, sheets.keySet())
                                + "."));
        return new Grid(source(file, sheet.getName()), lines(sheet, file), Optional.empty(), List.of(), false);
    }

    private static Grid likeliest(ReadableWorkbook book, Sheet.Hints hints, Path file) throws IOException {
        List<String> filled = new ArrayList<>();
        List<Grid.Line> best = List.of();
        String name = "";
        long bestFit = -1;
        for (var sheet : book.getSheets().toList()) {
            List<Grid.Line> lines = sheet.getVisibility() == SheetVisibility.VISIBLE ? lines(sheet, file) : List.of();
            if (!lines.isEmpty()) {
                filled.add(sheet.getName());
                long fit = Headings.fit(lines, hints.headings());
                if (fit > bestFit) {
                    best = lines;
                    name = sheet.getName();
                    bestFit = fit;
                }
            }
        }
        filled.remove(name);
        return new Grid(filled.isEmpty() ? file.toString() : source(file, name), best, Optional.empty(), filled, false);
    }

    private static String source(Path file, String sheet) {
        return file + "[" + sheet + "]";
    }

    private static List<Grid.Line> lines(org.dhatim.fastexcel.reader.Sheet sheet, Path file) throws IOException {
        List<Grid.Line> lines = new ArrayList<>();
        long cells = 0;
        try (var rows = sheet.openStream()) {
            for (var each = rows.iterator(); each.hasNext(); ) {
                var row = each.next();
                int number = row.getFirstNonEmptyCell()
                        .map(cell -> cell.getAddress().getRow() + 1)
                        .orElse(row.getRowNum());
                Grid.Line line =
                        new Grid.Line(number, row.stream().map(Workbook::entry).toList());
                if (line.end() > 0) {
                    lines.add(new Grid.Line(number, List.copyOf(line.entries().subList(0, line.end()))));
                    cells += line.end();
                }
                if (cells > MOST_CELLS) {
                    throw new InputException(
                            Location.of(source(file, sheet.getName())),
                            "has more than the limit of " + MOST_CELLS + " cells.");
                }
            }
        }
        return lines;
    }

    private static Grid.Entry entry(org.dhatim.fastexcel.reader.@Nullable Cell cell) {
        if (cell == null) {
            return Grid.Entry.EMPTY;
        }
        Object value = cell.getValue();
        boolean isFormula = cell.getType() == CellType.FORMULA;
        if (cell.getType() == CellType.ERROR
                || (isFormula && ERROR.matcher(cell.getText()).matches())) {
            return new Grid.Entry("the cell shows the error " + cell.getRawValue() + ".", Grid.Kind.FAULT);
        }
        if (isFormula
                && cell.getFormula() != null
                && value == null
                && !cell.getFormula().contains("\"\"")) {
            return new Grid.Entry(
                    "the formula has no saved result. Open the file in a spreadsheet program and save it.",
                    Grid.Kind.FAULT);
        }
        return value instanceof BigDecimal number ? number(number, cell) : Grid.Entry.text(cell.getText());
    }

    private static Grid.Entry number(BigDecimal number, org.dhatim.fastexcel.reader.Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if (!Double.isFinite(number.doubleValue())) {
            return new Grid.Entry("the number is too large.", Grid.Kind.FAULT);
        }
        BigDecimal shown = BigDecimal.valueOf(number.doubleValue()).round(SHOWN).stripTrailingZeros();
        if (cell.getType() == CellType.NUMBER
                && (BUILT_IN_DATES.contains(id) || DATE.matcher(format).find())) {
            LocalDateTime date = cell.asDate();
            return Grid.Entry.text(
                    date.toLocalTime().equals(LocalTime.MIDNIGHT)
                            ? date.toLocalDate().toString()
                            : date.toString());
        }
        if (BUILT_IN_PERCENTAGES.contains(id) || format.contains("%")) {
            return new Grid.Entry(shown.movePointRight(2).toPlainString() + " %", Grid.Kind.NUMBER);
        }
        String digits = shown.toPlainString();
        // Article numbers and GTINs keep their leading zeros only in the format.
        boolean isPadded = format.matches("0+") && digits.matches("\\d+") && digits.length() < format.length();
        return new Grid.Entry(isPadded ? format.substring(digits.length()) + digits : digits, Grid.Kind.NUMBER);
    }
}

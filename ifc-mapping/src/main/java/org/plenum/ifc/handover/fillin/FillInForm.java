package org.plenum.ifc.handover.fillin;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.files.AtomicFile;
import org.plenum.ifc.handover.quality.QualityCheck;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieColumn;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.CsvWriter;
import org.plenum.table.Spreadsheet;

/** The table that people fill in. A workbook has a sheet for each of COBie's; CSV has one table with a column Sheet. */
public final class FillInForm {
    /** A column that only helps to recognise a row. */
    static final String ABOUT = "About";

    private static final int NEW_CONTACTS = 20;

    /** What most people come for stands first. */
    private static final List<CobieSheet> SHEETS = List.of(
            CobieSheet.COMPONENT,
            CobieSheet.CONTACT,
            CobieSheet.FACILITY,
            CobieSheet.TYPE,
            CobieSheet.SPACE,
            CobieSheet.FLOOR,
            CobieSheet.ZONE,
            CobieSheet.SYSTEM);

    private static final List<List<String>> INSTRUCTION = Stream.of(
                    "Fill in what the model does not know, and give this file to plenum handover --fill-in.",
                    "Yellow columns are needed to pass the quality check; green ones are optional.",
                    "A value in [square brackets] is the model's. To change it, write yours without brackets.",
                    "The row named * fills the blanks of all the others, such as one InstallationDate for everything.",
                    "Enter yourself under Contact, and your e-mail address as the Author under Facility.",
                    "A manufacturer or a guarantor is the Email or the Company of a contact.",
                    "Write dates as 2027-01-31. Leave Name and GlobalId as they are.")
            .map(List::of)
            .toList();

    private final Answers answers;
    private final Stage stage;

    public FillInForm(Answers answers, Stage stage) {
        this.answers = answers;
        this.stage = stage;
    }

    /** Writes xlsx if the name ends so, and otherwise CSV. */
    public void write(Path file) {
        requireNothingLost(file);
        AtomicFile.write(file, Spreadsheet.isWorkbook(file) ? workbook()::write : this::writeCsv);
    }

    public Spreadsheet workbook() {
        Spreadsheet book = new Spreadsheet()
                .add(FillIn.INSTRUCTION, List.of(Spreadsheet.Heading.of("How to fill this in")), INSTRUCTION);
        for (CobieSheet sheet : SHEETS) {
            List<String> columns = columns(sheet);
            List<List<Object>> rows = rows(sheet, columns);
            if (!rows.isEmpty()) {
                book.add(
                        sheet.title(),
                        columns.stream().map(column -> heading(sheet, column)).toList(),
                        rows);
            }
        }
        return book;
    }

    private void writeCsv(OutputStream out) throws IOException {
        List<String> columns = Stream.concat(
                        Stream.of(FillIn.SHEET), SHEETS.stream().flatMap(sheet -> columns(sheet).stream()))
                .distinct()
                .toList();
        CsvWriter.write(
                out,
                columns.stream().map(this::title).toList(),
                SHEETS.stream().flatMap(sheet -> rows(sheet, columns).stream()).toList());
    }

    private void requireNothingLost(Path file) {
        if (file.toFile().length() > 0 && !wasRead(file) && holdsAnswers(file)) {
            throw new InputException(
                    Location.of(file.toString()),
                    "a new table would replace what this file holds. Give it as a filled-in table too, or name another file.");
        }
    }

    private boolean wasRead(Path file) {
        Path whole = file.toAbsolutePath().normalize();
        return answers.tables().stream()
                .anyMatch(table -> table.file().toAbsolutePath().normalize().equals(whole));
    }

    private static boolean holdsAnswers(Path file) {
        try {
            return FillIn.read(file).entries().stream().anyMatch(Entry::answers);
        } catch (InputException e) {
            return true;
        }
    }

    private static List<String> columns(CobieSheet sheet) {
        if (sheet == CobieSheet.CONTACT) {
            return Stream.concat(Stream.of(FillIn.EMAIL), FillIn.columns(sheet)).toList();
        }
        return Stream.of(
                        Stream.of(FillIn.NAME),
                        Stream.of(ABOUT).filter(any -> sheet == CobieSheet.COMPONENT),
                        FillIn.columns(sheet),
                        Stream.of(FillIn.GLOBAL_ID).filter(any -> sheet.has("ExtIdentifier")))
                .flatMap(columns -> columns)
                .toList();
    }

    private String title(String column) {
        return answers.cells()
                .lengthSymbol()
                .filter(any -> CellReader.isLength(column))
                .map(symbol -> column + " [" + symbol + "]")
                .orElse(column);
    }

    private Spreadsheet.Heading heading(CobieSheet sheet, String name) {
        String required = CobieColumn.Kind.REQUIRED.colour();
        if (name.equals(Fillable.AUTHOR) || name.equals(FillIn.EMAIL)) {
            return new Spreadsheet.Heading(name, Spreadsheet.Format.TEXT, required, List.of());
        } else if (!Fillable.in(sheet).contains(name)) {
            return new Spreadsheet.Heading(name, Spreadsheet.Format.TEXT, "", List.of());
        }
        CobieColumn column = sheet.column(name);
        Spreadsheet.Format words = column.holdsDates() ? Spreadsheet.Format.DATE : Spreadsheet.Format.TEXT;
        return new Spreadsheet.Heading(
                title(name),
                column.holdsNumbers() ? Spreadsheet.Format.GENERAL : words,
                QualityCheck.required(sheet, stage).contains(name) ? required : CobieColumn.Kind.OPTIONAL.colour(),
                column.choices());
    }

    private List<List<Object>> rows(CobieSheet sheet, List<String> columns) {
        Set<List<String>> seen = new HashSet<>();
        List<Map<String, Object>> rows = new ArrayList<>();
        answers.sheets().rows(sheet).stream()
                .filter(row -> seen.add(List.of(row.name(), globalId(row))))
                .forEach(row -> rows.add(cells(row)));
        if (sheet == CobieSheet.CONTACT) {
            unknownFirms()
                    .forEach(firm -> rows.add(Map.of(QualityCheck.isEmail(firm) ? FillIn.EMAIL : "Company", firm)));
            rows.addAll(Collections.nCopies(NEW_CONTACTS, Map.of()));
        } else if (rows.size() > 1) {
            rows.add(0, Map.of(FillIn.NAME, Entry.ALL));
        }
        return rows.stream()
                .map(cells -> columns.stream()
                        .map(column -> column.equals(FillIn.SHEET) ? sheet.title() : cells.getOrDefault(column, ""))
                        .toList())
                .toList();
    }

    private Map<String, Object> cells(CobieRow row) {
        Map<String, Object> cells = new HashMap<>();
        cells.put(row.sheet() == CobieSheet.CONTACT ? FillIn.EMAIL : FillIn.NAME, row.name());
        cells.put(FillIn.GLOBAL_ID, globalId(row));
        cells.put(ABOUT, row.sheet() == CobieSheet.COMPONENT ? row.text("TypeName") : "");
        Set<String> answered = answers.changes().getOrDefault(row, Map.of()).keySet();
        FillIn.columns(row.sheet()).forEach(column -> {
            String text = answers.text(row, column);
            if (!answered.contains(column)) {
                cells.put(column, text.isEmpty() ? "" : Entry.shown(text));
            } else {
                OptionalDouble number = row.sheet().has(column) ? row.number(column) : OptionalDouble.empty();
                cells.put(column, number.isPresent() ? (Object) number.getAsDouble() : text);
            }
        });
        return cells;
    }

    private static String globalId(CobieRow row) {
        return row.sheet().has("ExtIdentifier") ? row.text("ExtIdentifier") : "";
    }

    private Stream<String> unknownFirms() {
        Cobie sheets = answers.sheets();
        return Stream.of(CobieSheet.TYPE, CobieSheet.SPARE)
                .flatMap(sheet -> sheet.columns().stream()
                        .filter(CobieColumn::namesFirm)
                        .flatMap(column -> sheets.by(sheet, column.name()).keySet().stream()))
                .distinct()
                .filter(firm -> sheets.find(CobieSheet.CONTACT, firm).isEmpty());
    }
}

package org.plenum.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.files.AtomicFile;

class SpreadsheetTest {
    private static final List<String> LIKE_FORMULAS = List.of("=1+1", "+49 30 1", "-x", "@SUM(A1)", "'=A1", "<b>&ü");
    private static final List<Spreadsheet.Heading> NAME = List.of(Spreadsheet.Heading.of("Name"));

    @TempDir
    Path folder;

    @Test
    void textIsNoFormulaInAWorkbook() throws IOException {
        Path file = folder.resolve("t.xlsx");
        Spreadsheet.write(
                file, "T", List.of("Name"), LIKE_FORMULAS.stream().map(List::of).toList());

        try (ReadableWorkbook book = new ReadableWorkbook(file.toFile())) {
            var cells = book.getFirstSheet().read().stream()
                    .skip(1)
                    .map(row -> row.getCell(0))
                    .toList();
            assertThat(cells).allMatch(cell -> cell.getType() == CellType.STRING && cell.getFormula() == null);
            assertThat(cells.stream().map(cell -> cell.getText())).containsExactlyElementsOf(LIKE_FORMULAS);
        }
    }

    @Test
    void textIsNoFormulaInCsvButANumberKeepsItsSign() throws IOException {
        Path file = folder.resolve("t.csv");
        Spreadsheet.write(
                file,
                "T",
                List.of("Name", "N"),
                LIKE_FORMULAS.stream().map(text -> List.of(text, -1e-7)).toList());

        assertThat(Files.readAllLines(file).subList(1, 6))
                .containsExactly(
                        "'=1+1,-0.0000001",
                        "'+49 30 1,-0.0000001",
                        "'-x,-0.0000001",
                        "'@SUM(A1),-0.0000001",
                        "''=A1,-0.0000001");
        assertThat(names(Sheet.read(file)).stream().map(CsvWriter::unguarded)).containsExactlyElementsOf(LIKE_FORMULAS);
    }

    @Test
    void rowsBeyondTheLimitGoOnInFurtherSheets() {
        List<String> all = IntStream.range(0, 5001).mapToObj(n -> "r" + n).toList();
        Spreadsheet book =
                new Spreadsheet(2500).add("T", NAME, all.stream().map(List::of).toList());
        Path file = written(book);

        assertThat(Stream.of("T", "T 2", "T 3")
                        .map(title ->
                                Sheet.read(file, new Sheet.Hints(Optional.of(title), Optional.empty(), List.of())))
                        .flatMap(sheet -> names(sheet).stream()))
                .containsExactlyElementsOf(all);
        assertThat(book.overruns()).containsExactly("T has 5001 rows, and a sheet holds 2500. It goes on in 'T 2'.");
    }

    @Test
    void textBeyondTheLimitIsCutBetweenCharacters() {
        Spreadsheet book = new Spreadsheet()
                .add("T", NAME, List.of(List.of("x".repeat(32_767)), List.of("x" + "\uD83D\uDD25".repeat(20_000))));

        assertThat(names(Sheet.read(written(book))))
                .containsExactly("x".repeat(32_767), "x" + "\uD83D\uDD25".repeat(16_382) + "…");
        assertThat(book.overruns())
                .containsExactly("T row 3: Name is cut from 40001 characters to the 32767 that a cell holds.");
    }

    private Path written(Spreadsheet book) {
        Path file = folder.resolve("t.xlsx");
        AtomicFile.write(file, book::write);
        return file;
    }

    private static List<String> names(Sheet sheet) {
        return sheet.rows().stream()
                .map(row -> row.cell(sheet.column("Name")).text())
                .toList();
    }
}

package org.plenum.table.mapping;

import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.ProductClass;
import org.plenum.files.AtomicFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.Finding;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Row;
import org.plenum.table.Sheet;
import org.plenum.text.Names;
import org.plenum.text.TextFile;
import org.plenum.validation.CatalogueCheck;
import org.plenum.xml.XmlFormat;

/**
 * Imports a table.
 *
 * <pre>{@code
 * ImportReport report = TableImport.run(Path.of("pumps.xlsx"), Path.of("pumps.mapping.xml"), Path.of("pumps.xml"));
 * }</pre>
 */
public final class TableImport {
    private final Path table;
    private final MappingText mapping;
    private final Path catalogue;
    private final List<ImportReport.LeftOut> leftOut = new ArrayList<>();
    private final List<String> unusedColumns = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private int rows;

    private TableImport(Path table, MappingText mapping, Path catalogue) {
        this.table = table;
        this.mapping = mapping;
        this.catalogue = catalogue;
    }

    /**
     * Writes the catalogue that the mapping makes of the table.
     *
     * @throws InputException if the mapping is faulty or a series gets no product; nothing is written then
     */
    public static ImportReport run(Path table, Path mapping, Path catalogue) {
        requireOther(catalogue, table, mapping);
        return new TableImport(table, MappingText.of(TextFile.read(mapping), mapping), catalogue).run();
    }

    /**
     * Writes a first mapping beside the catalogue, as {@code NAME.mapping.xml}, and the catalogue that it makes.
     *
     * @param sheet the sheet of a workbook; otherwise the first
     * @throws InputException if another mapping of that name is there
     */
    public static ImportReport draft(Path table, Optional<String> sheet, Path catalogue) {
        requireOther(catalogue, table);
        Path mapping = catalogue.resolveSibling(stem(catalogue) + ".mapping.xml");
        Sheet read = Sheet.read(table, new Sheet.Hints(sheet, Optional.empty(), List.of()));
        String text = FirstMapping.of(read, sheet, stem(table), LocalDate.now(java.time.ZoneId.systemDefault()));
        if (Files.exists(mapping) && !TextFile.read(mapping).equals(text)) {
            throw new InputException(
                    Location.of(mapping.toString()),
                    "is there already. Use it with --mapping, or remove it to get a new one.");
        }
        // It is written first, so that it can be mended if the import fails.
        write(mapping, text);
        return new TableImport(table, MappingText.of(text, mapping), catalogue).run();
    }

    private ImportReport run() {
        List<Node> instructions = mapping.instructions();
        List<ProductClass> classes = classes();
        Map<Optional<String>, List<Integer>> bySheet = IntStream.range(0, instructions.size())
                .boxed()
                .collect(groupingBy(
                        i -> instructions.get(i).optional("sheet"), LinkedHashMap::new, Collectors.toList()));
        Map<Integer, Products> series = new TreeMap<>();
        ArticleNumbers numbers = new ArticleNumbers();
        bySheet.forEach((name, places) -> {
            Sheet sheet = sheet(name, places.stream().map(instructions::get).toList());
            Columns columns = new Columns(sheet);
            places.forEach(i -> series.put(
                    i, new Products(SeriesMapping.read(instructions.get(i), classes.get(i), columns), numbers)));
            sort(sheet, places.stream().map(series::get).toList());
            unusedColumns.addAll(columns.unused());
        });
        series.forEach((i, products) -> requireSome(products, instructions.get(i)));

        MappingText.Filled filled =
                mapping.filled(series.values().stream().map(SeriesText::of).toList());
        Findings findings = new Findings();
        Optional<Catalogue> result = read(filled, findings);
        refuse(findings.errors(), filled);
        CatalogueCheck.run(result.orElseThrow(), findings);
        findings.all().forEach(finding -> warnings.add(filled.origin(finding.where()) + ": " + finding.message()));
        write(catalogue, filled.text());
        int products =
                series.values().stream().mapToInt(each -> each.all().size()).sum();
        return new ImportReport(mapping.file(), rows, products, leftOut, unusedColumns, warnings);
    }

    /** Returns the class of each series that has a table. Without its products, a series may have other faults. */
    private List<ProductClass> classes() {
        MappingText.Filled empty = mapping.emptied();
        Findings findings = new Findings();
        List<Series> series = read(empty, findings).map(Catalogue::series).orElse(List.of());
        if (series.size() < mapping.seriesCount()) {
            refuse(
                    findings.errors().stream()
                            .filter(error -> error.rule().equals("class"))
                            .toList(),
                    empty);
            refuse(findings.errors(), empty);
        }
        return mapping.seriesNumbers().stream()
                .map(i -> series.get(i).productClass())
                .toList();
    }

    private Optional<Catalogue> read(MappingText.Filled filled, Findings findings) {
        return XmlFormat.unsaved(filled.text(), mapping.file().toString(), catalogue, findings);
    }

    private static void refuse(List<Finding> errors, MappingText.Filled filled) {
        if (!errors.isEmpty()) {
            throw new InputException(
                    filled.origin(errors.get(0).where()), errors.get(0).message());
        }
    }

    private Sheet sheet(Optional<String> name, List<Node> instructions) {
        List<String> headings = instructions.stream().flatMap(Node::columns).toList();
        Optional<Character> mark = instructions.stream()
                .flatMap(node -> node.optional("decimal").stream().map(given -> decimalMark(given, node)))
                .findFirst();
        Optional<Charset> encoding = instructions.stream()
                .flatMap(node -> node.optional("encoding").stream().map(given -> encoding(given, node)))
                .findFirst();
        Sheet sheet = Sheet.read(table, new Sheet.Hints(name, mark, headings, encoding));
        sheet.western()
                .ifPresent(row -> warnings.add(row + ": is not UTF-8, and was read as Windows-1252. If its letters "
                        + "come out wrong, name the code page, as in <fromTable encoding=\"windows-1250\">."));
        sheet.above().forEach(row -> warnings.add(row + ": stands above the headings, and is taken for a title."));
        if (!sheet.otherSheets().isEmpty()) {
            warnings.add(sheet.where().source() + ": only this sheet is read, not " + Names.listed(sheet.otherSheets())
                    + ".");
        }
        return sheet;
    }

    private static Charset encoding(String given, Node node) {
        try {
            return Charset.forName(given);
        } catch (IllegalArgumentException e) {
            throw node.refusal("'" + given + "' is no encoding that Java knows, such as windows-1250 or GBK.");
        }
    }

    private static char decimalMark(String given, Node node) {
        if (!given.equals(",") && !given.equals(".")) {
            throw node.refusal("decimal is \".\" or \",\".");
        }
        return given.charAt(0);
    }

    /** Gives each row to the first series that wants it. */
    private void sort(Sheet sheet, List<Products> series) {
        rows += sheet.rows().size();
        for (Row row : sheet.rows()) {
            try {
                Optional<Products> taker = series.stream()
                        .filter(each -> each.mapping().wants(row))
                        .findFirst();
                if (taker.isPresent()) {
                    taker.get().add(row).ifPresent(leftOut::add);
                } else {
                    leftOut.add(new ImportReport.LeftOut(
                            row.where(), ImportReport.Cause.NOT_WANTED, "no <only> of the mapping lets it in."));
                }
            } catch (InputException e) {
                leftOut.add(new ImportReport.LeftOut(
                        e.where().orElse(row.where()), ImportReport.Cause.FAULTY, e.problem()));
            }
        }
    }

    private void requireSome(Products products, Node instruction) {
        if (products.all().isEmpty()) {
            throw instruction.refusal("no row of " + table + " gives this series a product."
                    + leftOut.stream()
                            .max(Comparator.comparing(ImportReport.LeftOut::cause))
                            .map(row -> " " + row.where() + ": " + row.reason())
                            .orElse(""));
        }
    }

    private static void requireOther(Path catalogue, Path... inputs) {
        for (Path input : inputs) {
            try {
                if (Files.exists(catalogue) && Files.isSameFile(input, catalogue)) {
                    throw new InputException(
                            Location.of(catalogue.toString()),
                            "is an input, and would be lost. Name another file to write.");
                }
            } catch (IOException e) {
                throw FileProblems.reading(input, e);
            }
        }
    }

    private static void write(Path file, String text) {
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    private static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}

package org.plenum.ifc.bill;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.accessory.BillOfMaterials;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.files.AtomicFile;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.ProductType;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.CsvWriter;
import org.plenum.table.Spreadsheet;
import org.plenum.text.Names;

/** A model's bill of materials: a line for each article of each maker, with the products before their accessories. */
public record Bill(List<Bill.Line> lines) {
    private static final List<String> HEADINGS = List.of(
            "Manufacturer", "Article", "GTIN", "Name", "Quantity", "Pack size", "Packs", "Accessory of", "Rooms");

    /**
     * An article and what it is for.
     *
     * @param accessoryOf the names of the product types that it goes with; empty if it is only a product itself
     * @param places the rooms or storeys in which it is used
     */
    public record Line(BillOfMaterials.Line order, List<String> accessoryOf, List<String> places) {
        public Line {
            accessoryOf = List.copyOf(accessoryOf);
            places = List.copyOf(places);
        }

        /** Returns its article number, which is empty if its catalogue gives none. */
        public String number() {
            return order.article().map(Article::number).orElse("");
        }

        public String name() {
            return order.name().in(Translated.ENGLISH);
        }
    }

    /** One product's need of an article. */
    private record Use(BillOfMaterials.Line order, PlacedProduct product) {
        List<Object> article() {
            return List.of(
                    order.manufacturer(),
                    order.article().<Object>map(Article::number).orElse(order.name()),
                    order.packSize());
        }

        boolean isAccessory() {
            ProductType type = product.type();
            boolean isOwn = order.article()
                    .map(type.articles()::contains)
                    .orElse(order.name().equals(Translated.of(type.name())));
            return !isOwn;
        }

        Optional<String> place() {
            return product.space()
                    .map(Place::toString)
                    .or(() -> product.storey().map(Place::toString));
        }
    }

    public Bill {
        lines = List.copyOf(lines);
    }

    public static Bill of(List<PlacedProduct> products) {
        Map<List<Object>, List<Use>> uses = products.stream()
                .flatMap(product -> product.billOfMaterials().lines().stream().map(line -> new Use(line, product)))
                .collect(Collectors.groupingBy(Use::article, LinkedHashMap::new, Collectors.toList()));
        return new Bill(uses.values().stream()
                .map(Bill::sum)
                .sorted(Comparator.<Line, Boolean>comparing(
                                line -> !line.accessoryOf().isEmpty())
                        .thenComparing(line -> line.order().manufacturer())
                        .thenComparing(Line::number))
                .toList());
    }

    /** Replaces a file in one step. Its name must end in {@code .xlsx} or {@code .csv}. */
    public void write(Path file) {
        AtomicFile.write(file, isWorkbook(file) ? this::writeWorkbook : this::writeCsv);
    }

    /**
     * Tells which of the two forms a file's name asks for.
     *
     * @throws InputException if it asks for neither
     */
    public static boolean isWorkbook(Path file) {
        if (!Spreadsheet.isWorkbook(file) && !Names.key(file.toString()).endsWith(".csv")) {
            throw new InputException(Location.of(file.toString()), "a bill of materials is written as .xlsx or .csv.");
        }
        return Spreadsheet.isWorkbook(file);
    }

    /** Writes it as xlsx, and leaves the stream open. */
    public void writeWorkbook(OutputStream out) throws IOException {
        workbook().write(out);
    }

    /** Writes it as CSV in UTF-8, and leaves the stream open. */
    public void writeCsv(OutputStream out) throws IOException {
        CsvWriter.write(out, HEADINGS, rows());
    }

    /** Says what Excel's limits do to its workbook. */
    public List<String> overruns() {
        return workbook().overruns();
    }

    private static Line sum(List<Use> uses) {
        BillOfMaterials.Line first = uses.get(0).order();
        long quantity = uses.stream().mapToLong(use -> use.order().quantity()).sum();
        return new Line(
                new BillOfMaterials.Line(
                        first.manufacturer(), first.article(), first.name(), quantity, first.packSize()),
                uses.stream()
                        .filter(Use::isAccessory)
                        .map(use -> use.product().type().name())
                        .distinct()
                        .sorted()
                        .toList(),
                uses.stream()
                        .flatMap(use -> use.place().stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    private Spreadsheet workbook() {
        return new Spreadsheet()
                .add(
                        "Bill of materials",
                        HEADINGS.stream().map(Spreadsheet.Heading::of).toList(),
                        rows());
    }

    private List<List<Object>> rows() {
        return lines.stream()
                .map(line -> List.<Object>of(
                        line.order().manufacturer(),
                        line.number(),
                        line.order().article().flatMap(Article::gtin).orElse(""),
                        line.name(),
                        line.order().quantity(),
                        line.order().packSize(),
                        line.order().packs(),
                        String.join("; ", line.accessoryOf()),
                        String.join("; ", line.places())))
                .toList();
    }
}

package org.plenum.table.mapping;

import static java.util.stream.Collectors.joining;
import static org.plenum.text.XmlEscapes.attribute;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.table.Sheet;
import org.plenum.text.Numbers;
import org.plenum.text.XmlEscapes;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Writes a mapping that takes every column of a table, for a person to edit. */
final class FirstMapping {
    private static final String ARTICLE =
            "(article|item|part|order|artikel|bestell)(number|no|nr|nummer|code)|article|artikel|artn[or]|sku";
    private static final String GTIN = "(gtin|ean)(13|14|code)?";
    private static final String NAME =
            "(manufacturer|product|model|type|size|name)s?|series|typ|modell|größe|bezeichnung";
    private static final String SIZE = "(bau)?(höhe|länge|breite)|height|length|width|diameter|durchmesser|dn";
    private static final Unit MILLIMETRE = Unit.of("mm");
    private static final int MOST_SELECTS = 8;

    private static final String TEXT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <catalogue xmlns="urn:plenum:iso16757" format="1"%s version="1" date="%s">
              <manufacturer name="Unknown manufacturer"/>

              <!-- To get an IFC class and standard properties, put a built-in class such as Radiator in place of Product,
                   and give the columns to its properties. -->
              <class id="TableProduct" isA="Product">
                <name>Product</name>
            %s
              </class>

              <series%s class="TableProduct">
                <fromTable%s>
            %s
                  <!-- A curve with a column for each point, and one with a row for each:
                  <curve property="HeatOutput" unit="kW">
                    <axis>SourceTemperature</axis>
                    <point column="Output at -7" at="-7"/>
                    <point column="Output at 2" at="2"/>
                  </curve>
                  <curve property="PressureRise" column="Pressure" unit="kPa">
                    <axis column="Flow" unit="l/s">VolumeFlow</axis>
                  </curve>
                  -->
                </fromTable>

            %s
              </series>
            </catalogue>
            """;

    private final List<ColumnProfile> columns;
    private final Optional<ColumnProfile> article;
    private final Optional<ColumnProfile> gtin;
    private final List<ColumnProfile> selects = new ArrayList<>();
    private final List<ColumnProfile> statics = new ArrayList<>();
    private final boolean hasVariants;

    private FirstMapping(List<ColumnProfile> columns) {
        this.columns = columns;
        gtin = columns.stream().filter(column -> column.isNamed(GTIN)).findFirst();
        article = columns.stream()
                .filter(column -> column.isNamed(ARTICLE))
                .findFirst()
                .or(() -> gtin);
        columns.stream()
                .filter(column -> Stream.concat(article.stream(), gtin.stream()).noneMatch(column::equals))
                .forEach(statics::add);
        int different = distinct(columns);
        // Each column selects that tells apart more than a few products which those before it do not.
        for (ColumnProfile column : statics.stream()
                .sorted(Comparator.comparingInt(FirstMapping::rank))
                .toList()) {
            int before = selects.isEmpty() ? 0 : distinct(selects);
            if (column.isFull() && before < different - different / 20 && selects.size() < MOST_SELECTS) {
                selects.add(column);
                if (distinct(selects) - before <= different / 100 && before > 0) {
                    selects.remove(selects.size() - 1);
                }
            }
        }
        if (selects.isEmpty()) {
            selects.add(article.orElse(columns.get(0)));
        }
        statics.removeAll(selects);
        hasVariants = distinct(selects) < different;
    }

    static String of(Sheet sheet, Optional<String> sheetName, String name, LocalDate today) {
        List<Row> rows = sheet.rows().stream()
                .filter(row -> isProduct(row, sheet.columns()))
                .toList();
        if (rows.isEmpty()) {
            sheet.rows().forEach(row -> row.cell(sheet.columns().get(0)));
            throw new InputException(sheet.where(), "there is no product below these headings.");
        }
        FirstMapping first = new FirstMapping(ColumnProfile.of(sheet, rows));
        String id = attribute("id", Markup.oneLine(name).isEmpty() ? "table" : Markup.oneLine(name));
        String options = sheetName.map(given -> attribute("sheet", given)).orElse("")
                + attribute("blank", String.join(" | ", ColumnProfile.BLANKS))
                + (first.hasVariants ? attribute("variants", "Variant") : "");
        return TEXT.formatted(id, today, first.properties(), id, options, first.instructions(), first.geometry());
    }

    /** Names are tried first, then sizes, then the other columns from the left. */
    private static int rank(ColumnProfile column) {
        return column.isNamed(NAME) ? 0 : column.isNamed(SIZE) ? 1 : 2;
    }

    /** A row with a single cell is a subheading or a footnote, and says nothing about the columns. */
    private static boolean isProduct(Row row, List<Column> columns) {
        try {
            return columns.stream()
                            .filter(column -> !row.cell(column).isEmpty())
                            .count()
                    > (columns.size() > 2 ? 1 : 0);
        } catch (InputException shifted) {
            return false;
        }
    }

    private static int distinct(List<ColumnProfile> by) {
        return (int) IntStream.range(0, by.get(0).cells().size())
                .mapToObj(row ->
                        by.stream().map(column -> column.cells().get(row)).toList())
                .distinct()
                .count();
    }

    private String properties() {
        List<String> lines = new ArrayList<>();
        for (ColumnProfile column : columns) {
            if (selects.contains(column) || statics.contains(column)) {
                String type = column.unit()
                        .map(unit -> unit.equals(Unit.NONE) ? attribute("type", "real") : Markup.unit(unit))
                        .orElse("");
                lines.add("<property" + attribute("id", column.id())
                        + (selects.contains(column) ? " role=\"selection\"" : "") + type + "><name>"
                        + XmlEscapes.escaped(Markup.oneLine(column.column().name())) + "</name></property>");
            }
        }
        if (hasVariants) {
            lines.add("<property id=\"Variant\" role=\"selection\" type=\"integer\"><name>Variant</name></property>");
        }
        return indented(4, lines);
    }

    private String instructions() {
        List<String> lines = new ArrayList<>();
        selects.forEach(column -> lines.add(assignment("select", column)));
        article.ifPresent(number -> lines.add("<article" + attribute("column", number.reference())
                + gtin.map(column -> attribute("gtin", column.reference())).orElse("") + "/>"));
        statics.forEach(column -> lines.add(assignment("static", column)));
        return indented(6, lines);
    }

    private static String assignment(String element, ColumnProfile column) {
        return "<" + element + attribute("column", column.reference()) + attribute("property", column.id()) + "/>";
    }

    private String geometry() {
        Optional<String> width = dimension("width|breite");
        Optional<String> length = dimension("length|länge|baulänge");
        Optional<String> dx = length.or(() -> width);
        Optional<String> dy = dimension("depth|tiefe|bautiefe").or(() -> length.flatMap(unused -> width));
        Optional<String> dz = dimension("height|höhe|bauhöhe");
        boolean isKnown = dx.isPresent() && dy.isPresent() && dz.isPresent();
        String box = "<box" + attribute("dx", dx.orElse("600")) + attribute("dy", dy.orElse("400"))
                + attribute("dz", dz.orElse("800")) + "/>";
        String geometry = "<geometry><mounting on=\"floor\"/>" + box + "</geometry>";
        return indented(
                4,
                isKnown
                        ? List.of(geometry)
                        : List.of(
                                "<!-- A shape, in millimetres. A size may be a formula over the properties.",
                                geometry,
                                "-->"));
    }

    /** Returns a formula for the length of that name in millimetres, if every product has it. */
    private Optional<String> dimension(String name) {
        return columns.stream()
                .filter(column -> column.isNamed(name) && column.isFull())
                .flatMap(column -> column.unit().filter(MILLIMETRE::isConvertibleTo).stream()
                        .map(unit -> column.id()
                                + (unit.equals(MILLIMETRE)
                                        ? ""
                                        : " * "
                                                + Numbers.exact(new Quantity(1, unit)
                                                        .in(MILLIMETRE)
                                                        .value()))))
                .findFirst();
    }

    private static String indented(int spaces, List<String> lines) {
        return lines.stream().map(line -> " ".repeat(spaces) + line).collect(joining("\n"));
    }
}

package org.plenum.cli;

import java.util.List;
import org.plenum.accessory.BillOfMaterials;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.ifc.bill.Bill;
import org.plenum.report.TextTable;

/** A bill of materials, for people. */
final class BillText {
    private BillText() {}

    static void print(Bill bill, Terminal terminal) {
        int count = bill.lines().size();
        terminal.print(
                count == 0
                        ? "Plenum has placed nothing in this model."
                        : count + (count == 1 ? " article" : " articles") + " to order.");
        for (boolean accessories : List.of(false, true)) {
            List<BillOfMaterials.Line> lines = bill.lines().stream()
                    .filter(line -> line.accessoryOf().isEmpty() != accessories)
                    .map(Bill.Line::order)
                    .toList();
            if (!lines.isEmpty()) {
                table(lines, Translated.ENGLISH).printUnder(accessories ? "Accessories" : "Products", terminal);
            }
        }
    }

    static TextTable table(List<BillOfMaterials.Line> lines, String language) {
        TextTable bill = new TextTable("  ").add("Pieces", "Article", "GTIN", "Name", "Manufacturer", "Packs");
        for (BillOfMaterials.Line line : lines) {
            bill.add(
                    Long.toString(line.quantity()),
                    line.article().map(Article::number).orElse(""),
                    line.article().flatMap(Article::gtin).orElse(""),
                    line.name().in(language),
                    line.manufacturer(),
                    line.packSize() == 1 ? "" : line.packs() + " of " + line.packSize());
        }
        return bill;
    }
}

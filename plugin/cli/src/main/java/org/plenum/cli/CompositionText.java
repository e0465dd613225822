package org.plenum.cli;

import java.util.List;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Obstacle;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Article;
import org.plenum.report.TextTable;

/** A product's accessory tree and its bill of materials, for people. */
record CompositionText(Composition composition, String language) {
    void print(Terminal terminal) {
        terminal.print(composition.product().name(language));
        TextTable tree = new TextTable("  ");
        add(composition.offers(), "", tree);
        tree.printUnder("Accessories", terminal);
        if (composition.offers().isEmpty()) {
            terminal.print("It has no accessories.");
        }
        if (composition.lacking().isEmpty()) {
            BillText.table(composition.billOfMaterials().lines(), language).printUnder("To order", terminal);
        } else {
            terminal.print("\nStill to choose, with --accessory");
            composition.lacking().forEach(lack -> terminal.print("  " + lack));
        }
    }

    private void add(List<Offer> offers, String indent, TextTable tree) {
        for (Offer offer : offers) {
            String id = offer.path().substring(offer.path().lastIndexOf('/') + 1);
            String name = offer.name().in(language);
            tree.add(
                    indent + mark(offer) + id,
                    name.equals(id) ? "" : name,
                    offer.obstacle().map(Obstacle::toString).orElseGet(() -> terms(offer)));
            add(offer.members(), indent + "  ", tree);
        }
    }

    private String mark(Offer offer) {
        if (offer instanceof Offer.Item item) {
            return item.obstacle().isPresent() ? "[-] " : composition.quantityOf(item) > 0 ? "[x] " : "[ ] ";
        }
        return "";
    }

    private String terms(Offer offer) {
        if (offer instanceof Offer.Group group) {
            return limits(group);
        }
        Offer.Item item = (Offer.Item) offer;
        long taken = composition.quantityOf(item);
        String number = taken > 0
                ? taken + " x"
                : item.multiplier().isPresent() ? item.multiplier().getAsLong() + " x" : "any number of";
        List<String> articles = item.goods().orElseThrow().articles().stream()
                .map(Article::number)
                .toList();
        return number + " " + (articles.isEmpty() ? "its parts" : String.join(" + ", articles));
    }

    private static String limits(Offer.Group group) {
        if (group.least() == group.most()) {
            return "take exactly " + group.least();
        }
        if (group.most() >= group.members().size()) {
            return group.least() == 0 ? "take any" : "take at least " + group.least();
        }
        return group.least() == 0 ? "take at most " + group.most() : "take " + group.least() + " to " + group.most();
    }
}

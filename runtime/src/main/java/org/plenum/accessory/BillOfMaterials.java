package org.plenum.accessory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Translated;

/** What is to be ordered, with one line for each article of each maker. */
public record BillOfMaterials(List<Line> lines) {

    /**
     * So many pieces of an article.
     *
     * @param article empty for a product to which its catalogue gives none
     * @param packSize how many come in a pack
     */
    public record Line(String manufacturer, Optional<Article> article, Translated name, long quantity, int packSize) {

        /** Returns how many packs hold the quantity. */
        public long packs() {
            return (quantity + packSize - 1) / packSize;
        }

        private Line plus(Line other) {
            return new Line(manufacturer, article, name, quantity + other.quantity, packSize);
        }
    }

    public BillOfMaterials {
        lines = List.copyOf(lines);
    }

    /** Returns both bills in one, in which the quantities of the same article are added. */
    public BillOfMaterials plus(BillOfMaterials other) {
        Map<List<Object>, Line> merged = new LinkedHashMap<>();
        Stream.concat(lines.stream(), other.lines.stream())
                .forEach(line -> merged.merge(
                        List.of(
                                line.manufacturer(),
                                line.article().<Object>map(Article::number).orElse(line.name()),
                                line.packSize()),
                        line,
                        Line::plus));
        return new BillOfMaterials(List.copyOf(merged.values()));
    }

    /** A composed product without an article of its own is ordered by its parts alone. */
    static BillOfMaterials of(Product product) {
        String maker = product.catalogue().metadata().manufacturer().name();
        return product.articles().isEmpty() && product.accessories().isEmpty()
                ? new BillOfMaterials(List.of(new Line(maker, Optional.empty(), product.names(), 1, 1)))
                : of(maker, product.articles(), product.names(), 1, 1);
    }

    static BillOfMaterials of(Offer.Item item, long quantity) {
        Offer.Goods goods = item.goods().orElseThrow();
        return goods.articles().isEmpty() && item.members().isEmpty()
                ? new BillOfMaterials(List.of(
                        new Line(goods.manufacturer(), Optional.empty(), item.name(), quantity, goods.packSize())))
                : of(goods.manufacturer(), goods.articles(), item.name(), quantity, goods.packSize());
    }

    private static BillOfMaterials of(
            String maker, List<Article> articles, Translated name, long quantity, int packSize) {
        return new BillOfMaterials(articles.stream()
                .map(article -> new Line(
                        maker,
                        Optional.of(article),
                        article.name().texts().isEmpty() ? name : article.name(),
                        quantity,
                        packSize))
                .toList());
    }
}

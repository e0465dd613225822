package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import org.plenum.catalogue.Article;
import org.plenum.geometry.Frame;

/**
 * An accessory or a part of a placed product. One that has positions is an element at each of them.
 *
 * @param path its place in the catalogue's tree, such as {@code Shield/Screws}
 * @param quantity how many pieces this element stands for
 * @param packSize how many come in a pack
 * @param product what it is, if a catalogue has it as a product
 * @param position in the model's coordinates, in metres
 */
public record PlacedAccessory(
        String globalId,
        String name,
        String path,
        String description,
        String manufacturer,
        List<Article> articles,
        long quantity,
        int packSize,
        Optional<ProductType> product,
        Frame position) {
    public PlacedAccessory {
        articles = List.copyOf(articles);
    }
}

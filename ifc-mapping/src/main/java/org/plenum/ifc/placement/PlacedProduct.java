package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.accessory.BillOfMaterials;
import org.plenum.catalogue.Article;
import org.plenum.dictionary.Translated;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.state.StateValue;

/**
 * A product in a model, as the model alone tells it.
 *
 * @param position its origin and axes in the model's coordinates, in metres
 * @param performance the state that it was calculated in, and the results
 * @param requirements what it was chosen to achieve
 * @param key what it was {@linkplain PlaceProduct#keyed keyed} with; moving and replacing keep it
 * @param accessories all of them, those of its accessories too, by their paths
 */
public record PlacedProduct(
        String globalId,
        String name,
        ProductType type,
        Optional<Space> space,
        Optional<Storey> storey,
        Frame position,
        Optional<String> system,
        Performance performance,
        List<Requirement> requirements,
        Optional<String> key,
        List<PlacedAccessory> accessories) {

    public PlacedProduct {
        requirements = List.copyOf(requirements);
        accessories = List.copyOf(accessories);
    }

    /** Returns the state that it was calculated in, in the form that a product takes. */
    public SystemState state() {
        return StateValue.stateOf(performance.state());
    }

    /** Returns what to order for it and its accessories. A composed product without an article is its parts alone. */
    public BillOfMaterials billOfMaterials() {
        BillOfMaterials bill = bill(type.origin().manufacturer(), type.articles(), type.name(), 1, 1, "");
        for (PlacedAccessory piece : accessories) {
            bill = bill.plus(bill(
                    piece.manufacturer(),
                    piece.articles(),
                    piece.description(),
                    piece.quantity(),
                    piece.packSize(),
                    piece.path() + "/"));
        }
        return bill;
    }

    private BillOfMaterials bill(
            String maker, List<Article> articles, String name, long quantity, int packSize, String path) {
        boolean isComposed = accessories.stream().anyMatch(piece -> piece.path().startsWith(path));
        Stream<Optional<Article>> lines = articles.isEmpty() && !isComposed
                ? Stream.of(Optional.empty())
                : articles.stream().map(Optional::of);
        return new BillOfMaterials(lines.map(article -> new BillOfMaterials.Line(
                        maker,
                        article,
                        article.map(Article::name)
                                .filter(own -> !own.texts().isEmpty())
                                .orElse(Translated.of(name)),
                        quantity,
                        packSize))
                .toList());
    }

    /** Returns the angle from the model's X axis to the product's, anticlockwise, in degrees from 0 up to 360. */
    public double rotation() {
        return rotation(position);
    }

    static double rotation(Frame position) {
        double degrees =
                Math.toDegrees(Math.atan2(position.xAxis().y(), position.xAxis().x()));
        return (Math.rint(degrees * 1e6) + 360e6) % 360e6 / 1e6;
    }
}

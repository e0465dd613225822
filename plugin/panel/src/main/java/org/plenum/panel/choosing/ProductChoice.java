package org.plenum.panel.choosing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Product;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.panel.http.Body;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.text.Names;

/**
 * A product with all that was decided about it, as the page sends it. Only the catalogue must be given.
 *
 * @param catalogue its identifier
 * @param series empty if the selection leaves no doubt
 * @param accessories where two exclude each other, the chooser keeps the earlier
 * @param state may hold more than the product's class knows, such as the whole state of its system
 */
public record ProductChoice(
        String catalogue,
        String series,
        Map<String, String> selection,
        List<Taken> accessories,
        Map<String, String> state,
        List<String> requirements,
        String detail) {
    private static final int MOST_PIECES = 9999;

    /**
     * A chosen accessory.
     *
     * @param number null unless the catalogue leaves it to the user
     */
    public record Taken(String path, @Nullable Long number) {
        static Taken read(Body body) {
            Double number = body.findNumber("number").orElse(null);
            if (number != null && (number != Math.rint(number) || number > MOST_PIECES)) {
                throw new InputException(
                        "the number of " + body.text("path") + " must be whole, and at most " + MOST_PIECES + ".");
            }
            return new Taken(body.text("path"), number == null ? null : number.longValue());
        }

        Composition addTo(Composition composition) {
            return number == null ? composition.with(path) : composition.with(path, number);
        }

        PlaceProduct addTo(PlaceProduct placing) {
            return number == null ? placing.with(path) : placing.with(path, number);
        }
    }

    public ProductChoice {
        selection = filled(selection);
        accessories = List.copyOf(accessories);
        state = filled(state);
        requirements = List.copyOf(requirements);
    }

    public static ProductChoice read(Body body) {
        return new ProductChoice(
                body.text("catalogue"),
                body.findText("series").orElse(""),
                body.textsByName("selection"),
                body.objects("accessories").stream().map(Taken::read).toList(),
                body.textsByName("state"),
                body.texts("requirements"),
                body.findText("detail").orElse("medium"));
    }

    /** Leaves out what a form sends for an empty field. */
    static Map<String, String> filled(Map<String, String> given) {
        Map<String, String> texts = new LinkedHashMap<>(given);
        texts.values().removeIf(String::isBlank);
        return Names.inOrder(texts);
    }

    /** Returns the members of a choice that say which product it is. */
    static Map<String, Object> naming(Product product) {
        return Json.object(
                "catalogue", product.catalogue().metadata().id(),
                "series", product.series().id(),
                "selection", product.selection());
    }
}

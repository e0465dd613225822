package org.plenum.catalogue;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.plenum.formula.TextTemplate;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;

/**
 * The index of a product in this catalogue or another (3.1).
 *
 * @param catalogue reads the other catalogue when it is first needed, and checks its identity
 * @param choices selection values by property, computed from the referring product's values
 */
public record ProductReference(
        Optional<Supplier<Catalogue>> catalogue,
        Map<String, TextTemplate> choices,
        Optional<TextTemplate> article,
        Location where) {

    public ProductReference {
        choices = Names.inOrder(choices);
    }

    /**
     * Returns the product that is meant.
     *
     * @throws InputException if its catalogue is missing, or has not exactly one such product
     */
    public Product resolve(Product referring) {
        ProductValues values = referring.valuesAt(SystemState.EMPTY);
        try {
            Selection selection =
                    catalogue.map(Supplier::get).orElse(referring.catalogue()).select();
            if (article.isPresent()) {
                selection = selection.withArticle(article.get().render(values));
            }
            for (Map.Entry<String, TextTemplate> choice : choices.entrySet()) {
                selection = selection.with(choice.getKey(), choice.getValue().render(values));
            }
            return selection.product();
        } catch (InputException e) {
            throw new InputException(where, "the product meant here cannot be found: " + e.getMessage(), e);
        }
    }
}

package org.plenum.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.plenum.Catalogues;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.problem.InputException;

/** All that a product says of itself, in a form that two readings of its catalogue can be compared by. */
public final class Facts {
    private Facts() {}

    /** Checks that both excerpts of a product give what its catalogue gives. */
    public static void assertExcerptsAgree(Product product, SystemState state) {
        Excerpts excerpts = product.catalogue().excerpts().orElseThrow();
        for (byte[] excerpt : List.of(
                excerpts.withVariants(product).orElseThrow(),
                excerpts.alone(product).orElseThrow())) {
            Product again = same(product, excerpt);
            assertThat(again).isEqualTo(product).hasSameHashCodeAs(product);
            assertThat(of(again, state)).isEqualTo(of(product, state));
        }
    }

    static Product same(Product product, byte[] excerpt) {
        Selection selection = Catalogues.readExcerpt(excerpt, "excerpt", WebAccess.NONE)
                .select()
                .with("Series", product.series().id());
        for (Map.Entry<String, String> value : product.selection().entrySet()) {
            selection = selection.with(value.getKey(), value.getValue());
        }
        return selection.product();
    }

    static List<Object> of(Product product, SystemState state) {
        return List.of(
                product.catalogue().metadata(),
                product.productClass().properties().stream()
                        .map(property -> List.of(property.id(), property.identity()))
                        .toList(),
                product.selection().toString(),
                product.selection().entrySet().stream()
                        .map(value -> product.series()
                                .option(value.getKey(), value.getValue())
                                .name())
                        .toList(),
                product.names(),
                product.staticValues(),
                product.articles(),
                product.documents(),
                product.geometry(),
                outcome(() -> product.at(state.only(product.series().stateProperties()))),
                outcome(() -> Composition.of(product, SystemState.EMPTY).offers().stream()
                        .flatMap(Offer::withAllBelow)
                        .map(Facts::of)
                        .toList()));
    }

    private static List<Object> of(Offer offer) {
        return List.of(
                offer.path(),
                offer.name(),
                offer.obstacle().map(Object::getClass),
                offer instanceof Offer.Item item ? List.of(item.multiplier(), item.goods()) : List.of());
    }

    private static Object outcome(Supplier<Object> work) {
        try {
            return work.get();
        } catch (InputException e) {
            return e.problem();
        }
    }
}

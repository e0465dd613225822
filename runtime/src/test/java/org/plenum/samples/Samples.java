package org.plenum.samples;

import java.nio.file.Path;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.SystemState;

/** The sample catalogues, and short ways to choose from them. Choices and states are written {@code Name=value}. */
final class Samples {
    static final Path ROOT = Path.of(System.getProperty("plenum.root"));
    static final Path FOLDER = ROOT.resolve("test-models/catalogues");

    private Samples() {}

    static Catalogue read(String file) {
        return Catalogues.read(FOLDER.resolve(file));
    }

    static Selection choose(Catalogue catalogue, String... choices) {
        Selection selection = catalogue.select();
        for (String choice : choices) {
            String[] sides = choice.split("=", 2);
            selection = selection.with(sides[0], sides[1]);
        }
        return selection;
    }

    static SystemState state(String... values) {
        SystemState state = SystemState.EMPTY;
        for (String value : values) {
            String[] sides = value.split("=", 2);
            state = state.with(sides[0], sides[1]);
        }
        return state;
    }

    /** Returns a dynamic property in its own unit. */
    static double calculated(Product product, String property, SystemState state) {
        return product.at(state).quantity(property).value();
    }

    /** Returns a static property in its own unit. */
    static double number(Product product, String property) {
        return product.value(property).orElseThrow().asQuantity().orElseThrow().value();
    }
}

package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plenum.accessory.Composition;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Detail;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.schema.Depiction;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.text.Names;

/**
 * What a {@link ProductChoice} means.
 *
 * @param state only what the product's class knows
 */
public record Chosen(
        Product product,
        List<ProductChoice.Taken> accessories,
        SystemState state,
        List<Requirement> requirements,
        Detail detail) {
    public Chosen {
        accessories = List.copyOf(accessories);
        requirements = List.copyOf(requirements);
    }

    static Chosen of(ProductChoice choice, Catalogue catalogue) {
        Selection selection = catalogue.select();
        if (!choice.series().isEmpty()) {
            selection = selection.with(Facets.SERIES, choice.series());
        }
        for (Map.Entry<String, String> value : choice.selection().entrySet()) {
            selection = selection.with(value.getKey(), value.getValue());
        }
        Product product = selection.product();
        return new Chosen(
                product,
                choice.accessories(),
                new SystemState(choice.state()).only(product.series().stateProperties()),
                choice.requirements().stream().map(Requirement::parse).toList(),
                Stream.of(Detail.values())
                        .filter(detail -> Names.same(detail.name(), choice.detail()))
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                "'" + choice.detail() + "' is no level of detail. Give coarse, medium or fine.")));
    }

    /** Gives a placing or a replacing of this product the state, the requirements, the detail and the accessories. */
    public PlaceProduct applyTo(PlaceProduct placing) {
        PlaceProduct result =
                placing.at(state).sizedFor(requirements).depicted(depiction()).withoutChosenAccessories();
        for (ProductChoice.Taken accessory : accessories) {
            result = accessory.addTo(result);
        }
        return result;
    }

    Depiction depiction() {
        return new Depiction(detail, Depiction.DEFAULT.mode());
    }

    /** Returns the product with its accessories, or refuses the first that it cannot have. */
    Composition composition() {
        Composition composition = Composition.of(product, state);
        for (ProductChoice.Taken accessory : accessories) {
            composition = accessory.addTo(composition);
        }
        return composition;
    }

    /** Leaves out the accessories that the product cannot have, and tells why. */
    Chosen withPossibleAccessories(Consumer<String> released) {
        Composition composition = Composition.of(product, state);
        List<ProductChoice.Taken> kept = new ArrayList<>();
        for (ProductChoice.Taken accessory : accessories) {
            try {
                composition = accessory.addTo(composition);
                kept.add(accessory);
            } catch (InputException e) {
                released.accept(Wording.of(e));
            }
        }
        return new Chosen(product, kept, state, requirements, detail);
    }

    /** Returns this as a {@link ProductChoice} in JSON. */
    Map<String, Object> json() {
        Map<String, Object> json = ProductChoice.naming(product);
        json.putAll(Json.object(
                "accessories",
                        accessories.stream()
                                .map(taken -> Json.object(
                                        "path", taken.path(), "number", Optional.ofNullable(taken.number())))
                                .toList(),
                "state", state.values(),
                "requirements", requirements,
                "detail", Wording.of(detail)));
        return json;
    }
}

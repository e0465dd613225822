package org.plenum.panel.choosing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.ifc.placement.ProjectLibrary;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;
import org.plenum.report.CompositionJson;
import org.plenum.report.Json;
import org.plenum.report.ProductJson;
import org.plenum.text.Names;

/** A product that a user has chosen in the embedded chooser, as its host gets it. */
public final class Delivery {
    private final Chosen chosen;
    private final String ifc;
    private final Map<String, Object> message;

    private Delivery(Chosen chosen, String ifc, Map<String, Object> message) {
        this.chosen = chosen;
        this.ifc = ifc;
        this.message = message;
    }

    /** Returns the product and all that was decided about it, ready to be placed. */
    public Chosen chosen() {
        return chosen;
    }

    /** Returns the text of an IFC library with the product's type, and those of the accessories that are products. */
    public String ifc() {
        return ifc;
    }

    /** Returns the message that a host's page gets, which holds the IFC too. */
    public String json() {
        return Json.write(message);
    }

    Map<String, Object> message() {
        return message;
    }

    /** Refuses a product that cannot be calculated in its state, or whose accessories are not complete. */
    static Delivery of(Chosen chosen, String schema) {
        IfcVersion version = Stream.of(IfcVersion.values())
                .filter(known -> Names.same(known.name(), schema))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + schema + "' is no schema. Give IFC2X3, IFC4 or IFC4X3."));
        Product product = chosen.product();
        Performance performance = product.at(chosen.state());
        Composition composition = chosen.composition();
        if (!composition.lacking().isEmpty()) {
            throw new InputException(String.join(" ", composition.lacking()));
        }
        List<String> warnings = new ArrayList<>();
        String ifc = text(ProjectLibrary.of(Stream.concat(Stream.of(product), products(composition))
                        .distinct()
                        .toList())
                .in(version)
                .depicted(chosen.depiction())
                .warningsTo(warnings::add));
        return new Delivery(
                chosen,
                ifc,
                Json.object(
                        "type",
                        "plenum:product",
                        "format",
                        1,
                        "choice",
                        chosen.json(),
                        "product",
                        ProductJson.of(product, performance.values(), Wording.LANGUAGE),
                        "state",
                        performance.state(),
                        "billOfMaterials",
                        Objects.requireNonNull(new CompositionJson(composition, Wording.LANGUAGE)
                                .json()
                                .get("billOfMaterials")),
                        "warnings",
                        warnings,
                        "ifc",
                        ifc));
    }

    private static String text(ProjectLibrary library) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            library.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static Stream<Product> products(Composition composition) {
        return composition.offers().stream()
                .flatMap(Offer::withAllBelow)
                .flatMap(offer -> offer instanceof Offer.Item item && composition.quantityOf(item) > 0
                        ? item.goods().stream()
                        : Stream.empty())
                .flatMap(goods -> goods.product().stream());
    }
}

package org.plenum.ifc.recalculation;

import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.ifc.placement.Installed;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.placement.StoredSeries;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Finds each type's product: in the edition that was given for it, or else in the model. */
final class Sources {
    private final StoredSeries stored;
    private final Map<String, Catalogue> editions = new LinkedHashMap<>();
    private final IdentityHashMap<ProductType, Source> known = new IdentityHashMap<>();
    private final IdentityHashMap<Series, List<Slot>> slots = new IdentityHashMap<>();

    Sources(StoredSeries stored, List<Catalogue> given, List<Installed> products) {
        this.stored = stored;
        for (Catalogue edition : given) {
            String id = edition.metadata().id();
            Location where = Location.of(edition.source().toString());
            List<String> used = products.stream()
                    .map(one -> one.product().type().origin().catalogue())
                    .distinct()
                    .toList();
            if (!used.contains(id)) {
                throw new InputException(
                        where,
                        "no product of the model is from the catalogue '" + id + "'. They are from "
                                + Candidates.near(id, used) + ". To change to another catalogue, replace them.");
            }
            if (editions.put(id, edition) != null) {
                throw new InputException(where, "an edition of the catalogue '" + id + "' was given already.");
            }
        }
    }

    Source of(PlacedProduct placed) {
        return known.computeIfAbsent(placed.type(), type -> find(placed));
    }

    /** Returns all the products of a subject's series, unless they are not at hand. */
    Optional<Selection> variants(Subject subject) {
        Source source = subject.source();
        return source.edition()
                .map(edition -> edition.select()
                        .with("Series", source.product().orElseThrow().series().id()))
                .or(() -> stored.variants(subject.placed().type()));
    }

    /** Tells whether the model has that type from that very edition, with its functions. */
    boolean isCurrent(ProductType type, Product product) {
        try {
            return type.origin()
                            .checksum()
                            .equals(product.catalogue().metadata().checksum())
                    && stored.product(type).isPresent();
        } catch (InputException damaged) {
            return false;
        }
    }

    private Source find(PlacedProduct placed) {
        ProductType type = placed.type();
        Optional<Catalogue> edition =
                Optional.ofNullable(editions.get(type.origin().catalogue()));
        Optional<Product> successor = edition.flatMap(catalogue -> Editions.find(type, catalogue));
        if (successor.isPresent()) {
            return new Source(successor, slots(successor.get()), edition, Optional.empty(), Optional.empty());
        }
        Optional<String> withdrawal =
                edition.map(catalogue -> "edition " + catalogue.metadata().version()
                        + " does not have it. It stays with " + type.origin().version() + ".");
        String lack;
        try {
            Optional<Product> product = stored.product(type);
            if (product.isPresent()) {
                return new Source(product, slots(product.get()), Optional.empty(), Optional.empty(), withdrawal);
            }
            lack = "the model does not store its functions.";
        } catch (InputException e) {
            lack = e.problem();
        }
        List<Slot> earlier = placed.performance().state().entrySet().stream()
                .map(value -> new Slot(value.getKey(), value.getValue()))
                .toList();
        return new Source(
                Optional.empty(),
                earlier,
                Optional.empty(),
                Optional.of(lack + " Recalculate once with the catalogue "
                        + type.origin().catalogue() + "."),
                withdrawal);
    }

    private List<Slot> slots(Product product) {
        return slots.computeIfAbsent(
                product.series(),
                series -> series.stateProperties().stream().map(Slot::new).toList());
    }
}

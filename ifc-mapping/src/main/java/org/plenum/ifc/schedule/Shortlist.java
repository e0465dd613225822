package org.plenum.ifc.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.catalogue.Sizing;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

/** The products that a row's choices leave. Rows that choose alike share one, and with it all calculation. */
final class Shortlist {
    private final Selection selection;
    private final List<Series> series;
    private final List<Property> stateProperties;
    private final Map<SystemState, Sizing> sizings = new HashMap<>();
    private final boolean decided;
    private @Nullable Product only;

    Shortlist(Selection selection) {
        this.selection = selection;
        this.series = selection.series();
        this.stateProperties =
                series.stream().flatMap(one -> one.stateProperties().stream()).toList();
        this.decided = isDecided(selection);
    }

    /** Tells whether the choices and the catalogue's defaults leave one product. */
    boolean isDecided() {
        return decided;
    }

    boolean has(String property) {
        return series.stream()
                .anyMatch(one -> one.productClass().findApplicable(property).isPresent());
    }

    List<Property> stateProperties() {
        return stateProperties;
    }

    /** Returns what the products are in IFC, which stays the same when a room's radiator comes from another maker. */
    String kind() {
        ProductClass first = series.get(0).productClass();
        return first.mapping("IFC")
                .flatMap(mapping -> mapping.classes().stream().findFirst())
                .map(Mapping.Target::name)
                .orElse(first.id());
    }

    /** Returns the products that would do, the best first. */
    List<Product> candidates(List<Requirement> requirements, SystemState state) {
        Sizing sizing = sizings.computeIfAbsent(state, same -> {
            selection.check(state);
            return selection.sizing(state);
        });
        if (!requirements.isEmpty()) {
            return sizing.fits(requirements);
        }
        if (only == null) {
            only = selection.product();
        }
        return List.of(only);
    }

    private static boolean isDecided(Selection selection) {
        try {
            selection.product();
            return true;
        } catch (InputException e) {
            return false;
        }
    }
}

package org.plenum.ifc.placement;

import java.time.Clock;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plenum.catalogue.Product;
import org.plenum.ifc.building.Building;

/** The products in one model. This class serves {@code org.plenum.ifc.Model} and may change. */
public final class Installation {
    private final Building building;
    private final Clock clock;
    private @Nullable Occurrences occurrences;

    public Installation(Building building, Clock clock) {
        this.building = building;
        this.clock = clock;
    }

    public PlaceProduct place(Product product) {
        return new PlaceProduct(this, product);
    }

    public List<PlacedProduct> products() {
        return new StoredFormReader(building).products();
    }

    PlacedProduct add(Request request) {
        Occurrences writer = occurrences != null ? occurrences : new Occurrences(building, clock);
        // The writers remember entities, and so are kept only if the edit stands.
        occurrences = null;
        PlacedProduct placed = building.file().edit(() -> writer.add(request));
        occurrences = writer;
        return placed;
    }
}

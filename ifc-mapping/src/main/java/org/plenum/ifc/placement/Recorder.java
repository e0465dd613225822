package org.plenum.ifc.placement;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Product;
import org.plenum.function.Performance;
import org.plenum.ifc.properties.PropertyEditor;

/** Writes new calculations into the products of a model. This class serves {@code ifc.recalculation} and may change. */
public final class Recorder {
    private final Workshop shop;
    private final Map<Product, IfcClass> classes = new HashMap<>();

    Recorder(Workshop shop) {
        this.shop = shop;
        shop.author().beginWorkOn("recalculate");
    }

    public PropertyEditor editor() {
        return shop.editor();
    }

    /** Writes what differs, in Plenum's sets and in IFC's own. */
    public void update(Installed installed, Optional<Product> product, Performance now) {
        installed.last().update(installed.element(), installed.product().type().identity(), now, editor());
        product.map(known -> classes.computeIfAbsent(known, same -> IfcClass.of(known, shop.version(), warning -> {})))
                .ifPresent(ifcClass -> shop.standard()
                        .updateOccurrence(
                                installed.element(), ifcClass, installed.last().performance(), now, editor()));
    }

    public void markStale(Installed installed, String reason) {
        installed.last().markStale(installed.element(), reason, editor());
    }
}

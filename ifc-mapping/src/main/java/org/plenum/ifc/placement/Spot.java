package org.plenum.ifc.placement;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.siting.Body;
import org.plenum.ifc.siting.Fit;
import org.plenum.ifc.siting.Site;
import org.plenum.ifc.step.Entity;

/** Where a product stands, for trying others there. This class serves {@code ifc.recalculation} and may change. */
public final class Spot {
    private final Replacement replacement;
    private final Workshop shop;
    private final Optional<Fit> fit;

    Spot(Workshop shop, Entity element) {
        Building building = shop.building();
        Frame frame = shop.frame(element);
        List<Entity> systems = Memberships.systemsOf(element);
        // Its own pipes end where its ports are, and would be in the way of any longer product.
        Predicate<Entity> ignored = other -> Parts.top(other).equals(element)
                || (Joints.isRun(other) && !Collections.disjoint(systems, Memberships.systemsOf(other)));
        this.shop = shop;
        this.replacement = new Replacement(shop, element);
        this.fit = building.container(element)
                .filter(place -> place instanceof Space && frame.zAxis().z() > 0.999)
                .map(Space.class::cast)
                .flatMap(space -> Site.of(building, space, ignored))
                .map(site -> site.fit(Body.of(new StoredFormReader(building).hull(element)), frame));
    }

    /** Tells whether there is a room to go by. Without one, any product has room. */
    public boolean isSurveyed() {
        return fit.isPresent();
    }

    /**
     * Tells whether a product has room in the present one's stead.
     *
     * @throws InputException if it cannot be made, with the accessories that it would take over
     */
    public boolean hasRoomFor(PlaceProduct successor) {
        Order order = replacement.inherited(successor.order(warning -> {}), Optional.empty());
        Body body = shop.kits().body(order);
        return fit.isEmpty() || fit.get().allows(body, replacement.frameFor(order));
    }
}

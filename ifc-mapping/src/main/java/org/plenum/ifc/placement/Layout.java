package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.siting.Body;
import org.plenum.ifc.siting.Obstacle;
import org.plenum.ifc.siting.Site;
import org.plenum.ifc.step.Entity;

/** Tries where products could go in one room, and changes nothing. This class serves schedules and may change. */
public final class Layout {
    private final Space space;
    private final Site site;

    /**
     * Positions in the model's coordinates.
     *
     * @param warning what had to give way, if anything
     */
    public record Arrangement(List<Frame> positions, Optional<String> warning) {}

    /** What is kept clear, in the order in which it is tried. */
    public enum Care {
        EVERYTHING(Obstacle.Kind.DOORWAY, ""),
        NOT_DOORWAYS(Obstacle.Kind.LOOSE, "where a door may swing"),
        NOT_FURNITURE(Obstacle.Kind.CLEARANCE, "where furniture, a stair or a generic element stands");

        private final Obstacle.Kind last;
        private final String where;

        Care(Obstacle.Kind last, String where) {
            this.last = last;
            this.where = where;
        }
    }

    private Layout(Space space, Site site) {
        this.space = space;
        this.site = site;
    }

    /** Surveys a place, unless it has no outline. What is {@code ignored} is about to move or go. */
    static Optional<Layout> of(Building building, Place place, Predicate<Entity> ignored) {
        return place instanceof Space space
                ? Site.of(building, space, ignored).map(site -> new Layout(space, site))
                : Optional.empty();
    }

    /** Returns how much wall a product takes up. It refuses one that cannot be made as it is asked for. */
    public static double width(PlaceProduct product) {
        return product.body().whole().size().x();
    }

    /** Tells whether a product would go under a window. The rotation is in radians. */
    public boolean hasWindowFor(PlaceProduct product, OptionalDouble rotation) {
        return site.hasWindowFor(product.body(), rotation);
    }

    /** Finds room for so many of one product. The rotation is in radians. */
    public Optional<Arrangement> arrange(PlaceProduct product, int count, OptionalDouble rotation, Care care) {
        return arrange(product.body(), count, rotation, care);
    }

    Optional<Arrangement> arrange(Body body, int count, OptionalDouble rotation, Care care) {
        List<Frame> positions = site.arrange(body, count, rotation, care.last);
        return Optional.of(new Arrangement(
                        positions,
                        Optional.of("the only room for the product in " + space + " is " + care.where + ".")
                                .filter(text -> care != Care.EVERYTHING)))
                .filter(all -> positions.size() == count);
    }

    /** Says by how much so many of a product do not fit, when no care finds room for them. */
    public String shortfall(PlaceProduct product, int count, OptionalDouble rotation) {
        return shortfall(product.body(), count, rotation);
    }

    String shortfall(Body body, int count, OptionalDouble rotation) {
        return site.shortfall(body, count, rotation);
    }
}

package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;

/** Tries where products could go in one room, and changes nothing. This class serves schedules and may change. */
public final class Layout {
    private final Space space;
    private final Surroundings around;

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

    private Layout(Space space, Surroundings around) {
        this.space = space;
        this.around = around;
    }

    /** Surveys a place, unless it has no outline. What is {@code ignored} is about to move or go. */
    static Optional<Layout> of(Building building, Place place, Predicate<Entity> ignored) {
        return place instanceof Space space
                ? building.room(space).map(room -> new Layout(space, new Surroundings(building, space, room, ignored)))
                : Optional.empty();
    }

    /** Returns how much wall a product takes up. It refuses one that cannot be made as it is asked for. */
    public static double width(PlaceProduct product) {
        return product.body().whole().size().x();
    }

    /** Tells whether a product would go under a window. The rotation is in radians. */
    public boolean hasWindowFor(PlaceProduct product, OptionalDouble rotation) {
        Body body = product.body();
        double top =
                body.liftFrom(around.outline().bottom()) + body.bounds().max().z();
        return around.openings().stream().anyMatch(opening -> opening.bottom() >= top - Body.TOLERANCE)
                && searches(body, rotation).stream().anyMatch(search -> search.findsWindow(obstacles(Care.EVERYTHING)));
    }

    /** Finds room for so many of one product. The rotation is in radians. */
    public Optional<Arrangement> arrange(PlaceProduct product, int count, OptionalDouble rotation, Care care) {
        return arrange(product.body(), count, rotation, care);
    }

    Optional<Arrangement> arrange(Body body, int count, OptionalDouble rotation, Care care) {
        List<Frame> positions = fill(body, count, searches(body, rotation), obstacles(care));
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
        List<Search> searches = searches(body, rotation);
        if (searches.isEmpty()) {
            return surfaces(body).stream()
                    .map(surface -> misfit(body, surface))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse("Plenum finds no level ceiling there");
        }
        List<Obstacle> obstacles = obstacles(Care.NOT_FURNITURE);
        int placed = fill(body, count, searches, obstacles).size();
        return (placed == 0 ? "" : "there is room for " + placed + " of " + count + "; for the next, ")
                + searches.get(0).shortfall(obstacles);
    }

    /** Places as many as fit, and adds them to the obstacles. */
    private static List<Frame> fill(Body body, int count, List<Search> searches, List<Obstacle> obstacles) {
        List<Frame> positions = new ArrayList<>();
        while (positions.size() < count) {
            Optional<Frame> found = searches.stream()
                    .flatMap(search -> search.find(obstacles).stream())
                    .findFirst();
            if (found.isEmpty()) {
                break;
            }
            positions.add(found.get());
            body.boxes().forEach(box -> obstacles.add(box.at(found.get())));
        }
        return positions;
    }

    private List<Obstacle> obstacles(Care care) {
        return around.obstacles().stream()
                .filter(obstacle -> obstacle.kind().compareTo(care.last) <= 0)
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<Search> searches(Body body, OptionalDouble rotation) {
        return surfaces(body).stream()
                .filter(surface -> misfit(body, surface).isEmpty())
                .<Search>map(surface -> body.needsWall()
                        ? new WallSearch(around, body, body.liftFrom(surface.bottom()), rotation)
                        : new AreaSearch(around, surface.plan(), body, body.liftFrom(surface.bottom()), rotation))
                .toList();
    }

    private List<Extent> surfaces(Body body) {
        return body.hangsFromCeiling() ? around.ceilings() : List.of(around.outline());
    }

    /** Says by how much a product on that floor or ceiling leaves the room's height, if it does. */
    private Optional<String> misfit(Body body, Extent surface) {
        double lift = body.liftFrom(surface.bottom());
        double excess = Math.max(
                        lift + body.whole().max().z() - around.outline().top(), 0)
                + Math.max(around.outline().bottom() - lift - body.whole().min().z(), 0);
        return Optional.of("it is " + Positions.metres(excess) + " too tall" + body.withWhat())
                .filter(text -> excess > Body.TOLERANCE);
    }
}

package org.plenum.ifc.siting;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.step.Entity;

/** One room as it is now, in which to try positions. Rotations are in radians. */
public final class Site {
    private final Surroundings around;

    private Site(Surroundings around) {
        this.around = around;
    }

    /** Surveys a space, unless it has no outline. What is {@code ignored} is about to move or go. */
    public static Optional<Site> of(Building building, Space space, Predicate<Entity> ignored) {
        return building.room(space).map(room -> new Site(new Surroundings(building, space, room, ignored)));
    }

    /** Tells whether a product would go under a window. */
    public boolean hasWindowFor(Body body, OptionalDouble rotation) {
        double top =
                body.liftFrom(around.outline().bottom()) + body.bounds().max().z();
        return around.openings().stream().anyMatch(opening -> opening.bottom() >= top - Body.TOLERANCE)
                && searches(body, rotation).stream()
                        .anyMatch(search -> search.findsWindow(obstacles(Obstacle.Kind.DOORWAY)));
    }

    /** Returns positions for as many as fit, up to the count, clear of the obstacles up to the last kind. */
    public List<Frame> arrange(Body body, int count, OptionalDouble rotation, Obstacle.Kind last) {
        return fill(body, count, searches(body, rotation), obstacles(last));
    }

    /** Says by how much so many of a product do not fit, even with doorways and furniture given up. */
    public String shortfall(Body body, int count, OptionalDouble rotation) {
        List<Search> searches = searches(body, rotation);
        if (searches.isEmpty()) {
            return surfaces(body).stream()
                    .map(surface -> misfit(body, surface))
                    .flatMap(Optional::stream)
                    .findFirst()
                    .orElse("Plenum finds no level ceiling there");
        }
        List<Obstacle> obstacles = obstacles(Obstacle.Kind.CLEARANCE);
        int placed = fill(body, count, searches, obstacles).size();
        return (placed == 0 ? "" : "there is room for " + placed + " of " + count + "; for the next, ")
                + searches.get(0).shortfall(obstacles);
    }

    /** Returns the test for successors of a product that stands there. */
    public Fit fit(Body present, Frame at) {
        return new Fit(around, present, at);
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

    private List<Obstacle> obstacles(Obstacle.Kind last) {
        return around.obstacles().stream()
                .filter(obstacle -> obstacle.kind().compareTo(last) <= 0)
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
        return Optional.of("it is " + Lengths.metres(excess) + " too tall" + body.withWhat())
                .filter(text -> excess > Body.TOLERANCE);
    }
}

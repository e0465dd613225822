package org.plenum.ifc.recalculation;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.function.Performance;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.placement.Installed;
import org.plenum.problem.InputException;
import org.plenum.text.Numbers;

/** Finds the rooms that lose more heat than their heaters give and were sized for, which no requirement would show. */
final class ColdRooms {
    private static final int MOST_NAMED = 10;

    /** Loads are shared out in whole watts. */
    private static final double ROUNDING = 0.5;

    private final Building building;
    private final List<Installed> all;
    private final List<Subject> subjects;

    /** The subjects may be only some of all the products. The others in their rooms count as they are. */
    ColdRooms(Building building, List<Installed> all, List<Subject> subjects) {
        this.building = building;
        this.all = all;
        this.subjects = subjects;
    }

    void forEach(Consumer<String> warnings) {
        List<String> cold = new ArrayList<>();
        heaters().forEach((room, heaters) -> shortage(room, heaters).ifPresent(cold::add));
        cold.stream().limit(MOST_NAMED).forEach(warnings);
        if (cold.size() > MOST_NAMED) {
            warnings.accept("in all, " + cold.size() + " rooms lose more than their heaters give and were sized for.");
        }
    }

    private Map<Space, List<Heater>> heaters() {
        Map<Space, List<Heater>> rooms = new LinkedHashMap<>();
        subjects.forEach(one -> add(one.installed(), one.performance(), rooms));
        if (subjects.size() < all.size()) {
            IdentityHashMap<Installed, Subject> counted = new IdentityHashMap<>();
            subjects.forEach(one -> counted.put(one.installed(), one));
            all.stream()
                    .filter(one -> rooms.containsKey(one.place().orElse(null)) && !counted.containsKey(one))
                    .forEach(one -> add(one, one.product().performance(), rooms));
        }
        return rooms;
    }

    private static void add(Installed product, Performance performance, Map<Space, List<Heater>> rooms) {
        if (product.place().orElse(null) instanceof Space room) {
            Heater.of(performance, product.product().requirements())
                    .ifPresent(heater -> rooms.computeIfAbsent(room, first -> new ArrayList<>())
                            .add(heater));
        }
    }

    private Optional<String> shortage(Space room, List<Heater> heaters) {
        try {
            return building.design(room).heatLoss().flatMap(loss -> shortage(room, loss.value(), heaters));
        } catch (InputException e) {
            // No product is calculated from a heat loss, so one that cannot be read is no matter here.
            return Optional.empty();
        }
    }

    private static Optional<String> shortage(Space room, double loss, List<Heater> heaters) {
        double given = heaters.stream().mapToDouble(Heater::gives).sum();
        if (loss <= given + ROUNDING) {
            return Optional.empty();
        }
        double sized = heaters.stream().mapToDouble(Heater::sizedFor).sum();
        return loss <= sized + ROUNDING
                ? Optional.empty()
                : Optional.of(room + " loses " + Numbers.rounded(loss) + " W, but its heaters give "
                        + Numbers.rounded(given) + " W and were sized for "
                        + (sized > 0 ? Numbers.rounded(sized) + " W" : "no load")
                        + ". Requirements stay as placed: give new ones with plenum replace --require.");
    }
}

package org.plenum.ifc.schedule;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.problem.InputException;
import org.plenum.table.Row;

/** Finds the place that a row names. */
final class Rooms {
    /** Suggestions take long in a large model, and nobody reads more. */
    private static final int MOST_SUGGESTED = 30;

    private static final Pattern SUM = Pattern.compile("(?i)((grand |sub)?totals?|sum|summe|gesamt)\\s*(:.*)?");

    private final Building building;
    private final Schedule schedule;
    private final Map<String, List<Space>> unpadded;
    private int unknown;

    Rooms(Building building, Schedule schedule) {
        this.building = building;
        this.schedule = schedule;
        this.unpadded = building.spaces().stream()
                .filter(space -> space.name().matches("0\\d+"))
                .collect(Collectors.groupingBy(space -> space.name().replaceFirst("^0+(?=.)", "")));
    }

    /** Tells whether the row adds up the others. */
    boolean isSum(Row row) {
        return schedule.text(row, Field.ROOM)
                .filter(name -> SUM.matcher(name).matches()
                        && building.spacesCalled(name).isEmpty())
                .isPresent();
    }

    Place of(Row row) {
        Optional<String> storey = schedule.text(row, Field.STOREY);
        return schedule.text(row, Field.ROOM)
                .<Place>map(name -> space(name, storey))
                .or(() -> storey.map(building::storey))
                .orElseThrow(() -> new InputException("the row names no room."));
    }

    private Space space(String name, Optional<String> storeyName) {
        List<Space> found = building.spacesCalled(name);
        if (found.isEmpty()) {
            // A spreadsheet makes 7 of 007.
            String whole = Schedule.withoutDecimals(name);
            found = building.spacesCalled(whole).isEmpty()
                    ? unpadded.getOrDefault(whole, List.of())
                    : building.spacesCalled(whole);
        }
        if (found.size() > 1 && storeyName.isPresent()) {
            Optional<Storey> storey = Optional.of(building.storey(storeyName.get()));
            found = found.stream()
                    .filter(space -> building.storeyOf(space).equals(storey))
                    .toList();
        }
        if (found.size() == 1) {
            return found.get(0);
        }
        if (++unknown > MOST_SUGGESTED) {
            throw new InputException(
                    (found.isEmpty() ? "there is no space '" : "several spaces are called '") + name + "'.");
        }
        // This refuses the name, with the candidates.
        return building.space(name);
    }
}

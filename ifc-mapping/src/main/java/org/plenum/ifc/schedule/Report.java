package org.plenum.ifc.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Collects what is wrong or doubtful in a schedule's rows. What several rows share is said once. */
final class Report {
    private final Map<String, List<Location>> faults = new LinkedHashMap<>();
    private final Map<String, List<Location>> warnings = new LinkedHashMap<>();

    /** Does a row's work, and notes a refusal instead of passing it on. */
    void attempt(Location row, Runnable work) {
        try {
            work.run();
        } catch (InputException e) {
            Optional<Location> cell = e.where().filter(where -> where.source().equals(row.source()));
            add(faults, cell.orElse(row), cell.isPresent() ? e.problem() : e.getMessage());
        }
    }

    void warn(Location where, String warning) {
        add(warnings, where, warning);
    }

    boolean hasFaults() {
        return !faults.isEmpty();
    }

    List<String> warnings() {
        return lines(warnings);
    }

    /** Returns one refusal for all bad rows. The warnings come with it, as an unused column often is the cause. */
    InputException refusal(Location schedule) {
        int rows = faults.values().stream().mapToInt(List::size).sum();
        InputException refusal = new InputException(
                schedule,
                (rows == 1 ? "1 row" : rows + " rows") + " cannot be placed, so none is."
                        + Stream.concat(
                                        lines(faults).stream(),
                                        warnings().stream().map(line -> "Warning: " + line))
                                .map(line -> "\n  " + line)
                                .collect(Collectors.joining()));
        faults.forEach((problem, places) ->
                places.forEach(place -> refusal.addSuppressed(new InputException(place, problem))));
        return refusal;
    }

    private static void add(Map<String, List<Location>> notes, Location where, String text) {
        List<Location> places = notes.computeIfAbsent(text, none -> new ArrayList<>());
        if (places.isEmpty() || !places.get(places.size() - 1).equals(where)) {
            places.add(where);
        }
    }

    private static List<String> lines(Map<String, List<Location>> notes) {
        return notes.entrySet().stream()
                .sorted(Comparator.comparingInt(note -> note.getValue().get(0).line()))
                .map(note -> note.getValue().get(0) + ": " + note.getKey() + likewise(note.getValue()))
                .toList();
    }

    private static String likewise(List<Location> places) {
        List<String> runs = new ArrayList<>();
        int start = 1;
        for (int i = 1; i < places.size(); i++) {
            if (i + 1 == places.size()
                    || places.get(i + 1).line() != places.get(i).line() + 1) {
                runs.add(places.get(start).line()
                        + (i == start ? "" : " to " + places.get(i).line()));
                start = i + 1;
            }
        }
        return runs.isEmpty() ? "" : " Likewise " + (places.size() == 2 ? "row " : "rows ") + Names.listed(runs) + ".";
    }
}

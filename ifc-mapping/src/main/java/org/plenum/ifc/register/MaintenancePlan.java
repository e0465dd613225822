package org.plenum.ifc.register;

import java.time.LocalDate;
import java.time.Period;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;

/**
 * Works out when jobs fall due. A component's intervals count from its installation; failing that, from the start of its
 * warranty or from today.
 */
final class MaintenancePlan {
    /** How many years it looks ahead, after this one. */
    static final int YEARS = 10;

    private final Assets assets;
    private final LocalDate today;
    private final List<Routine> routines;

    /**
     * A job as all the types have it that agree in its name, interval and duration.
     *
     * @param due for how many components it falls due, by month
     */
    record Routine(Task task, List<String> types, long components, NavigableMap<YearMonth, Long> due) {
        long dueIn(YearMonth first, YearMonth last) {
            return due.subMap(first, true, last, true).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
        }

        double hoursIn(YearMonth first, YearMonth last) {
            return dueIn(first, last) * task.duration().map(Lapse::hours).orElse(0.0);
        }
    }

    record Task(String name, String description, Optional<Lapse> interval, Optional<Lapse> duration) {
        static Task of(CobieRow job) {
            String description = job.text("Description");
            return new Task(
                    job.name(),
                    description.equals(job.name()) ? "" : description,
                    Lapse.of(job, "Frequency", "FrequencyUnit"),
                    Lapse.of(job, "Duration", "DurationUnit"));
        }

        String every() {
            return interval.map(Lapse::every).orElse("As required");
        }

        String takes() {
            return duration.map(Lapse::toString).orElse("");
        }
    }

    MaintenancePlan(Assets assets, LocalDate today) {
        this.assets = assets;
        this.today = today;
        Map<Task, Set<String>> types = new LinkedHashMap<>();
        assets.rows(CobieSheet.JOB)
                .forEach(job -> types.computeIfAbsent(Task.of(job), same -> new LinkedHashSet<>())
                        .add(job.text("TypeName")));
        this.routines = types.entrySet().stream()
                .map(entry -> routine(entry.getKey(), List.copyOf(entry.getValue())))
                .sorted(Comparator.comparingDouble(
                        routine -> routine.task().interval().map(Lapse::hours).orElse(Double.MAX_VALUE)))
                .toList();
    }

    /** Returns them with the most frequent first. */
    List<Routine> routines() {
        return routines;
    }

    YearMonth thisMonth() {
        return YearMonth.from(today);
    }

    /** Counts the components that have jobs but no date to count from. */
    long undated() {
        return assets.rows(CobieSheet.COMPONENT).stream()
                .filter(component -> start(component).isEmpty()
                        && !assets.of(CobieSheet.JOB, component.text("TypeName"))
                                .isEmpty())
                .count();
    }

    private Routine routine(Task task, List<String> types) {
        Map<LocalDate, Long> starts = types.stream()
                .flatMap(type -> assets.of(CobieSheet.COMPONENT, type).stream())
                .collect(Collectors.groupingBy(component -> start(component).orElse(today), Collectors.counting()));
        NavigableMap<YearMonth, Long> due = new TreeMap<>();
        task.interval()
                .flatMap(Lapse::onCalendar)
                .ifPresent(interval -> starts.forEach((start, count) ->
                        months(start, interval).forEach(month -> due.merge(month, count, Long::sum))));
        return new Routine(
                task, types, starts.values().stream().mapToLong(Long::longValue).sum(), due);
    }

    /** Each date is counted from the start, so that one short month does not move all the later ones. */
    private Stream<YearMonth> months(LocalDate start, Period interval) {
        return IntStream.iterate(1, turn -> turn + 1)
                .mapToObj(turn -> YearMonth.from(start.plus(interval.multipliedBy(turn))))
                .takeWhile(month -> month.getYear() <= today.getYear() + YEARS)
                .filter(month -> !month.isBefore(thisMonth()));
    }

    private static Optional<LocalDate> start(CobieRow component) {
        return Assets.date(component, "InstallationDate").or(() -> Assets.date(component, "WarrantyStartDate"));
    }
}

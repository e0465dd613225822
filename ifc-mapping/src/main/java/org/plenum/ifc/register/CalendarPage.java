package org.plenum.ifc.register;

import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.small;
import static j2html.TagCreator.table;
import static j2html.TagCreator.tbody;
import static j2html.TagCreator.td;
import static j2html.TagCreator.text;
import static j2html.TagCreator.tfoot;
import static j2html.TagCreator.th;
import static j2html.TagCreator.thead;
import static j2html.TagCreator.tr;

import j2html.tags.DomContent;
import java.time.Month;
import java.time.Year;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** The maintenance calendar: how often each job falls due, by month and by year. */
record CalendarPage(Assets assets, MaintenancePlan plan) {
    private static final int MONTHS = 12;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMM", Locale.ENGLISH);

    private record Column(String label, String year, YearMonth first, YearMonth last) {}

    Page page() {
        DomContent jobs = new Listing<>(plan.routines())
                .markup(
                        "Job",
                        routine -> Listing.annotated(
                                text(routine.task().name()), routine.task().description()))
                .codes("Interval", routine -> routine.task().every())
                .codes("Takes", routine -> routine.task().takes())
                .markup("For", routine -> assets.typeLinks(routine.types()))
                .figures("Assets", routine -> String.valueOf(routine.components()))
                .or("The model names no maintenance jobs.");
        return new Page(
                "maintenance",
                "Maintenance",
                lead(),
                grid("The next twelve months", months()),
                grid("The next ten years", years()),
                h2("All jobs"),
                jobs);
    }

    private String lead() {
        long undated = plan.undated();
        return "How often each job falls due, counted from each asset's installation."
                + (undated == 0
                        ? ""
                        : " Without a date, it is counted from the day of this register: "
                                + Listing.counted(undated, "asset") + ".");
    }

    private List<Column> months() {
        return IntStream.rangeClosed(0, MONTHS)
                .mapToObj(plan.thisMonth()::plusMonths)
                .map(month -> new Column(MONTH.format(month), String.valueOf(month.getYear()), month, month))
                .toList();
    }

    private List<Column> years() {
        return IntStream.rangeClosed(0, MaintenancePlan.YEARS)
                .mapToObj(Year.from(plan.thisMonth())::plusYears)
                .map(year -> new Column(year.toString(), "", year.atMonth(Month.JANUARY), year.atMonth(Month.DECEMBER)))
                .toList();
    }

    private DomContent grid(String heading, List<Column> columns) {
        List<MaintenancePlan.Routine> routines = plan.routines().stream()
                .filter(routine ->
                        columns.stream().anyMatch(column -> routine.dueIn(column.first(), column.last()) > 0))
                .toList();
        DomContent grid = div(table(
                        thead(tr(
                                th("Job"),
                                each(columns, column -> th(Listing.annotated(text(column.label()), column.year()))))),
                        tbody(each(routines, routine -> row(routine, columns))),
                        tfoot(tr(
                                th("Hours of work, where known"),
                                each(columns, column -> td(hours(routines, column)))))))
                .withClass("card calendar");
        return routines.isEmpty() ? Listing.NOTHING : each(h2(heading), grid);
    }

    private DomContent row(MaintenancePlan.Routine routine, List<Column> columns) {
        String subject = assets.summarised(routine.types());
        return tr(
                th(text(routine.task().name()), small(routine.task().every() + " · " + subject)),
                each(columns, column -> {
                    long due = routine.dueIn(column.first(), column.last());
                    return due == 0 ? td() : td(b(String.valueOf(due)));
                }));
    }

    private static String hours(List<MaintenancePlan.Routine> routines, Column column) {
        double hours = routines.stream()
                .mapToDouble(routine -> routine.hoursIn(column.first(), column.last()))
                .sum();
        return hours == 0 ? "" : String.format(Locale.ROOT, "%.1f", hours);
    }
}

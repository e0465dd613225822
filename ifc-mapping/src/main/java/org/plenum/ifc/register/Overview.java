package org.plenum.ifc.register;

import static j2html.TagCreator.a;
import static j2html.TagCreator.b;
import static j2html.TagCreator.div;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.format.DateTimeFormatter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** The first page: the building in figures, what falls due next, and what else was handed over. */
record Overview(Assets assets, MaintenancePlan plan, Map<String, String> beside) {
    private static final int MOST_JOBS = 8;
    private static final DateTimeFormatter MONTH = DateTimeFormatter.ofPattern("MMMM yyyy", Locale.ENGLISH);

    Page page() {
        DomContent figures = div(
                        tile("assets", assets.rows(CobieSheet.COMPONENT).size(), "Assets"),
                        tile("types", assets.rows(CobieSheet.TYPE).size(), "Types"),
                        tile("maintenance", plan.routines().size(), "Maintenance jobs"),
                        tile(
                                "documents",
                                ListPages.byFile(assets.rows(CobieSheet.DOCUMENT))
                                        .size(),
                                "Documents"))
                .withClass("tiles");
        DomContent files = new Listing<>(List.copyOf(beside.keySet()))
                .markup("File", name -> a(name).withHref(name))
                .words("What it is", name -> beside.getOrDefault(name, ""))
                .under("Also in this package");
        return new Page("overview", "Overview", lead(), figures, dueNext(), files);
    }

    private String lead() {
        Stream<String> names = assets.rows(CobieSheet.FACILITY).stream()
                .flatMap(facility ->
                        Stream.of(facility.name(), facility.text("ProjectName"), facility.text("SiteName")));
        Stream<String> size = Stream.of(
                Listing.counted(assets.rows(CobieSheet.FLOOR).size(), "floor"),
                Listing.counted(assets.rows(CobieSheet.SPACE).size(), "room"));
        return Stream.concat(names, size)
                .filter(part -> !part.isEmpty())
                .distinct()
                .collect(Collectors.joining(" · "));
    }

    private DomContent dueNext() {
        List<MaintenancePlan.Routine> next = plan.routines().stream()
                .filter(routine -> !routine.due().isEmpty())
                .sorted(Comparator.comparing(routine -> routine.due().firstKey()))
                .limit(MOST_JOBS)
                .toList();
        return new Listing<>(next)
                .codes("Due", routine -> MONTH.format(routine.due().firstKey()))
                .markup(
                        "Job",
                        routine -> Listing.annotated(
                                text(routine.task().name()), routine.task().every()))
                .markup("For", routine -> assets.typeLinks(routine.types()))
                .figures(
                        "Assets",
                        routine -> String.valueOf(routine.due().firstEntry().getValue()))
                .under("Due next");
    }

    private static DomContent tile(String page, int number, String label) {
        return a(b(String.valueOf(number)), text(label)).withHref("#" + page).withClass("card");
    }
}

package org.plenum.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.handover.Handover;
import org.plenum.ifc.handover.quality.CobieFinding;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Omission;

/** A handover's quality report for people. Like findings share a line. */
public final class HandoverText {
    private static final int MOST_RANGES = 6;
    private static final int MOST_NAMES = 3;

    private HandoverText() {}

    /** Returns the number of rows of each sheet that has any. */
    public static String contents(Handover handover) {
        return Stream.of(CobieSheet.values())
                .filter(sheet -> !handover.sheets().rows(sheet).isEmpty())
                .map(sheet ->
                        sheet.title() + " " + handover.sheets().rows(sheet).size())
                .collect(Collectors.joining(", "));
    }

    public static String verdict(Handover handover) {
        int count = handover.findings().size();
        return "Checked for " + handover.stage().name().toLowerCase(Locale.ROOT) + ": " + (count == 0 ? "no" : count)
                + (count == 1 ? " finding." : " findings.");
    }

    public static void print(Handover handover, Consumer<String> out) {
        out.accept("Rows: " + contents(handover));
        TextTable notes = new TextTable("  ");
        handover.notes().forEach(notes::add);
        notes.printUnder("Notes", out);
        TextTable omissions = new TextTable("  ");
        grouped(handover.omissions(), Omission::reason)
                .forEach(alike ->
                        omissions.add(omitted(alike) + ": " + alike.get(0).reason()));
        omissions.printUnder("Left out", out);
        TextTable findings = new TextTable("  ");
        for (List<CobieFinding> alike : grouped(handover.findings(), finding -> finding.sheet() + finding.problem())) {
            CobieFinding first = alike.get(0);
            findings.add(first.sheet().title() + " " + rows(alike), first.problem() + ". " + first.remedy());
        }
        findings.printUnder("Findings", out);
        out.accept("\n" + verdict(handover));
    }

    private static <T> Collection<List<T>> grouped(List<T> all, Function<T, String> key) {
        return all.stream()
                .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String omitted(List<Omission> alike) {
        if (alike.size() <= MOST_NAMES) {
            return alike.stream()
                    .map(one -> one.kind() + (one.name().isEmpty() ? "" : " '" + one.name() + "'"))
                    .collect(Collectors.joining(", "));
        }
        return grouped(alike, Omission::kind).stream()
                .map(kind -> kind.size() + " " + kind.get(0).kind())
                .collect(Collectors.joining(", "));
    }

    /** Returns the rows as ranges, such as {@code rows 2-14, 17}. */
    private static String rows(List<CobieFinding> alike) {
        List<String> ranges = new ArrayList<>();
        int from = 0;
        for (int to = 0; to < alike.size() && ranges.size() < MOST_RANGES; to++) {
            if (to + 1 == alike.size()
                    || alike.get(to + 1).row() > alike.get(to).row() + 1) {
                ranges.add(alike.get(from).row()
                        + (from == to ? "" : "-" + alike.get(to).row()));
                from = to + 1;
            }
        }
        return (alike.size() == 1 ? "row " : "rows ")
                + String.join(", ", ranges)
                + (from < alike.size() ? " and " + (alike.size() - from) + " more" : "");
    }
}

package org.plenum.report;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.handover.Handover;
import org.plenum.ifc.handover.quality.AlikeFindings;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Omission;

/** A handover's quality report for people. Like findings share a line. */
public final class HandoverText {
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
        for (AlikeFindings alike : AlikeFindings.among(handover.findings())) {
            findings.add(
                    alike.where(),
                    alike.first().problem() + ". " + alike.first().remedy());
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
}

package org.plenum.ifc.handover.quality;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;

/** Findings with the same problem on one sheet, which a report shows as one. This class serves the reports and may change. */
public record AlikeFindings(List<CobieFinding> all) {
    private static final int MOST_RANGES = 6;

    public AlikeFindings {
        all = List.copyOf(all);
    }

    public static List<AlikeFindings> among(List<CobieFinding> findings) {
        return findings.stream()
                .collect(Collectors.groupingBy(
                        finding -> finding.sheet() + finding.problem(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(AlikeFindings::new)
                .toList();
    }

    public CobieFinding first() {
        return all.get(0);
    }

    /** Returns the sheet and its rows as ranges, such as {@code Component rows 2-14, 17}. */
    public String where() {
        List<String> ranges = new ArrayList<>();
        int from = 0;
        for (int to = 0; to < all.size() && ranges.size() < MOST_RANGES; to++) {
            if (to + 1 == all.size() || all.get(to + 1).row() > all.get(to).row() + 1) {
                ranges.add(all.get(from).row()
                        + (from == to ? "" : "-" + all.get(to).row()));
                from = to + 1;
            }
        }
        return first().sheet().title()
                + (all.size() == 1 ? " row " : " rows ")
                + String.join(", ", ranges)
                + (from < all.size() ? " and " + (all.size() - from) + " more" : "");
    }
}

package org.plenum.report;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.ifc.handover.Handover;
import org.plenum.ifc.handover.quality.CobieFinding;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Omission;

/** A handover's quality report as JSON. */
public final class HandoverJson {
    private HandoverJson() {}

    public static Map<String, Object> of(Handover handover) {
        Map<String, Object> rows = new LinkedHashMap<>();
        Stream.of(CobieSheet.values())
                .forEach(sheet ->
                        rows.put(sheet.title(), handover.sheets().rows(sheet).size()));
        return Json.object(
                "stage", handover.stage().name().toLowerCase(Locale.ROOT),
                "rows", rows,
                "findings", handover.findings().stream().map(HandoverJson::of).toList(),
                "leftOut", handover.omissions().stream().map(HandoverJson::of).toList(),
                "notes", handover.notes());
    }

    private static Map<String, Object> of(CobieFinding finding) {
        return Json.object(
                "severity", "error",
                "rule", finding.rule(),
                "message", finding.problem(),
                "where", finding.where(),
                "sheet", finding.sheet().title(),
                "row", finding.row(),
                "column", finding.column(),
                "name", finding.name(),
                "remedy", finding.remedy());
    }

    private static Map<String, Object> of(Omission omission) {
        return Json.object(
                "kind", omission.kind(),
                "name", omission.name(),
                "globalId", omission.globalId(),
                "reason", omission.reason());
    }
}

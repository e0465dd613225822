package org.plenum.ifc.register;

import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.plenum.ifc.handover.quality.AlikeFindings;
import org.plenum.ifc.handover.quality.CobieFinding;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.Omission;

/**
 * A workbook's quality report as an HTML file, in the register's style.
 *
 * @param notes what else its reader should know, such as the documents that were not found
 */
public record QualityReport(
        Cobie sheets, Stage stage, List<CobieFinding> findings, List<Omission> omissions, List<String> notes) {

    /** Writes it, and leaves the writer open. */
    public void write(Appendable out, LocalDate today) throws IOException {
        DomContent faults = new Listing<>(AlikeFindings.among(findings))
                .markup("Where", QualityReport::cells)
                .words("Problem", alike -> alike.first().problem())
                .words("How to mend it", alike -> alike.first().remedy())
                .under("Findings");
        DomContent leftOut = new Listing<>(
                        List.copyOf(grouped(omissions, Omission::reason).values()))
                .markup("What", QualityReport::things)
                .words("Reason", alike -> alike.get(0).reason())
                .under("Left out of the workbook");
        String lead = "The workbook was checked for " + stage.name().toLowerCase(Locale.ROOT) + ", and has "
                + (findings.isEmpty() ? "no findings" : Listing.counted(findings.size(), "finding")) + ".";
        Page page = new Page(
                "overview",
                "Quality report",
                lead,
                new Listing<>(notes).words("Note", note -> note).under("Notes"),
                faults,
                leftOut);
        new Sheaf("Handover", new Assets(sheets).facility(), today).write(List.of(page), List.of(), "", out);
    }

    /** Several are folded away behind their rows. */
    private static DomContent cells(AlikeFindings alike) {
        Function<CobieFinding, DomContent> cell = one -> div(one.where() + " " + one.name());
        return alike.all().size() == 1
                ? cell.apply(alike.first())
                : details(summary(alike.where()), each(alike.all(), cell));
    }

    private static DomContent things(List<Omission> alike) {
        Function<Omission, DomContent> thing =
                one -> div(Listing.annotated(text(one.kind() + " " + one.name()), one.globalId()));
        String kinds = grouped(alike, Omission::kind).entrySet().stream()
                .map(kind -> kind.getValue().size() + " " + kind.getKey())
                .collect(Collectors.joining(", "));
        return alike.size() == 1 ? thing.apply(alike.get(0)) : details(summary(kinds), each(alike, thing));
    }

    private static Map<String, List<Omission>> grouped(List<Omission> all, Function<Omission, String> key) {
        return all.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}

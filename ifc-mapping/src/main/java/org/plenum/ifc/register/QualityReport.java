package org.plenum.ifc.register;

import j2html.tags.DomContent;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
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
        DomContent faults = new Listing<>(findings)
                .codes("Cell", CobieFinding::where)
                .words("Row", CobieFinding::name)
                .words("Problem", CobieFinding::problem)
                .words("How to mend it", CobieFinding::remedy)
                .under("Findings");
        DomContent leftOut = new Listing<>(omissions)
                .codes("Class", Omission::kind)
                .words("Name", Omission::name)
                .codes("GlobalId", Omission::globalId)
                .words("Reason", Omission::reason)
                .under("Left out of the workbook");
        String lead =
                "The workbook was checked by COBie's rules for " + stage.name().toLowerCase(Locale.ROOT) + ", and has "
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
}

package org.plenum.ifc.handover;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.plenum.files.AtomicFile;
import org.plenum.ifc.handover.extraction.Extraction;
import org.plenum.ifc.handover.fillin.Answers;
import org.plenum.ifc.handover.fillin.FillInForm;
import org.plenum.ifc.handover.quality.CobieFinding;
import org.plenum.ifc.handover.quality.QualityCheck;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.table.Spreadsheet;

/** A model as COBie, with its quality report. The rows' sources can be read only while the model is open. */
public final class Handover {
    private final Cobie sheets;
    private final Answers answers;
    private final Stage stage;
    private final int stored;
    private final List<CobieFinding> findings;
    private final List<Omission> omissions;
    private final List<String> notes;

    Handover(Extraction read, Answers answers, List<Omission> unanswered, Stage stage, int stored) {
        this.sheets = read.sheets();
        this.answers = answers;
        this.stage = stage;
        this.stored = stored;
        new ContactReferences(sheets).resolve(answers.author());
        this.findings = QualityCheck.of(sheets, stage);
        this.omissions =
                Stream.concat(unanswered.stream(), read.omissions().stream()).toList();
        this.notes = Stream.concat(read.notes().stream(), sheets.workbook().overruns().stream())
                .toList();
    }

    public Cobie sheets() {
        return sheets;
    }

    public Stage stage() {
        return stage;
    }

    public List<CobieFinding> findings() {
        return findings;
    }

    /** Returns what the model or a fill-in table holds and the workbook does not. */
    public List<Omission> omissions() {
        return omissions;
    }

    /** Returns what was measured, renamed, or cut to Excel's limits. */
    public List<String> notes() {
        return notes;
    }

    /** Returns how many filled-in values were stored in the model. */
    public int stored() {
        return stored;
    }

    /** Replaces a file in one step, or leaves it as it was. */
    public void writeWorkbook(Path file) {
        AtomicFile.write(file, this::writeWorkbook);
    }

    /** Writes xlsx, and leaves the stream open. */
    public void writeWorkbook(OutputStream out) throws IOException {
        sheets.workbook().write(out);
    }

    /**
     * Writes the table to fill in, as xlsx if the name ends so and otherwise as CSV. It repeats the answers given so far.
     *
     * @throws InputException if that would replace a file with answers that were not read for this handover
     */
    public void writeFillInTable(Path file) {
        new FillInForm(answers, stage).write(file);
    }

    /** Writes the table to fill in as xlsx, and leaves the stream open. */
    public void writeFillInTable(OutputStream out) throws IOException {
        new FillInForm(answers, stage).workbook().write(out);
    }

    /** Writes every finding, note and omission as one table: xlsx if the name ends so, otherwise CSV. */
    public void writeReport(Path file) {
        List<List<?>> rows = new ArrayList<>();
        findings.forEach(finding -> rows.add(List.of(
                "Finding",
                finding.sheet().title(),
                finding.row(),
                finding.name(),
                finding.problem(),
                finding.remedy(),
                finding.rule())));
        notes.forEach(note -> rows.add(List.of("Note", "", "", "", note, "", "")));
        omissions.forEach(omission -> rows.add(List.of(
                "Left out", omission.kind(), "", omission.name(), omission.reason(), "", "", omission.globalId())));
        Spreadsheet.write(
                file,
                "Report",
                List.of("Kind", "Sheet or class", "Row", "Name", "What", "How to mend it", "Rule", "GlobalId"),
                rows);
    }
}

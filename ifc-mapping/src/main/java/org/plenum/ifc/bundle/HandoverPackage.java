package org.plenum.ifc.bundle;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.plenum.catalogue.Catalogue;
import org.plenum.files.AtomicFile;
import org.plenum.files.StoredFile;
import org.plenum.ifc.Model;
import org.plenum.ifc.bill.Bill;
import org.plenum.ifc.handover.Handover;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.register.AssetRegister;
import org.plenum.ifc.register.QualityReport;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * All that the facility manager gets, as a zip.
 *
 * <pre>{@code
 * HandoverPackage.of(model, model.handover().run()).write(Path.of("handover.zip"));
 * }</pre>
 */
public final class HandoverPackage {
    private static final String REGISTER = "asset-register.html";
    private static final String WORKBOOK = "cobie.xlsx";
    private static final String MODEL = "model.ifc";
    private static final String BILL = "bill-of-materials.xlsx";
    private static final String BILL_AS_CSV = "bill-of-materials.csv";
    private static final String REPORT = "quality-report.html";

    private final Model model;
    private final Handover handover;
    private final List<Catalogue> catalogues = new ArrayList<>();
    private final List<Path> folders = new ArrayList<>();
    private LocalDate date = LocalDate.now(ZoneId.systemDefault());

    /**
     * What was packed.
     *
     * @param documents how many files of documents
     * @param warnings the documents that were not found, and what Excel's limits did to the bill of materials
     */
    public record Packed(int documents, List<String> warnings) {
        public Packed {
            warnings = List.copyOf(warnings);
        }
    }

    private HandoverPackage(Model model, Handover handover) {
        this.model = model;
        this.handover = handover;
    }

    /** Takes a model, which must stay open, and the handover that was made of it. */
    public static HandoverPackage of(Model model, Handover handover) {
        return new HandoverPackage(model, handover);
    }

    /** Takes the documents that are not beside the model from the catalogues that they came from. */
    public HandoverPackage documentsFrom(List<Catalogue> sources) {
        catalogues.addAll(sources);
        return this;
    }

    /** Lets the model's links reach the files in a folder, as those of other tools cannot otherwise. */
    public HandoverPackage documentsIn(Path folder) {
        requireFolder(folder);
        folders.add(folder);
        return this;
    }

    /** Refuses what {@link #documentsIn} would refuse. */
    public static void requireFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(Location.of(folder.toString()), "there is no such folder of documents.");
        }
    }

    /** Sets the day on which the maintenance calendar begins, which is today otherwise. */
    public HandoverPackage dated(LocalDate day) {
        this.date = day;
        return this;
    }

    /** Replaces a file in one step, or leaves it as it was. */
    public Packed write(Path file) {
        Contents contents = new Contents();
        AtomicFile.write(file, contents::writeTo);
        return contents.packed;
    }

    /** Writes the zip, and leaves the stream open. */
    public Packed write(OutputStream out) throws IOException {
        Contents contents = new Contents();
        contents.writeTo(out);
        return contents.packed;
    }

    /** What is gathered before the first byte is written. */
    private final class Contents {
        private final Bill bill = Bill.of(model.products());
        private final Enclosures documents = new Enclosures(
                handover.sheets().rows(CobieSheet.DOCUMENT),
                new DocumentSearch(model.documents(), catalogues, folders));
        private final Packed packed = new Packed(
                documents.files().size(),
                Stream.concat(documents.missing().stream(), bill.overruns().stream())
                        .toList());

        void writeTo(OutputStream out) throws IOException {
            ZipOutputStream zip = new ZipOutputStream(out);
            add(zip, REGISTER, this::register);
            add(zip, WORKBOOK, entry -> documents.whileRepointed(handover::writeWorkbook, entry));
            add(zip, MODEL, model::write);
            add(zip, BILL, bill::writeWorkbook);
            add(zip, BILL_AS_CSV, bill::writeCsv);
            add(zip, REPORT, this::report);
            for (Map.Entry<String, StoredFile> document : documents.files().entrySet()) {
                try (InputStream in = document.getValue().open()) {
                    add(zip, document.getKey(), in::transferTo);
                }
            }
            zip.finish();
        }

        private void register(OutputStream out) throws IOException {
            Map<String, String> beside = new LinkedHashMap<>();
            beside.put(WORKBOOK, "The COBie 2.4 workbook, for a facility management system");
            beside.put(MODEL, "The building's model, in " + model.version());
            beside.put(BILL, "Article numbers, GTINs and quantities");
            int findings = handover.findings().size();
            beside.put(
                    REPORT,
                    "The check of the workbook: " + (findings == 0 ? "no" : findings)
                            + (findings == 1 ? " finding" : " findings"));
            Writer text = text(out);
            new AssetRegister(handover.sheets(), documents::attachment, date).write(text, beside);
            text.flush();
        }

        private void report(OutputStream out) throws IOException {
            List<String> notes = Stream.concat(handover.notes().stream(), packed.warnings().stream())
                    .toList();
            Writer text = text(out);
            new QualityReport(handover.sheets(), handover.stage(), handover.findings(), handover.omissions(), notes)
                    .write(text, date);
            text.flush();
        }
    }

    private static void add(ZipOutputStream zip, String name, AtomicFile.Content content) throws IOException {
        zip.putNextEntry(new ZipEntry(name));
        OutputStream buffered = new BufferedOutputStream(zip);
        content.writeTo(buffered);
        buffered.flush();
    }

    private static Writer text(OutputStream out) {
        return new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }
}

package org.plenum.panel.editing;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.plenum.ifc.Model;
import org.plenum.ifc.bill.Bill;
import org.plenum.ifc.bundle.HandoverPackage;
import org.plenum.ifc.handover.Handover;
import org.plenum.panel.choosing.Shelf;
import org.plenum.panel.http.Refusal;
import org.plenum.panel.http.Transfers;
import org.plenum.problem.FileProblems;

/** The files that are made of the model as it is now, saved or not. */
final class Downloads {
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    /** Encoded, so many letters still fit into a header. */
    private static final int MOST_WARNED_LETTERS = 600;

    private final Session session;
    private final Shelf shelf;
    private final List<String> warnings = new ArrayList<>();

    private interface Content {
        void write(Model model, OutputStream out) throws IOException;
    }

    private record Kind(String ending, String mediaType, Content content) {}

    Downloads(Session session, Shelf shelf) {
        this.session = session;
        this.shelf = shelf;
    }

    private Kind kind(String file) {
        return switch (file) {
            case "handover.zip" -> new Kind("-handover.zip", "application/zip", this::pack);
            case "cobie.xlsx" ->
                new Kind(
                        "-cobie.xlsx", WORKBOOK, (model, out) -> handover(model).writeWorkbook(out));
            case "bill.xlsx" ->
                new Kind(
                        "-bill.xlsx",
                        WORKBOOK,
                        (model, out) -> Bill.of(model.products()).writeWorkbook(out));
            case "bill.csv" ->
                new Kind(
                        "-bill.csv",
                        "text/csv; charset=utf-8",
                        (model, out) -> Bill.of(model.products()).writeCsv(out));
            case "model.ifc" -> new Kind("-copy.ifc", "application/x-step", Model::write);
            default ->
                throw new Refusal(
                        HttpStatus.NOT_FOUND,
                        "The downloads are handover.zip, cobie.xlsx, bill.xlsx, bill.csv and model.ifc.");
        };
    }

    private Handover handover(Model model) {
        Handover handover = model.handover().run();
        int count = handover.findings().size();
        if (count > 0) {
            warnings.add("The quality check has " + count + (count == 1 ? " finding" : " findings")
                    + ". plenum handover lists them, and takes what is missing from a table.");
        }
        return handover;
    }

    private void pack(Model model, OutputStream out) throws IOException {
        warnings.addAll(HandoverPackage.of(model, handover(model))
                .documentsFrom(shelf.catalogues())
                .write(out)
                .warnings());
    }

    /** The file is whole before any of it is sent, so that a failure is an error and not a file that is cut off. */
    void send(Context call) throws IOException {
        Kind kind = kind(call.pathParam("file"));
        Path file = Files.createTempFile("plenum-download", null);
        try {
            session.read(draft -> write(kind, draft.settled().model(), file));
            String warned = String.join("\n", warnings);
            Transfers.attachment(call, session.stem() + kind.ending(), kind.mediaType())
                    .header(
                            "Plenum-Warnings",
                            Transfers.encoded(
                                    warned.length() > MOST_WARNED_LETTERS
                                            ? warned.substring(0, MOST_WARNED_LETTERS) + "…"
                                            : warned));
            Files.copy(file, call.outputStream());
        } finally {
            Files.delete(file);
        }
    }

    private static Path write(Kind kind, Model model, Path file) {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            kind.content().write(model, out);
            return file;
        } catch (IOException e) {
            throw FileProblems.writing(file, e);
        }
    }
}

package org.plenum.panel.editing;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import org.plenum.ifc.Model;
import org.plenum.panel.http.Refusal;
import org.plenum.panel.http.Transfers;
import org.plenum.problem.FileProblems;

/** The files that are made of the model as it is now, saved or not. */
final class Downloads {
    private final Session session;
    private final Map<String, Kind> kinds;

    private interface Content {
        void write(Model model, OutputStream out) throws IOException;
    }

    private record Kind(String ending, String mediaType, Content content) {}

    Downloads(Session session) {
        this.session = session;
        this.kinds = Map.of("model.ifc", new Kind("-copy.ifc", "application/x-step", Model::write));
    }

    /** The file is whole before any of it is sent, so that a failure is an error and not a file that is cut off. */
    void send(Context call) throws IOException {
        Kind kind = kinds.get(call.pathParam("file"));
        if (kind == null) {
            throw new Refusal(
                    HttpStatus.NOT_FOUND,
                    "There is no such download. There are " + String.join(", ", new TreeSet<>(kinds.keySet())) + ".");
        }
        Path file = Files.createTempFile("plenum-download", null);
        try {
            session.read(model -> write(kind, model, file));
            Transfers.attachment(call, session.stem() + kind.ending(), kind.mediaType());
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

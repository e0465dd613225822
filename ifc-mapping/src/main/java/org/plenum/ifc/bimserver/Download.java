package org.plenum.ifc.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.bimserver.interfaces.objects.SProject;
import org.bimserver.shared.exceptions.ServiceException;
import org.jspecify.annotations.Nullable;
import org.plenum.files.AtomicFile;

/** Fetches a project's latest revision. The client's own download methods log a failure and return. */
record Download(Session session) {
    private static final String EVERYTHING = "{\"includeAllFields\": true}";

    Revision to(Path file) throws ServiceException, IOException {
        SProject project = Projects.of(session).require();
        if (project.getLastRevisionId() < 0) {
            throw session.refusal("the project is empty. Push a model into it first.");
        }
        ProjectSchema schema = session.schemaOf(project);
        return to(file, session.revision(project.getLastRevisionId(), schema), session.serializer(schema));
    }

    Revision to(Path file, Revision revision, long serializer) throws ServiceException, IOException {
        long topic = session.service().download(Set.of(revision.id()), EVERYTHING, serializer, false);
        try (InputStream in = session.client().getDownloadData(topic)) {
            if (in == null) {
                throw incomplete();
            }
            save(new BufferedReader(new InputStreamReader(in, UTF_8)), file);
        }
        session.forget(topic);
        return revision;
    }

    private void save(BufferedReader lines, Path file) {
        String name = String.valueOf(file.getFileName());
        AtomicFile.write(file, out -> {
            if (name.toLowerCase(Locale.ROOT).endsWith(".ifczip")) {
                try (ZipOutputStream zip = new ZipOutputStream(out)) {
                    zip.putNextEntry(new ZipEntry(name.substring(0, name.length() - "zip".length())));
                    copy(lines, zip);
                }
            } else {
                copy(lines, out);
            }
        });
    }

    /** A serializer that fails just stops, with the status still 200. */
    private void copy(BufferedReader lines, OutputStream out) throws IOException {
        boolean hasEntities = false;
        String last = "";
        for (String line = next(lines); line != null; line = next(lines)) {
            out.write((DownloadText.mend(line) + "\n").getBytes(UTF_8));
            hasEntities |= line.startsWith("#");
            last = line.isBlank() ? last : line;
        }
        if (!hasEntities || !last.equals("END-ISO-10303-21;")) {
            throw incomplete();
        }
    }

    private @Nullable String next(BufferedReader lines) {
        try {
            return lines.readLine();
        } catch (IOException e) {
            throw Failures.of(session.address(), e);
        }
    }

    private RuntimeException incomplete() {
        return session.failure("the server did not send the whole model. Try again, or see its log.");
    }
}

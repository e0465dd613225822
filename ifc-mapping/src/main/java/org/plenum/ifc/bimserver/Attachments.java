package org.plenum.ifc.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.bimserver.interfaces.objects.SExtendedData;
import org.bimserver.interfaces.objects.SExtendedDataSchema;
import org.bimserver.interfaces.objects.SFile;
import org.bimserver.shared.exceptions.ServiceException;

/** The plug-in's reports on one revision, which the server calls extended data. */
record Attachments(Session session, long revisionId) {
    private static final Kind TEXT = new Kind("PLENUM_RECALCULATION_TEXT", "text/plain", "recalculation.txt");
    private static final Kind JSON = new Kind("PLENUM_RECALCULATION_JSON", "application/json", "recalculation.json");

    private record Kind(String schema, String mediaType, String fileName) {}

    /** The text comes last, so whoever finds it finds the JSON too. */
    ServiceReport add(ServiceReport report, Optional<byte[]> json) throws ServiceException {
        if (json.isPresent()) {
            add(JSON, "Plenum's recalculation as JSON", json.get());
        }
        add(TEXT, report.summary(), (report.summary() + "\n" + report.details()).getBytes(UTF_8));
        return report;
    }

    Optional<ServiceReport> latest() throws ServiceException {
        Optional<Long> schema = find(TEXT);
        Optional<SExtendedData> last = session.service().getAllExtendedDataOfRevision(revisionId).stream()
                .filter(data -> schema.equals(Optional.of(data.getSchemaId())))
                .reduce((earlier, later) -> later);
        if (last.isEmpty()) {
            return Optional.empty();
        }
        String[] parts =
                new String(session.service().getFile(last.get().getFileId()).getData(), UTF_8).split("\n", 2);
        return Optional.of(new ServiceReport(parts[0], parts.length > 1 ? parts[1] : ""));
    }

    private void add(Kind kind, String title, byte[] content) throws ServiceException {
        SFile file = new SFile();
        file.setFilename(kind.fileName());
        file.setMime(kind.mediaType());
        file.setData(content);
        file.setSize(content.length);
        SExtendedData data = new SExtendedData();
        data.setTitle(title);
        data.setSchemaId(findOrMake(kind));
        data.setFileId(session.service().uploadFile(file));
        session.service().addExtendedDataToRevision(revisionId, data);
    }

    private long findOrMake(Kind kind) throws ServiceException {
        Optional<Long> known = find(kind);
        if (known.isPresent()) {
            return known.get();
        }
        SExtendedDataSchema schema = new SExtendedDataSchema();
        schema.setName(kind.schema());
        schema.setContentType(kind.mediaType());
        schema.setDescription("What Plenum found when it recalculated a revision.");
        return session.service().addExtendedDataSchema(schema);
    }

    private Optional<Long> find(Kind kind) throws ServiceException {
        try {
            return Optional.of(
                    session.service().getExtendedDataSchemaByName(kind.schema()).getOid());
        } catch (ServiceException e) {
            if (Failures.isRefusal(e)) {
                return Optional.empty();
            }
            throw e;
        }
    }
}

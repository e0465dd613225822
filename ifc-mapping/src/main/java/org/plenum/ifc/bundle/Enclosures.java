package org.plenum.ifc.bundle;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.plenum.files.AtomicFile;
import org.plenum.files.StoredFile;
import org.plenum.ifc.facility.DocumentFolder;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.register.AssetRegister;

/** The files of a workbook's documents, and their names in the package. */
final class Enclosures {
    private static final Pattern WEB = Pattern.compile("(?i)https?://[^\\p{Cc}]+");

    private final List<CobieRow> rows;
    private final Map<String, AssetRegister.Attachment> byLocation = new HashMap<>();
    private final Map<String, StoredFile> files = new TreeMap<>();
    private final List<String> missing = new ArrayList<>();

    Enclosures(List<CobieRow> rows, DocumentSearch search) {
        this.rows = rows;
        Set<String> seen = new HashSet<>();
        for (CobieRow row : rows) {
            String location = location(row);
            if (!location.isEmpty() && seen.add(location)) {
                enclose(location, row, search);
            }
        }
    }

    /** Returns the files by their names in the package. */
    Map<String, StoredFile> files() {
        return files;
    }

    /** Says of each file that was not found how to bring it in. */
    List<String> missing() {
        return missing;
    }

    Optional<AssetRegister.Attachment> attachment(CobieRow row) {
        return Optional.ofNullable(byLocation.get(location(row)));
    }

    /** Writes something while the rows name the files as the package has them. The caller's rows are put back after. */
    void whileRepointed(AtomicFile.Content content, OutputStream out) throws IOException {
        List<Runnable> undo = new ArrayList<>();
        try {
            rows.forEach(row -> attachment(row)
                    .filter(found -> found.file().isPresent())
                    .ifPresent(found -> {
                        String directory = row.text("Directory");
                        String file = row.text("File");
                        undo.add(() -> row.set("Directory", directory).set("File", file));
                        int slash = found.address().lastIndexOf('/');
                        row.set("Directory", found.address().substring(0, slash))
                                .set("File", found.address().substring(slash + 1));
                    }));
            content.writeTo(out);
        } finally {
            undo.forEach(Runnable::run);
        }
    }

    private void enclose(String location, CobieRow row, DocumentSearch search) {
        if (WEB.matcher(location).matches()) {
            byLocation.put(location, new AssetRegister.Attachment(location, Optional.empty()));
            return;
        }
        boolean isOurs = DocumentFolder.holds(location);
        Optional<StoredFile> file = search.find(location, row.source());
        if (file.isPresent()) {
            String name = isOurs ? location : DocumentFolder.locationOfOther(location);
            files.put(name, file.get());
            byLocation.put(location, new AssetRegister.Attachment(name, file));
        } else {
            missing.add("'" + location + "' (" + row.name() + ") is not in the package. "
                    + search.remedy(location, row.source()));
        }
    }

    private static String location(CobieRow row) {
        String directory = row.text("Directory");
        return directory.isEmpty() || directory.equals(".") ? row.text("File") : directory + "/" + row.text("File");
    }
}

package org.plenum.ifc.bimserver;

import java.nio.file.Files;
import java.nio.file.Path;
import org.plenum.files.AtomicFile;
import org.plenum.ifc.Model;

/** Prepares a model for {@link NewRevision#follow}. It needs none of BIMserver's libraries. */
public final class UploadCopy {
    private UploadCopy() {}

    /** Writes the model with its edits, spelled so that BIMserver reads it rightly. */
    public static void write(Model model, Path file) {
        try (UploadFile upload = UploadFile.of(model)) {
            AtomicFile.write(file, out -> Files.copy(upload.path(), out));
        }
    }
}

package org.plenum.ifc.check;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.plenum.files.AtomicFile;

/**
 * What a check found, product by product.
 *
 * @param model what messages call the model
 * @param project the GlobalId of its project
 * @param products how many were checked
 */
public record CheckReport(String model, String project, int products, List<ModelFinding> findings) {
    public CheckReport {
        findings = List.copyOf(findings);
    }

    /** Writes the findings as BCF 2.1 topics, each with a viewpoint. The file is replaced in one step, or not at all. */
    public void writeBcf(Path file) {
        AtomicFile.write(file, out -> new Bcf(this, Instant.now()).write(out));
    }
}

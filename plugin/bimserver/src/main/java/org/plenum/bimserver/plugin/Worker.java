package org.plenum.bimserver.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.UploadCopy;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.problem.PlenumException;
import org.plenum.report.Json;
import org.plenum.report.RecalculationJson;
import org.plenum.report.RecalculationText;

/** Recalculates the model of the {@link Job} in its working folder. It allows a function no host. */
final class Worker {
    private Worker() {}

    /** Takes the name by which messages call the model. */
    public static void main(String[] arguments) throws IOException {
        new Thread(Worker::endWithServer, "server-watch").start();
        Job job = new Job(Path.of("").toAbsolutePath());
        int status = 1;
        try {
            recalculate(job, arguments[0]);
            status = 0;
        } catch (PlenumException e) {
            Files.writeString(job.summary(), String.valueOf(e.getMessage()));
            status = WorkerProcess.REFUSED;
        } catch (IOException | RuntimeException | Error e) {
            e.printStackTrace(System.err);
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }

    private static void recalculate(Job job, String name) throws IOException {
        try (InputStream in = Files.newInputStream(job.model());
                Model model = Model.read(in, name)) {
            List<String> warnings = new ArrayList<>();
            Recalculation result = model.recalculate().warningsTo(warnings::add).apply();
            if (result.changedModel()) {
                UploadCopy.write(model, job.changedModel());
            }
            report(result, warnings, job);
        }
    }

    private static void report(Recalculation result, List<String> warnings, Job job) throws IOException {
        List<String> lines = new ArrayList<>();
        RecalculationText.print(result, lines::add);
        warnings.forEach(warning -> lines.add("Warning: " + warning));
        Map<String, Object> json = RecalculationJson.of(result);
        json.put("warnings", warnings);
        Files.writeString(job.summary(), lines.get(0));
        Files.write(job.details(), lines.subList(1, lines.size()));
        Files.writeString(job.json(), Json.write(json));
    }

    /** The system closes our standard input when the server ends, even if it was killed. */
    private static void endWithServer() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            Runtime.getRuntime().halt(1);
        }
    }
}

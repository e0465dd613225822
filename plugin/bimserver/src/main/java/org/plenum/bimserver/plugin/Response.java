package org.plenum.bimserver.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.plenum.ifc.bimserver.NewRevision;
import org.plenum.ifc.bimserver.ServiceReport;
import org.plenum.problem.PlenumException;

/** The answer to one revision: fetch it, have it recalculated, check in what changed, and report whatever happened. */
record Response(NewRevision revision, Path libraries, Path temporaryFolder) {

    void give() throws InterruptedException {
        try (Job job = Job.in(temporaryFolder)) {
            if (!revision.isLatest()) {
                attachAlone("was not recalculated, because a later one has replaced it.");
                return;
            }
            revision.pull(job.model());
            WorkerProcess.Limits limits = WorkerProcess.Limits.of(System.getProperties());
            new WorkerProcess(libraries, limits).run(job, "revision " + number());
            revision.attach(report(checkIn(job), job.readDetails()), job.readJson());
        } catch (PlenumException e) {
            attachAlone("could not be recalculated: " + e.getMessage());
        } catch (IOException e) {
            attachAlone("could not be recalculated: the server's temporary folder failed (" + e + ").");
        }
    }

    private String checkIn(Job job) throws IOException {
        String summary = job.readSummary();
        if (!Files.exists(job.changedModel())) {
            return "needs no change. " + summary;
        }
        return revision.follow(job.changedModel(), summary)
                .map(made -> "was recalculated into revision " + made.number() + ". " + summary)
                .orElse("was replaced by a later one meanwhile, so these values were not checked in. " + summary);
    }

    private void attachAlone(String fate) {
        revision.attach(report(fate, ""), Optional.empty());
    }

    private ServiceReport report(String fate, String details) {
        return new ServiceReport("Revision " + number() + " " + fate.replaceAll("\\R", " "), details);
    }

    private int number() {
        return revision.revision().number();
    }
}

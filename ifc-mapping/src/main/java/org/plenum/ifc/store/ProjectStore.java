package org.plenum.ifc.store;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.ifc.bimserver.Checkout;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.problem.PlenumException;

/** A model in a BIMserver project. */
final class ProjectStore extends ModelStore {
    private static final String UNSAVED_FOLDER = "PLENUM_UNSAVED_DIR";

    private final ProjectAddress address;
    private final Map<String, String> environment;
    private Optional<RemoteProject> connection;

    ProjectStore(ProjectAddress address, Map<String, String> environment) {
        this.address = address;
        this.environment = environment;
        this.connection = Optional.of(RemoteProject.open(address, environment));
    }

    @Override
    public StoredModel open() {
        Checkout checkout = call(RemoteProject::checkOut);
        return new StoredModel(checkout.model(), version(Optional.of(checkout.revision())));
    }

    @Override
    public boolean hasChangedSince(StoredModel model) {
        return isOriginOf(model)
                && !call(RemoteProject::latest)
                        .map(Revision::id)
                        .equals(model.revision().map(Revision::id));
    }

    @Override
    boolean isOriginOf(StoredModel model) {
        return model.version() instanceof Version.OfProject origin
                && (origin.address().equals(address)
                        || origin.revision()
                                .filter(revision -> call(project -> project.has(revision)))
                                .isPresent());
    }

    @Override
    Optional<Version> vacancy() {
        return call(RemoteProject::hasModel) ? Optional.empty() : Optional.of(version(Optional.empty()));
    }

    @Override
    Optional<Saved> write(StoredModel model, String comment) {
        try {
            if (!isOriginOf(model)) {
                return Optional.of(new Saved(true, Optional.of(call(project -> project.push(model.model(), comment)))));
            }
            Optional<Revision> made = call(project -> project.pushAfter(model.revision(), model.model(), comment));
            made.ifPresent(revision -> model.savedAs(version(made)));
            return made.map(revision -> new Saved(true, made));
        } catch (PlenumException e) {
            throw keep(model, e);
        }
    }

    @Override
    PlenumException keep(StoredModel model, PlenumException failure) {
        String base = model.revision()
                .filter(revision -> revision.address().equals(address))
                .map(revision -> "; push it later with --base " + revision.number())
                .orElse("");
        return unsaved().keep(model.model(), failure, base);
    }

    @Override
    Unsaved unsaved() {
        return new Unsaved(Path.of(environment.getOrDefault(UNSAVED_FOLDER, "")), address.project());
    }

    private Version version(Optional<Revision> revision) {
        return new Version.OfProject(address, revision);
    }

    /** After a failure the next call logs in anew, so that a store outlasts a restart of its server. */
    private <T> T call(Function<RemoteProject, T> call) {
        RemoteProject project = connection.orElseGet(() -> RemoteProject.open(address, environment));
        connection = Optional.of(project);
        try {
            return call.apply(project);
        } catch (PlenumException e) {
            close();
            throw e;
        }
    }

    @Override
    public String toString() {
        return address.toString();
    }

    @Override
    public void close() {
        Optional<RemoteProject> open = connection;
        connection = Optional.empty();
        open.ifPresent(RemoteProject::close);
    }
}

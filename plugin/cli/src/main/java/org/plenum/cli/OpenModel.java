package org.plenum.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.Checkout;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.problem.InputException;

/** The model that a command works on. Only this class knows what MODEL and OUT may name. */
final class OpenModel implements AutoCloseable {
    static final String MODEL = "The model's .ifc or .ifczip file, or " + Transfer.ADDRESS_FORM + ".";
    static final String OUT = "Where the result goes: a file or a BIMserver project, which may be MODEL.";

    private final Model model;
    private final Optional<Checkout> checkout;
    private final Map<String, String> environment;

    private OpenModel(Model model, Optional<Checkout> checkout, Map<String, String> environment) {
        this.model = model;
        this.checkout = checkout;
        this.environment = environment;
    }

    static OpenModel from(String source, Map<String, String> environment) {
        if (!ProjectAddress.isMeant(source)) {
            return new OpenModel(Model.read(FileName.parse(source)), Optional.empty(), environment);
        }
        try (RemoteProject project = RemoteProject.open(ProjectAddress.parse(source), environment)) {
            Checkout checkout = project.checkOut();
            return new OpenModel(checkout.model(), Optional.of(checkout), environment);
        }
    }

    /** Opens the services model at OUT for this model, which came from the source; or begins it, if there is none. */
    OpenModel services(String source, String out, Consumer<String> warnings) {
        Optional<OpenModel> existing = exists(out) ? Optional.of(from(out, environment)) : Optional.empty();
        if (existing.isEmpty()) {
            return new OpenModel(model.newServicesModel(out), Optional.empty(), environment);
        }
        OpenModel services = existing.get();
        try {
            if (isSame(source, out)
                    || services.checkout.filter(this::isOfOwnProject).isPresent()) {
                throw new InputException("--separate leaves the architect's model alone, so OUT must be another.");
            }
            services.model.follow(model, warnings);
            return services;
        } catch (RuntimeException e) {
            services.close();
            throw e;
        }
    }

    /** Tells whether two names are those of one existing file. */
    static boolean isSame(String one, String other) {
        try {
            return !ProjectAddress.isMeant(one)
                    && !ProjectAddress.isMeant(other)
                    && Files.isSameFile(FileName.parse(one), FileName.parse(other));
        } catch (IOException e) {
            return false;
        }
    }

    private boolean isOfOwnProject(Checkout other) {
        return checkout.filter(own -> own.revision().isSameAs(other.revision())).isPresent();
    }

    private boolean exists(String out) {
        if (!ProjectAddress.isMeant(out)) {
            // An empty file is one that was only made to reserve the name.
            return FileName.parse(out).toFile().length() > 0;
        }
        try (RemoteProject project = RemoteProject.open(ProjectAddress.parse(out), environment)) {
            return project.hasModel();
        }
    }

    Model model() {
        return model;
    }

    /**
     * Returns the new revision, if OUT is a project.
     *
     * @param comment what was changed, for the project's history
     */
    Optional<Revision> saveTo(String out, String comment) {
        if (!ProjectAddress.isMeant(out)) {
            model.write(FileName.parse(out));
            return Optional.empty();
        }
        try (RemoteProject project = RemoteProject.open(ProjectAddress.parse(out), environment)) {
            return Optional.of(
                    checkout.isPresent() ? project.push(checkout.get(), comment) : project.push(model, comment));
        }
    }

    @Override
    public void close() {
        model.close();
    }
}

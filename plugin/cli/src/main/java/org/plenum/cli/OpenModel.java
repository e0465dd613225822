package org.plenum.cli;

import java.util.Map;
import java.util.Optional;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.Checkout;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.ifc.bimserver.Revision;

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

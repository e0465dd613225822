package org.plenum.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.plenum.ifc.Model;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The model that a command works on. Only this class knows what MODEL and OUT may name. */
final class OpenModel implements AutoCloseable {
    static final String MODEL = "The model's .ifc or .ifczip file.";
    static final String OUT = "Where the result goes: an .ifc or .ifczip file, which may be MODEL.";

    private final Model model;

    private OpenModel(Model model) {
        this.model = model;
    }

    static OpenModel from(String source) {
        return new OpenModel(Model.read(file(source)));
    }

    Model model() {
        return model;
    }

    void saveTo(String out) {
        model.write(file(out));
    }

    @Override
    public void close() {
        model.close();
    }

    private static Path file(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(Location.of(name), "this cannot be a file's name: " + e.getReason() + ".", e);
        }
    }
}

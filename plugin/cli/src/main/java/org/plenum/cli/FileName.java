package org.plenum.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Reads a model file's name from an argument. */
final class FileName {
    private FileName() {}

    static Path parse(String name) {
        // An address is not repeated, as it may hold a password.
        if (ProjectAddress.isMeant(name)) {
            throw new InputException("an address stands where a file is expected. "
                    + "Write plenum push FILE ADDRESS, or plenum pull ADDRESS -o FILE.");
        }
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(Location.of(name), "this cannot be a file's name: " + e.getReason() + ".", e);
        }
    }
}

package org.plenum.ifc.store;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.ifc.Model;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;
import org.plenum.problem.PlenumException;

/** Keeps a model that did not reach its store in a new file: in the folder, or failing that in the temporary one. */
record Unsaved(Path folder, String name) {
    private static final int MOST_LETTERS = 50;

    /** Returns the failure, with what became of the model, and the advice if it is safe. */
    PlenumException keep(Model model, PlenumException failure, String advice) {
        String fate;
        try {
            fate = " The result is saved in " + save(model) + advice + ".";
        } catch (PlenumException e) {
            fate = " The result could not be saved either (" + e.getMessage() + ")";
        }
        Location where = failure.where().orElse(Location.of(name));
        return failure instanceof InputException
                ? new InputException(where, failure.problem() + fate, failure)
                : new OutsideException(where, failure.problem() + fate, failure);
    }

    Path save(Model model) {
        try {
            return saveIn(folder, model);
        } catch (PlenumException e) {
            return saveIn(Path.of(System.getProperty("java.io.tmpdir")), model);
        }
    }

    /** Returns the files in the folder that have been kept under this name. */
    List<Path> kept() {
        Pattern names = Pattern.compile(stem() + "(-\\d+)?\\.ifc");
        String[] all = folder.toAbsolutePath().toFile().list();
        return Stream.ofNullable(all)
                .flatMap(Stream::of)
                .filter(names.asMatchPredicate())
                .sorted()
                .map(folder::resolve)
                .toList();
    }

    /** It is ASCII, so that every file system and locale can spell it. */
    private String stem() {
        String plain = name.replaceAll("[^A-Za-z0-9]+", "-").replaceAll("^-|-$", "");
        return (plain.isEmpty() ? "model" : plain.substring(0, Math.min(plain.length(), MOST_LETTERS))) + "-unsaved";
    }

    private Path saveIn(Path place, Model model) {
        Path file = reserve(place.toAbsolutePath());
        try {
            model.write(file);
            return file;
        } catch (PlenumException e) {
            file.toFile().delete();
            throw e;
        }
    }

    private Path reserve(Path place) {
        for (int number = 1; ; number++) {
            Path file = place.resolve(stem() + (number == 1 ? "" : "-" + number) + ".ifc");
            try {
                return Files.createFile(file);
            } catch (IOException e) {
                if (!(e instanceof FileAlreadyExistsException)) {
                    throw FileProblems.writing(file, e);
                }
            }
        }
    }
}

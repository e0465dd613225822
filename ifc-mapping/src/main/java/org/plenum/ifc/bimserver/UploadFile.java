package org.plenum.ifc.bimserver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.ifc.Model;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.FileProblems;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** A temporary copy of a model that is whole, in a schema that BIMserver has, and spelled as it needs. */
record UploadFile(StepFile model, ProjectSchema schema, TemporaryFile copy) implements Upload, AutoCloseable {
    private static final Pattern ON_LINE = Pattern.compile("Error on line ([1-9]\\d{0,17}): *(.*)");

    static UploadFile of(Path file) {
        return of(file, StepFile.open(file));
    }

    /** Takes an open model with its edits. Messages call it by its own name. */
    static UploadFile of(Model edited) {
        try (TemporaryFile file = TemporaryFile.make()) {
            edited.write(file.path());
            return of(file.path(), file.read(in -> StepFile.read(in, edited.name())));
        }
    }

    private static UploadFile of(Path file, StepFile model) {
        try {
            return new UploadFile(model, ProjectSchema.of(model), copy(file, model));
        } catch (RuntimeException e) {
            model.close();
            throw e;
        }
    }

    private static TemporaryFile copy(Path file, StepFile model) {
        TemporaryFile copy = TemporaryFile.make();
        try (Writer out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(copy.path()), UTF_8))) {
            UploadText.write(file, model, out);
            return copy;
        } catch (IOException e) {
            copy.close();
            throw FileProblems.writing(copy.path(), e);
        } catch (RuntimeException e) {
            copy.close();
            throw e;
        }
    }

    @Override
    public Path path() {
        return copy.path();
    }

    /** Turns the server's complaint about a line of the copy into one about the user's file. */
    @Override
    public InputException unreadable(String complaint) throws IOException {
        String remedy = ". Mend it, or keep the model in a file";
        Matcher place = ON_LINE.matcher(complaint);
        if (place.find()) {
            try (Stream<String> lines = Files.lines(path())) {
                Optional<Entity> entity = lines.skip(Long.parseLong(place.group(1)) - 1)
                        .findFirst()
                        .flatMap(line -> UploadText.entity(line, model));
                if (entity.isPresent()) {
                    return entity.get().fault("is refused by BIMserver: " + place.group(2) + remedy);
                }
            }
        }
        return new InputException(
                Location.of(model.name()), "BIMserver cannot read this model: " + complaint + remedy + ".");
    }

    @Override
    public void close() {
        copy.close();
        model.close();
    }
}

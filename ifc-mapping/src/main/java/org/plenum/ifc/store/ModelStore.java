package org.plenum.ifc.store;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plenum.ifc.Model;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.RemoteProject;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.problem.OutsideException;
import org.plenum.problem.PlenumException;

/**
 * A file or a BIMserver project that holds a model, or is to hold one. It is for one thread at a time.
 *
 * <pre>{@code
 * try (ModelStore store = ModelStore.at(fileOrAddress, System.getenv());
 *         Edited<Removed> edited = store.edit(
 *                 store, (model, warnings) -> model.remove("Radiator 1"), removed -> "Remove " + removed.name())) {
 *     edited.warnings().forEach(System.err::println);
 * }
 * }</pre>
 */
public abstract sealed class ModelStore implements AutoCloseable permits FileStore, ProjectStore {
    /** Every try that is lost was won by someone else, so this many writers who start at once all get through. */
    static final int MOST_TRIES = 20;

    ModelStore() {}

    /**
     * Takes a file's name or a project's address. For a project it starts to log in, and returns at once.
     *
     * @param environment holds what {@link RemoteProject#open} needs, and may name in {@code PLENUM_UNSAVED_DIR} the
     *     folder for a model whose check-in fails
     */
    public static ModelStore at(String name, Map<String, String> environment) {
        if (ProjectAddress.isMeant(name)) {
            return new ProjectStore(ProjectAddress.parse(name), environment);
        }
        try {
            return file(Path.of(name));
        } catch (InvalidPathException e) {
            throw new InputException(Location.of(name), "this cannot be a file's name: " + e.getReason() + ".", e);
        }
    }

    /** Takes an {@code .ifc} or {@code .ifczip} file, which need not exist yet. */
    public static ModelStore file(Path file) {
        return new FileStore(file);
    }

    /** Opens the model as it is now. That locks nothing, and the model outlives this store. */
    public abstract StoredModel open();

    /** Tells whether the model came from here, and someone else has saved here since. It is cheap enough to poll. */
    public abstract boolean hasChangedSince(StoredModel model);

    /**
     * Saves a model here. One that came from here counts from then on as the saved version, so it can be edited and
     * saved again; without edits it is not written at all.
     *
     * @param comment what was changed, for a project's history
     * @return empty if the model came from here and someone else has saved here since; nothing is written then
     */
    public final Optional<Saved> save(StoredModel model, String comment) {
        if (!model.model().hasEdits() && !model.isNew() && isOriginOf(model)) {
            return hasChangedSince(model) ? Optional.empty() : Optional.of(new Saved(false, model.revision()));
        }
        return write(model, comment);
    }

    /**
     * Changes the source's model and saves it here. If the two are one place, under whatever names, and someone else
     * saves there meanwhile, the change is applied again to their version.
     *
     * @param comment says from the change's result what was changed, for a project's history
     * @throws OutsideException if the change does not fit their version, or if others come first 20 times
     */
    public final <T> Edited<T> edit(ModelStore source, Change<T> change, Function<T, String> comment) {
        return repeat(warnings -> source.open(), change, comment);
    }

    /**
     * Changes the {@linkplain Model#newServicesModel services model} that is kept here, or begins it if there is none.
     * Other writers are met as in {@link #edit}.
     */
    public final <T> Edited<T> editServices(StoredModel architect, Change<T> change, Function<T, String> comment) {
        if (isOriginOf(architect)) {
            throw new InputException("--separate leaves the architect's model alone, so OUT must be another.");
        }
        return repeat(warnings -> services(architect.model(), warnings), change, comment);
    }

    private StoredModel services(Model architect, Consumer<String> warnings) {
        Optional<Version> vacant = vacancy();
        if (vacant.isPresent()) {
            return StoredModel.begun(architect.newServicesModel(toString()), vacant.get());
        }
        StoredModel services = open();
        try {
            services.model().follow(architect, warnings);
            return services;
        } catch (RuntimeException e) {
            services.close();
            throw e;
        }
    }

    private <T> Edited<T> repeat(
            Function<Consumer<String>, StoredModel> opening, Change<T> change, Function<T, String> comment) {
        for (int tries = 1; ; tries++) {
            List<String> warnings = new ArrayList<>();
            if (tries > 1) {
                warnings.add("Someone else changed " + this + " meanwhile. This change was applied on top of theirs.");
            }
            StoredModel stored = opening.apply(warnings::add);
            Optional<Saved> saved = Optional.empty();
            try {
                T result = apply(change, stored, warnings, tries);
                saved = save(stored, comment.apply(result));
                if (saved.isPresent()) {
                    return new Edited<>(result, warnings, saved.get(), stored);
                }
                if (tries == MOST_TRIES) {
                    String problem = "others changed it " + MOST_TRIES + " times while this change was being applied.";
                    throw keep(stored, new OutsideException(location(), problem + " Try again when it is quieter."));
                }
            } finally {
                if (saved.isEmpty()) {
                    stored.close();
                }
            }
        }
    }

    private <T> T apply(Change<T> change, StoredModel stored, List<String> warnings, int tries) {
        try {
            return change.applyTo(stored.model(), warnings::add);
        } catch (InputException e) {
            if (tries == 1) {
                throw e;
            }
            throw new OutsideException(
                    location(),
                    "someone else changed it meanwhile, and this change does not fit their version: " + e.problem(),
                    e);
        }
    }

    Location location() {
        return Location.of(toString());
    }

    abstract boolean isOriginOf(StoredModel model);

    /** Returns the present version, if that holds no model. */
    abstract Optional<Version> vacancy();

    abstract Optional<Saved> write(StoredModel model, String comment);

    /** Writes a model into a new file, where one that fails to be saved here would go, and returns that file. */
    public final Path keepAside(StoredModel model) {
        return unsaved().save(model.model());
    }

    /** Returns the files that {@link #keepAside} has left for this model, now or in an earlier run. */
    public final List<Path> keptAside() {
        return unsaved().kept();
    }

    abstract Unsaved unsaved();

    /** Saves a model that did not get here in a file of its own, and adds that file's name to the failure. */
    abstract PlenumException keep(StoredModel model, PlenumException failure);

    /** Returns the file's name or the project's address. */
    @Override
    public abstract String toString();

    @Override
    public abstract void close();
}

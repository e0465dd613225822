package org.plenum.panel.editing;

import io.javalin.http.HttpStatus;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plenum.function.WebAccess;
import org.plenum.ifc.store.ModelStore;
import org.plenum.ifc.store.Saved;
import org.plenum.ifc.store.StoredModel;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.panel.http.Advice;
import org.plenum.panel.http.Refusal;
import org.plenum.problem.PlenumException;
import org.plenum.report.Json;

/** An open model with its unsaved work. A model is for one thread at a time, so requests take turns here. */
public final class Session implements AutoCloseable {
    private static final int MOST_NAMED_CHANGES = 5;

    private final ModelStore store;
    private final WebAccess access;
    private final Consumer<String> warnings;
    private final List<String> keptAside;
    private Draft draft;
    private boolean isClosed;

    /** These count up, so that a page knows what to load anew. */
    private int opening;

    private int layout;
    private int values;

    /**
     * Opens a store's model, and takes over the store.
     *
     * @param warnings hears of rooms that cannot be read, and where unsaved work went when the session ended
     */
    public Session(ModelStore store, WebAccess access, Consumer<String> warnings) {
        this.store = store;
        this.access = access;
        this.warnings = warnings;
        try {
            this.draft = open();
            this.keptAside = store.keptAside().stream().map(Path::toString).toList();
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private Draft open() {
        StoredModel opened = store.open();
        try {
            opened.model().allow(access);
            return new Draft(opened, warnings);
        } catch (RuntimeException e) {
            opened.close();
            throw e;
        }
    }

    /** Looks at the draft, which must not be kept beyond the call. */
    synchronized <T> T read(Function<Draft, T> reader) {
        return reader.apply(draft);
    }

    /** Returns the file's or the project's name, without its folder and its extension. */
    String stem() {
        return name().replaceFirst("(?i)\\.ifc(zip)?$", "");
    }

    private String name() {
        return store.toString().replaceFirst("(?s).*[/\\\\]", "");
    }

    synchronized Map<String, Object> overview() {
        StoredModel stored = draft.unsettled();
        History history = draft.history();
        boolean changed = false;
        Optional<String> unreachable = Optional.empty();
        try {
            changed = store.hasChangedSince(stored);
        } catch (PlenumException e) {
            unreachable = Optional.of(e.getMessage());
        }
        return Json.object(
                "name", name(),
                "location", store.toString(),
                "schema", stored.model().version(),
                "versions", Json.object("opening", opening, "layout", layout, "values", values),
                "storeys", draft.storeys(),
                "undo", history.last().map(History.Step::summary),
                "redo", history.next().map(History.Step::summary),
                "unsaved", history.unsaved(),
                "keptAside", keptAside,
                "changedElsewhere", changed,
                "unreachable", unreachable);
    }

    synchronized Map<String, Object> apply(Edit edit) {
        List<String> heard = new ArrayList<>();
        Edit.Done done = draft.history().apply(edit, heard::add);
        outdate(done.reach());
        return outcome(done.summary(), done.product(), heard);
    }

    synchronized Map<String, Object> change(NewState state) {
        List<String> heard = new ArrayList<>();
        Edit.Done done = draft.change(state, heard::add);
        values++;
        return outcome(done.summary(), done.product(), heard);
    }

    synchronized Map<String, Object> undo() {
        Edit.Done done = draft.history().undo();
        outdate(done.reach());
        return outcome("Undone: " + done.summary(), Optional.empty(), List.of());
    }

    synchronized Map<String, Object> redo() {
        Edit.Done done = draft.history().redo();
        outdate(done.reach());
        return outcome("Redone: " + done.summary(), done.product(), List.of());
    }

    synchronized Map<String, Object> save() {
        if (draft.history().unsaved().isEmpty()) {
            return outcome("There is nothing to save", Optional.empty(), List.of());
        }
        Saved saved = store.save(draft.settled(), comment())
                .orElseThrow(() -> new Refusal(
                        HttpStatus.CONFLICT,
                        "Nothing was saved, because someone else has saved " + name()
                                + " meanwhile. Apply your changes to their version first."));
        draft.history().markSaved();
        String revision =
                saved.revision().map(made -> " as revision " + made.number()).orElse("");
        return outcome("Saved " + store + revision, Optional.empty(), List.of());
    }

    private String comment() {
        List<String> changes = draft.history().unsaved();
        int more = changes.size() - MOST_NAMED_CHANGES;
        return String.join("; ", changes.stream().limit(MOST_NAMED_CHANGES).toList())
                + (more > 0 ? "; and " + more + " more" : "");
    }

    /** Opens the store's present version, and applies the unsaved edits to it unless they are discarded. */
    synchronized Map<String, Object> reload(boolean discard) {
        List<History.Step> steps = discard
                ? List.of()
                : draft.history()
                        .sinceSaving()
                        .orElseThrow(() -> new Refusal(
                                HttpStatus.CONFLICT,
                                "You have undone changes that were saved, and that cannot be applied to another version. "
                                        + "Redo them, or download your version."));
        Draft fresh = open();
        List<String> heard = new ArrayList<>();
        int applied;
        try {
            applied = fresh.history().replay(steps, heard::add);
            if (applied < steps.size()) {
                heard.add("Your version is kept in " + store.keepAside(draft.settled()) + ".");
            }
        } catch (RuntimeException e) {
            fresh.unsettled().close();
            throw e;
        }
        draft.unsettled().close();
        draft = fresh;
        opening++;
        outdate(Reach.ALL);
        return outcome(
                "Loaded the new version"
                        + (steps.isEmpty() ? "" : ", and applied " + applied + " of your " + steps.size() + " changes"),
                Optional.empty(),
                heard);
    }

    private void outdate(Reach reach) {
        if (reach == Reach.LAYOUT || reach == Reach.ALL) {
            layout++;
        }
        if (reach == Reach.ROOMS) {
            draft.rereadRooms();
        }
        if (reach == Reach.VALUES || reach == Reach.ALL || reach == Reach.ROOMS) {
            values++;
            draft.outdateBalance();
        }
    }

    private Map<String, Object> outcome(String summary, Optional<String> product, List<String> heard) {
        return Json.object(
                "summary",
                summary,
                "product",
                product,
                "warnings",
                heard.stream().distinct().map(Advice::forPage).toList(),
                "model",
                overview());
    }

    /** Unsaved work goes into a file of its own, which is named in a warning. */
    @Override
    public synchronized void close() {
        if (isClosed) {
            return;
        }
        isClosed = true;
        try {
            if (!draft.history().unsaved().isEmpty()) {
                warnings.accept("The changes were not saved to " + store + ". They are kept in "
                        + store.keepAside(draft.settled()) + ".");
            }
        } finally {
            draft.unsettled().close();
            store.close();
        }
    }
}

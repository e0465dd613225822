package org.plenum.panel.editing;

import io.javalin.http.HttpStatus;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.plenum.ifc.Model;
import org.plenum.ifc.loads.RoomLoads;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.store.ModelStore;
import org.plenum.ifc.store.Saved;
import org.plenum.ifc.store.StoredModel;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.panel.http.Refusal;
import org.plenum.problem.PlenumException;
import org.plenum.report.Json;

/** An open model with its unsaved work. A model is for one thread at a time, so requests take turns here. */
public final class Session implements AutoCloseable {
    private static final int MOST_NAMED_CHANGES = 5;

    private final ModelStore store;
    private final Consumer<String> warnings;
    private StoredModel stored;
    private History history;
    private boolean isClosed;

    /** What is costly to work out is kept until an edit outdates it. */
    private Optional<Balance> balance = Optional.empty();

    private Optional<RoomLoads> loads = Optional.empty();
    private Optional<List<Map<String, Object>>> storeys = Optional.empty();

    /** These count up, so that a page knows what to load anew. */
    private int opening;

    private int layout;
    private int values;

    /**
     * Opens a store's model, and takes over the store.
     *
     * @param warnings hears of rooms that cannot be read, and where unsaved work went when the session ended
     */
    public Session(ModelStore store, Consumer<String> warnings) {
        this.store = store;
        this.warnings = warnings;
        try {
            this.stored = store.open();
        } catch (RuntimeException e) {
            store.close();
            throw e;
        }
        this.history = new History(stored.model());
    }

    /** Looks at the model, which must not be kept beyond the call. */
    synchronized <T> T read(Function<Model, T> reader) {
        return reader.apply(stored.model());
    }

    synchronized Balance balance() {
        if (balance.isEmpty()) {
            loads = loads.or(() -> Optional.of(stored.model().loads(warnings)));
            Recalculation now =
                    stored.model().recalculate().warningsTo(unused -> {}).preview();
            balance = Optional.of(new Balance(now.products(), now.systems(), loads.orElseThrow()));
        }
        return balance.orElseThrow();
    }

    /** Returns the file's or the project's name, without its folder and its extension. */
    String stem() {
        return name().replaceFirst("(?i)\\.ifc(zip)?$", "");
    }

    private String name() {
        return store.toString().replaceFirst("(?s).*[/\\\\]", "");
    }

    synchronized Map<String, Object> overview() {
        storeys = storeys.or(() -> Optional.of(PlanJson.storeys(stored.model())));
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
                "storeys", storeys,
                "undo", history.last().map(History.Step::summary),
                "redo", history.next().map(History.Step::summary),
                "unsaved", history.unsaved(),
                "changedElsewhere", changed,
                "unreachable", unreachable);
    }

    synchronized Map<String, Object> apply(Edit edit) {
        List<String> heard = new ArrayList<>();
        Edit.Done done = history.apply(edit, heard::add);
        Optional<Balance> updated = balance.flatMap(old -> done.recalculated().map(old::with));
        outdate(done.reach());
        balance = updated.or(() -> balance);
        return outcome(done.summary(), done.product(), heard);
    }

    synchronized Map<String, Object> undo() {
        History.Step step = history.undo();
        outdate(step.reach());
        return outcome("Undone: " + step.summary(), Optional.empty(), List.of());
    }

    synchronized Map<String, Object> redo() {
        History.Step step = history.redo();
        outdate(step.reach());
        return outcome("Redone: " + step.summary(), step.product(), List.of());
    }

    synchronized Map<String, Object> save() {
        if (history.unsaved().isEmpty()) {
            return outcome("There is nothing to save", Optional.empty(), List.of());
        }
        Saved saved = store.save(stored, comment())
                .orElseThrow(() -> new Refusal(
                        HttpStatus.CONFLICT,
                        "Nothing was saved, because someone else has saved " + name()
                                + " meanwhile. Apply your changes to their version first."));
        history.markSaved();
        String revision =
                saved.revision().map(made -> " as revision " + made.number()).orElse("");
        return outcome("Saved " + store + revision, Optional.empty(), List.of());
    }

    private String comment() {
        List<String> changes = history.unsaved();
        int more = changes.size() - MOST_NAMED_CHANGES;
        return String.join("; ", changes.stream().limit(MOST_NAMED_CHANGES).toList())
                + (more > 0 ? "; and " + more + " more" : "");
    }

    /** Opens the store's present version, and applies the unsaved edits to it unless they are discarded. */
    synchronized Map<String, Object> reload(boolean discard) {
        List<History.Step> steps = discard
                ? List.of()
                : history.sinceSaving()
                        .orElseThrow(() -> new Refusal(
                                HttpStatus.CONFLICT,
                                "You have undone changes that were saved, and that cannot be applied to another version. "
                                        + "Redo them, or download your version."));
        StoredModel fresh = store.open();
        History replayed = new History(fresh.model());
        List<String> heard = new ArrayList<>();
        int applied;
        try {
            applied = replayed.replay(steps, heard::add);
            if (applied < steps.size()) {
                heard.add("Your version is kept in " + store.keepAside(stored) + ".");
            }
        } catch (RuntimeException e) {
            fresh.close();
            throw e;
        }
        stored.close();
        stored = fresh;
        history = replayed;
        storeys = Optional.empty();
        loads = Optional.empty();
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
        if (reach == Reach.VALUES || reach == Reach.ALL) {
            values++;
            balance = Optional.empty();
        }
    }

    private Map<String, Object> outcome(String summary, Optional<String> product, List<String> heard) {
        return Json.object(
                "summary",
                summary,
                "product",
                product,
                "warnings",
                heard.stream().distinct().toList(),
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
            if (!history.unsaved().isEmpty()) {
                warnings.accept("The changes were not saved to " + store + ". They are kept in "
                        + store.keepAside(stored) + ".");
            }
        } finally {
            stored.close();
            store.close();
        }
    }
}

package org.plenum.panel.editing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.plenum.ifc.Checkpoint;
import org.plenum.ifc.Model;
import org.plenum.problem.InputException;

/** The versions that a model has gone through since it was opened, and which of them is saved. */
final class History {
    private final Model model;
    private final Checkpoint opened;
    private final List<Step> done = new ArrayList<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private List<Step> saved = List.of();

    /** An edit that was made. Two steps are equal only if they are the same. */
    record Step(Edit edit, String summary, Optional<String> product, Edit.Reach reach, Checkpoint after) {}

    History(Model model) {
        this.model = model;
        this.opened = model.checkpoint();
    }

    Edit.Done apply(Edit edit, Consumer<String> warnings) {
        Edit.Done result = edit.applyTo(model, warnings);
        if (result.reach() != Edit.Reach.NOTHING) {
            done.add(new Step(edit, result.summary(), result.product(), result.reach(), model.checkpoint()));
            undone.clear();
        }
        return result;
    }

    /** Applies steps that were made on another version, tells of those that do not fit, and counts the others. */
    int replay(List<Step> steps, Consumer<String> warnings) {
        Map<String, String> globalIds = new HashMap<>();
        int applied = 0;
        for (Step step : steps) {
            try {
                Optional<String> now =
                        apply(step.edit().renaming(globalIds), warnings).product();
                step.product().ifPresent(old -> globalIds.put(old, now.orElse(old)));
                applied++;
            } catch (InputException e) {
                warnings.accept("Not applied: " + step.summary() + ": " + e.problem());
            }
        }
        return applied;
    }

    Optional<Step> last() {
        return done.isEmpty() ? Optional.empty() : Optional.of(done.get(done.size() - 1));
    }

    Optional<Step> next() {
        return Optional.ofNullable(undone.peek());
    }

    Step undo() {
        Step step = last().orElseThrow(() -> new InputException("There is nothing to undo."));
        undone.push(done.remove(done.size() - 1));
        last().map(Step::after).orElse(opened).restore();
        return step;
    }

    Step redo() {
        Step step = next().orElseThrow(() -> new InputException("There is nothing to redo."));
        done.add(undone.pop());
        step.after().restore();
        return step;
    }

    void markSaved() {
        saved = List.copyOf(done);
    }

    /** Says in a line each what leads from the saved version to the present one. */
    List<String> unsaved() {
        return Stream.concat(
                        saved.stream().skip(shared()).map(step -> "Undo: " + step.summary()),
                        done.stream().skip(shared()).map(Step::summary))
                .toList();
    }

    /** Returns the steps since saving, unless a saved one was undone: an undo cannot be applied to another version. */
    Optional<List<Step>> sinceSaving() {
        return shared() == saved.size()
                ? Optional.of(List.copyOf(done.subList(shared(), done.size())))
                : Optional.empty();
    }

    private int shared() {
        int count = 0;
        while (count < Math.min(saved.size(), done.size()) && saved.get(count).equals(done.get(count))) {
            count++;
        }
        return count;
    }
}

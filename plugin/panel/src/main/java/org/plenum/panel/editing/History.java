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
import org.plenum.panel.editing.Edit.Done;
import org.plenum.problem.InputException;

/**
 * The versions that a model has gone through since it was opened, and which of them is saved.
 *
 * <p>Writing a new state into thousands of products takes many times as long as calculating it. So changes of one
 * system's state wait here, and are written together when something else needs the model.
 */
final class History {
    private final Model model;
    private final Checkpoint opened;
    private final List<Step> steps = new ArrayList<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private List<Step> saved = List.of();

    /** An edit that was made. It has a checkpoint, or else it is a change of state that was never written alone. */
    static final class Step {
        final Done done;
        private final Edit edit;
        private final Optional<NewState> state;
        private Optional<Checkpoint> after = Optional.empty();

        private Step(Edit edit, Done done, Optional<NewState> state) {
            this.edit = edit;
            this.done = done;
            this.state = state;
        }

        String summary() {
            return done.summary();
        }
    }

    History(Model model) {
        this.model = model;
        this.opened = model.checkpoint();
    }

    Done apply(Edit edit, Consumer<String> warnings) {
        settle();
        Done done = edit.applyTo(model, warnings);
        if (done.reach() != Edit.Reach.NOTHING) {
            add(new Step(edit, done, Optional.empty())).after = Optional.of(model.checkpoint());
        }
        return done;
    }

    /** Notes a change of the system that {@link #waiting} concerns, if anything waits. */
    void defer(NewState state, Done done) {
        add(new Step(state.edit(), done, Optional.of(state)));
    }

    private Step add(Step step) {
        steps.add(step);
        undone.clear();
        return step;
    }

    /** Returns what the model lacks to be the present version. */
    Optional<NewState> waiting() {
        return steps.stream()
                .skip(written())
                .map(step -> step.state.orElseThrow())
                .reduce(NewState::then);
    }

    /** Makes the model the present version. */
    void settle() {
        waiting().ifPresent(state -> {
            state.on(model, heardBefore -> {}).apply();
            last().orElseThrow().after = Optional.of(model.checkpoint());
        });
    }

    /** Returns how many of the steps the model holds. */
    private int written() {
        int count = steps.size();
        while (count > 0 && steps.get(count - 1).after.isEmpty()) {
            count--;
        }
        return count;
    }

    /** Applies steps that were made on another version, tells of those that do not fit, and counts the others. */
    int replay(List<Step> others, Consumer<String> warnings) {
        Map<String, String> globalIds = new HashMap<>();
        int applied = 0;
        for (Step step : others) {
            try {
                Optional<String> now =
                        apply(step.edit.renaming(globalIds), warnings).product();
                step.done.product().ifPresent(old -> globalIds.put(old, now.orElse(old)));
                applied++;
            } catch (InputException e) {
                warnings.accept("Not applied: " + step.summary() + ": " + e.problem());
            }
        }
        return applied;
    }

    Optional<Step> last() {
        return steps.isEmpty() ? Optional.empty() : Optional.of(steps.get(steps.size() - 1));
    }

    Optional<Step> next() {
        return Optional.ofNullable(undone.peek());
    }

    Done undo() {
        Step step = last().orElseThrow(() -> new InputException("There is nothing to undo."));
        undone.push(steps.remove(steps.size() - 1));
        if (step.after.isPresent()) {
            (written() == 0 ? opened : steps.get(written() - 1).after.orElseThrow()).restore();
        }
        return step.done;
    }

    Done redo() {
        Step step = next().orElseThrow(() -> new InputException("There is nothing to redo."));
        steps.add(undone.pop());
        step.after.ifPresent(Checkpoint::restore);
        return step.done;
    }

    void markSaved() {
        saved = List.copyOf(steps);
    }

    /** Says in a line each what leads from the saved version to the present one. */
    List<String> unsaved() {
        return Stream.concat(
                        saved.stream().skip(shared()).map(step -> "Undo: " + step.summary()),
                        steps.stream().skip(shared()).map(Step::summary))
                .toList();
    }

    /** Returns the steps since saving, unless a saved one was undone: an undo cannot be applied to another version. */
    Optional<List<Step>> sinceSaving() {
        return shared() == saved.size()
                ? Optional.of(List.copyOf(steps.subList(shared(), steps.size())))
                : Optional.empty();
    }

    private int shared() {
        int count = 0;
        while (count < Math.min(saved.size(), steps.size()) && saved.get(count).equals(steps.get(count))) {
            count++;
        }
        return count;
    }
}

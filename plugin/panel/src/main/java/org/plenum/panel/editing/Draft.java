package org.plenum.panel.editing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.ifc.loads.RoomLoads;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.store.StoredModel;
import org.plenum.panel.editing.Edit.Done;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.report.PlacedJson;

/** One version of a model with the edits made to it. What is costly to work out is kept until an edit outdates it. */
final class Draft {
    private final StoredModel stored;
    private final History history;
    private final List<Map<String, Object>> storeys;
    private RoomLoads loads;
    private Optional<Balance> balance = Optional.empty();

    Draft(StoredModel stored, Consumer<String> warnings) {
        this.stored = stored;
        this.history = new History(stored.model());
        this.loads = stored.model().loads(warnings);
        this.storeys = PlanJson.storeys(stored.model());
    }

    History history() {
        return history;
    }

    List<Map<String, Object>> storeys() {
        return storeys;
    }

    /** Returns the model with every edit in it. */
    StoredModel settled() {
        history.settle();
        return stored;
    }

    /** Returns the model for what no state bears on. */
    StoredModel unsettled() {
        return stored;
    }

    Balance balance() {
        if (balance.isEmpty()) {
            Balance written = Balance.of(
                    stored.model().recalculate().warningsTo(unused -> {}).preview(), loads);
            balance = Optional.of(history.waiting()
                    .map(state ->
                            written.with(state.on(stored.model(), unused -> {}).preview()))
                    .orElse(written));
        }
        return balance.orElseThrow();
    }

    void outdateBalance() {
        balance = Optional.empty();
    }

    /** Their faults were told at the opening. */
    void rereadRooms() {
        loads = stored.model().loads(unused -> {});
    }

    /** Returns how the model would stand in another state. */
    Balance attempt(NewState state) {
        return balance().with(preview(state, unused -> {}));
    }

    Done change(NewState state, Consumer<String> warnings) {
        Balance before = balance();
        Recalculation result = preview(state, warnings);
        Balance after = before.with(result);
        boolean isNew = history.waiting().isEmpty() ? result.changedModel() : !after.hasStatesOf(before);
        Done done = new Done(state.summary(), Optional.empty(), isNew ? Reach.VALUES : Reach.NOTHING);
        if (isNew) {
            history.defer(state, done);
            balance = Optional.of(after);
        }
        return done;
    }

    private Recalculation preview(NewState state, Consumer<String> warnings) {
        if (history.waiting()
                .filter(other -> !other.system().equals(state.system()))
                .isPresent()) {
            history.settle();
        }
        return history.waiting()
                .map(earlier -> earlier.then(state))
                .orElse(state)
                .on(stored.model(), warnings)
                .preview();
    }

    /** A page asks for the selected product after each change, and an undo may just have taken it away. */
    Optional<Map<String, Object>> product(String globalId) {
        Optional<PlacedProduct> placed;
        try {
            placed = stored.model().product(globalId);
        } catch (InputException e) {
            return Optional.empty();
        }
        return placed.map(this::json);
    }

    private Map<String, Object> json(PlacedProduct placed) {
        Map<String, Object> json = PlacedJson.of(placed);
        balance()
                .performanceOf(placed.globalId())
                .ifPresent(now -> json.putAll(Json.object("state", now.state(), "dynamic", now.values())));
        Map<String, String> own = new LinkedHashMap<>();
        stored.model().ownStateOf(placed).forEach((name, level) -> own.put(name, level.toString()));
        json.put("own", own);
        json.put(
                "chosen",
                stored.model().accessoriesChosenFor(placed).entrySet().stream()
                        .map(taken -> Json.object(
                                "path",
                                taken.getKey(),
                                "number",
                                taken.getValue().stream().boxed().findFirst()))
                        .toList());
        return json;
    }
}

package org.plenum.panel.editing;

import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.function.SystemState;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.panel.editing.Edit.Done;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.panel.http.Body;

/** Answers the requests that try a system's state, set it, and reselect its products. */
final class Recalculating {
    private final Session session;

    Recalculating(Session session) {
        this.session = session;
    }

    Balance attempt(Body request) {
        String system = request.text("system");
        SystemState state = request.state("state");
        return session.read(model -> session.balance()
                .with(model.recalculate()
                        .inSystem(system)
                        .at(state)
                        .warningsTo(unused -> {})
                        .preview()));
    }

    Edit state(Body request) {
        String system = request.text("system");
        SystemState state = request.state("state");
        String values = state.values().entrySet().stream()
                .map(value -> value.getKey() + " " + value.getValue())
                .collect(Collectors.joining(", "));
        return new Edit("", (model, none, warnings) -> {
            Recalculation done = model.recalculate()
                    .inSystem(system)
                    .at(state)
                    .warningsTo(warnings)
                    .apply();
            return new Done(
                    "Recalculated " + system + (values.isEmpty() ? "" : " at " + values),
                    Optional.empty(),
                    done.changedModel() ? Reach.VALUES : Reach.NOTHING,
                    Optional.of(done));
        });
    }

    Edit reselect(Body request) {
        String system = request.text("system");
        return new Edit("", (model, none, warnings) -> {
            Recalculation done = model.recalculate()
                    .inSystem(system)
                    .reselect()
                    .warningsTo(warnings)
                    .apply();
            done.products().stream()
                    .filter(product -> !product.shortfalls().isEmpty())
                    .forEach(product -> warnings.accept(product.before().name() + " still falls short"
                            + product.remark().map(why -> ": " + why).orElse(".")));
            long count = done.products().stream()
                    .filter(product -> product.outcome() == Recalculated.Outcome.RESELECTED)
                    .count();
            return new Done(
                    "Reselected " + count + (count == 1 ? " product" : " products") + " in " + system,
                    Optional.empty(),
                    done.changedModel() ? Reach.ALL : Reach.NOTHING);
        });
    }
}

package org.plenum.panel.editing;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.recalculation.Recalculate;
import org.plenum.panel.editing.Edit.Done;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.panel.http.Body;

/** New values for a system's state. */
record NewState(String system, SystemState values) {
    static NewState read(Body request) {
        return new NewState(request.text("system"), request.state("state"));
    }

    /** Returns what this and a later change to the same system come to. */
    NewState then(NewState later) {
        SystemState both = values;
        for (Map.Entry<String, String> value : later.values.values().entrySet()) {
            both = both.with(value.getKey(), value.getValue());
        }
        return new NewState(system, both);
    }

    Recalculate on(Model model, Consumer<String> warnings) {
        return model.recalculate().inSystem(system).at(values).warningsTo(warnings);
    }

    String summary() {
        return summary(system, values);
    }

    static String summary(Object holder, SystemState values) {
        return "Recalculated " + holder + (values.isEmpty() ? "" : " at ")
                + values.values().entrySet().stream()
                        .map(value -> inWords(value.getKey()) + " " + value.getValue())
                        .collect(Collectors.joining(", "));
    }

    private static String inWords(String identifier) {
        return identifier.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    Edit edit() {
        return new Edit(
                "",
                (model, none, warnings) -> new Done(
                        summary(),
                        Optional.empty(),
                        on(model, warnings).apply().changedModel() ? Reach.VALUES : Reach.NOTHING));
    }
}

package org.plenum.panel.editing;

import java.util.Map;
import java.util.Optional;
import org.plenum.function.SystemState;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.recalculation.Recalculate;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.state.Level;
import org.plenum.panel.editing.Edit.Done;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.panel.http.Body;

/** Makes edits of the requests that change a room's or a product's state. A system's is a {@link NewState}. */
final class Restating {
    private Restating() {}

    static Edit room(Body request) {
        String name = request.text("room");
        SystemState values = request.state("state");
        return new Edit("", (model, none, warnings) -> {
            Space room = model.space(name);
            Recalculation done =
                    model.recalculate().in(room).at(values).warningsTo(warnings).apply();
            return new Done(
                    NewState.summary(room, values),
                    Optional.empty(),
                    done.changedModel() ? Reach.ROOMS : Reach.NOTHING);
        });
    }

    /** Takes from a product the values of its own that its system, or else its room, would give it. */
    static Edit follow(Body request) {
        Level giver = request.flag("room") ? Level.SPACE : Level.SYSTEM;
        return new Edit(request.text("product"), (model, product, warnings) -> {
            PlacedProduct placed = Placing.own(model, product);
            Recalculate following = model.recalculate().of(placed.globalId()).warningsTo(warnings);
            model.ownStateOf(placed).entrySet().stream()
                    .filter(own -> own.getValue() == giver)
                    .map(Map.Entry::getKey)
                    .forEach(following::inheriting);
            return new Done(
                    placed.name() + " follows its " + (giver == Level.SPACE ? "room" : "system"),
                    Optional.of(placed.globalId()),
                    following.apply().changedModel() ? Reach.VALUES : Reach.NOTHING);
        });
    }
}

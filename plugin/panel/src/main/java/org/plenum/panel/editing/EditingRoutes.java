package org.plenum.panel.editing;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Optional;
import java.util.function.BiFunction;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Storey;
import org.plenum.panel.choosing.Shelf;
import org.plenum.panel.http.Api;
import org.plenum.panel.http.Refusal;
import org.plenum.report.Json;

/** The routes below {@code api/model}. Without a model, the first says so and the others answer 404. */
public final class EditingRoutes {
    private final Optional<Session> open;
    private final Shelf shelf;

    public EditingRoutes(Optional<Session> open, Shelf shelf) {
        this.open = open;
        this.shelf = shelf;
    }

    public void addTo(Api api) {
        api.get("/api/model", call -> Json.object("model", open.map(Session::overview)));
        api.get("/api/model/storeys/{storey}/plan", call -> storey(call, PlanJson::plan));
        api.get("/api/model/storeys/{storey}/products", call -> storey(call, PlanJson::products));
        api.get(
                "/api/model/products/{product}",
                call -> Json.object("product", session().read(draft -> draft.product(call.pathParam("product")))));
        api.get("/api/model/balance", call -> session().read(Draft::balance).json());
        api.post(
                "/api/model/balance",
                request -> session()
                        .read(draft -> draft.attempt(NewState.read(request)))
                        .json());
        api.post("/api/model/place", request -> session().apply(placing().place(request)));
        api.post("/api/model/move", request -> session().apply(placing().move(request)));
        api.post("/api/model/replace", request -> session().apply(placing().replace(request)));
        api.post("/api/model/remove", request -> session().apply(placing().remove(request)));
        api.post("/api/model/state", request -> session().change(NewState.read(request)));
        api.post("/api/model/room", request -> session().apply(Restating.room(request)));
        api.post("/api/model/follow", request -> session().apply(Restating.follow(request)));
        api.post("/api/model/reselect", request -> session().apply(placing().reselect(request)));
        api.post("/api/model/undo", request -> session().undo());
        api.post("/api/model/redo", request -> session().redo());
        api.post("/api/model/save", request -> session().save());
        api.post("/api/model/reload", request -> session().reload(request.flag("discard")));
        api.route(HandlerType.GET, "/api/model/downloads/{file}", call -> new Downloads(session(), shelf).send(call));
    }

    private Object storey(Context call, BiFunction<Model, Storey, Object> answer) {
        return session().read(draft -> {
            Model model = draft.unsettled().model();
            return answer.apply(model, model.storey(call.pathParam("storey")));
        });
    }

    private Placing placing() {
        return new Placing(session(), shelf);
    }

    private Session session() {
        return open.orElseThrow(
                () -> new Refusal(HttpStatus.NOT_FOUND, "No model is open. Start with: plenum serve MODEL"));
    }
}

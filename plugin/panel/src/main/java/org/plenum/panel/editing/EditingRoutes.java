package org.plenum.panel.editing;

import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.Map;
import java.util.Optional;
import org.plenum.ifc.Model;
import org.plenum.panel.choosing.Shelf;
import org.plenum.panel.http.Api;
import org.plenum.panel.http.Refusal;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.report.PlacedJson;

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
        api.get(
                "/api/model/storeys/{storey}/plan",
                call -> session().read(model -> PlanJson.plan(model, model.storey(call.pathParam("storey")))));
        api.get(
                "/api/model/storeys/{storey}/products",
                call -> session().read(model -> PlanJson.products(model, model.storey(call.pathParam("storey")))));
        api.get(
                "/api/model/products/{product}",
                call -> session().read(model -> product(model, call.pathParam("product"))));
        api.get("/api/model/balance", call -> session().balance().json());
        api.post(
                "/api/model/balance",
                request -> new Recalculating(session()).attempt(request).json());
        api.post("/api/model/place", request -> session().apply(placing().place(request)));
        api.post("/api/model/move", request -> session().apply(placing().move(request)));
        api.post("/api/model/replace", request -> session().apply(placing().replace(request)));
        api.post("/api/model/remove", request -> session().apply(placing().remove(request)));
        api.post("/api/model/state", request -> session().apply(new Recalculating(session()).state(request)));
        api.post("/api/model/reselect", request -> session().apply(new Recalculating(session()).reselect(request)));
        api.post("/api/model/undo", request -> session().undo());
        api.post("/api/model/redo", request -> session().redo());
        api.post("/api/model/save", request -> session().save());
        api.post("/api/model/reload", request -> session().reload(request.flag("discard")));
        api.route(HandlerType.GET, "/api/model/downloads/{file}", call -> new Downloads(session()).send(call));
    }

    /** A page asks for the selected product after each change, and an undo may just have taken it away. */
    private static Map<String, Object> product(Model model, String globalId) {
        try {
            return Json.object("product", model.product(globalId).map(PlacedJson::of));
        } catch (InputException e) {
            return Json.object("product", Optional.empty());
        }
    }

    private Placing placing() {
        return new Placing(session(), shelf);
    }

    private Session session() {
        return open.orElseThrow(
                () -> new Refusal(HttpStatus.NOT_FOUND, "No model is open. Start with: plenum serve MODEL"));
    }
}

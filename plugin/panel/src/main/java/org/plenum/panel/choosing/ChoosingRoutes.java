package org.plenum.panel.choosing;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.catalogue.Metadata;
import org.plenum.panel.http.Api;
import org.plenum.panel.http.Body;
import org.plenum.panel.http.Transfers;
import org.plenum.problem.InputException;
import org.plenum.report.Json;

/** The chooser's part of openapi.yaml. */
public final class ChoosingRoutes {
    private static final long MOST_UPLOADED_BYTES = 64 << 20;

    private final Shelf shelf;
    private final Optional<Consumer<Delivery>> host;
    private final Media media = new Media();

    /** The host hears of each product that the embedded chooser hands over. */
    public ChoosingRoutes(Shelf shelf, Optional<Consumer<Delivery>> host) {
        this.shelf = shelf;
        this.host = host;
    }

    public void addTo(Api api) {
        api.get("/api/catalogues", call -> overview());
        api.route(HandlerType.POST, "/api/catalogues", call -> Api.reply(call, upload(call)));
        api.get("/api/search", call -> Search.json(shelf, parameter(call, "q")));
        api.post("/api/selection", body -> step(body).json(media));
        api.post("/api/selection/reason", this::reason);
        api.post("/api/product", body -> new DataSheet(chosen(body), media).json());
        api.post("/api/product/scene", body -> Scene.json(chosen(body)));
        api.post(
                "/api/product/curves",
                body -> Curves.json(chosen(body), body.findText("over").orElse("")));
        api.post("/api/product/delivery", this::deliver);
        api.get("/api/host", call -> Json.object("listening", host.isPresent()));
        api.route(HandlerType.GET, "/api/media/{number}", media::serve);
    }

    private Map<String, Object> overview() {
        return Json.object(
                "kinds", Kinds.json(shelf.catalogues()),
                "catalogues", shelf.entries().stream().map(ChoosingRoutes::json).toList(),
                "unread",
                        shelf.unread().stream()
                                .map(unread -> Json.object("file", unread.file(), "problem", unread.problem()))
                                .toList());
    }

    private static Map<String, Object> json(Shelf.Entry entry) {
        Metadata catalogue = entry.catalogue().metadata();
        return Json.object(
                "id", catalogue.id(),
                "name", catalogue.name().in(Wording.LANGUAGE),
                "manufacturer", catalogue.manufacturer().name(),
                "date", catalogue.date(),
                "file", entry.file(),
                "warnings", entry.warnings());
    }

    private Map<String, Object> upload(Context call) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        Transfers.receive(call, MOST_UPLOADED_BYTES, content);
        return json(shelf.add(parameter(call, "name"), content.toByteArray()));
    }

    private Map<String, Object> reason(Body body) {
        return Json.object("reason", step(body).reasonAgainst(body.text("property"), body.text("value")));
    }

    private Map<String, Object> deliver(Body body) {
        Delivery delivery;
        try {
            delivery = Delivery.of(chosen(body), body.findText("schema").orElse("IFC4"));
        } catch (InputException e) {
            throw new InputException(Wording.of(e));
        }
        host.ifPresent(listener -> listener.accept(delivery));
        return delivery.message();
    }

    private Step step(Body body) {
        return new Step(shelf.catalogues(), Query.read(body));
    }

    private Chosen chosen(Body body) {
        return shelf.resolve(ProductChoice.read(body));
    }

    private static String parameter(Context call, String name) {
        return Objects.requireNonNullElse(call.queryParam(name), "");
    }
}

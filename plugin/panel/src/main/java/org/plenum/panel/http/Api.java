package org.plenum.panel.http;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;
import org.plenum.report.Json;

/** The routes below {@code api/}. An answer is whatever {@link Json} writes, and a failure is {@code {"error": …}}. */
public final class Api {
    private final List<Route> routes = new ArrayList<>();

    private record Route(HandlerType method, String path, Handler handler) {}

    /** Adds a route, with its path as in openapi.yaml, such as {@code /api/model/storeys/{storey}}. */
    public void get(String path, Function<Context, Object> answer) {
        route(HandlerType.GET, path, call -> reply(call, answer.apply(call)));
    }

    public void post(String path, Function<Body, Object> answer) {
        route(HandlerType.POST, path, call -> reply(call, answer.apply(Body.of(call))));
    }

    /** Adds a route that takes or gives something other than JSON. */
    public void route(HandlerType method, String path, Handler handler) {
        routes.add(new Route(method, path, handler));
    }

    public static void reply(Context call, Object json) {
        call.contentType("application/json").result(Json.compact(json));
    }

    /** Returns each route as its method and path. */
    public List<String> operations() {
        return routes.stream()
                .map(route -> route.method().name() + " " + route.path())
                .toList();
    }

    /** Hands the routes to a server. What is Plenum's own fault is told to {@code faults}, with its stack. */
    public void mount(RoutesConfig server, String root, Consumer<String> faults) {
        routes.forEach(route -> server.addHttpHandler(route.method(), root + route.path(), route.handler()));
        server.exception(Refusal.class, (e, call) -> fail(call, e.status().getCode(), e.getMessage()));
        server.exception(HttpResponseException.class, (e, call) -> fail(call, e.getStatus(), e.getMessage()));
        server.exception(
                InputException.class, (e, call) -> fail(call, HttpStatus.BAD_REQUEST.getCode(), e.getMessage()));
        server.exception(
                OutsideException.class, (e, call) -> fail(call, HttpStatus.BAD_GATEWAY.getCode(), e.getMessage()));
        server.exception(Exception.class, (e, call) -> {
            StringWriter stack = new StringWriter();
            e.printStackTrace(new PrintWriter(stack));
            faults.accept(stack.toString());
            fail(call, HttpStatus.INTERNAL_SERVER_ERROR.getCode(), "This is a fault in Plenum: " + e);
        });
    }

    private static void fail(Context call, int status, @Nullable String message) {
        call.removeHeader("Content-Disposition");
        reply(call.status(status), Json.object("error", Advice.forPage(String.valueOf(message))));
    }
}

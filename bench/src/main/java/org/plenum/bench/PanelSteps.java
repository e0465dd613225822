package org.plenum.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import org.plenum.Catalogues;
import org.plenum.catalogue.Selection;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.store.ModelStore;
import org.plenum.panel.Panel;
import org.plenum.report.Json;

/**
 * Times the panel's answers over HTTP, on copies of the sample house with a radiator in each room. It fails unless the
 * rooms' outputs are those of EN 442's formula.
 */
public final class PanelSteps {
    private static final Path HOUSE = Path.of("test-models/buildings/house.ifc");
    private static final Path CATALOGUES = Path.of("test-models/catalogues");
    private static final int ROUNDS = 20;
    private static final int SELECTION_ROUNDS = 300;
    private static final List<Integer> TYPES = List.of(11, 12, 22, 33);

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final URI address;

    private PanelSteps(URI address) {
        this.address = address;
    }

    /** Takes the number of products, and a file for the model, which is made unless it is there. */
    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 2) {
            System.err.println("Usage: PanelSteps PRODUCTS FILE");
            System.exit(2);
        }
        int count = Integer.parseInt(arguments[0]);
        Path file = Path.of(arguments[1]);
        if (!Files.exists(file)) {
            generate(file, count);
        }
        long start = System.nanoTime();
        try (Panel panel = Panel.builder()
                .model(ModelStore.file(file))
                .catalogues(CATALOGUES)
                .start()) {
            new PanelSteps(panel.address()).run(count, start);
        }
    }

    private static int length(int number) {
        return 400 + 100 * (number % 13);
    }

    private static void generate(Path file, int count) throws IOException {
        new LargeModel(HOUSE).write(file, Files.size(HOUSE) * (count / 5 + 1));
        Selection radiators = Catalogues.read(CATALOGUES.resolve("radiators.xml"))
                .select()
                .with("Type", "11")
                .with("Height", "300");
        SystemState design = SystemState.of("SupplyTemperature", "75").with("ReturnTemperature", "65");
        Random loads = new Random(1);
        try (Model model = Model.read(file)) {
            List<Space> rooms = model.spaces();
            for (int i = 0; i < count; i++) {
                model.place(radiators.with("Length", String.valueOf(length(i))).product())
                        .in(rooms.get(i))
                        .inSystem("Heating")
                        .at(design)
                        .sizedFor(List.of(Requirement.parse("HeatOutput >= " + (100 + loads.nextInt(120)) + " W")))
                        .warningsTo(unused -> {})
                        .apply();
            }
            model.write(file);
        }
    }

    private void run(int count, long start) {
        String storey = "model/storeys/"
                + parse(get("model")).requiredAt("/model/storeys/0/id").asText();
        get(storey + "/plan");
        String product =
                parse(get(storey + "/products")).requiredAt("/products/0/id").asText();
        int found =
                parse(get("model/balance")).requiredAt("/systems/0/products").asInt();
        if (found != count) {
            throw new IllegalStateException("the model has " + found + " products");
        }
        System.out.printf(
                Locale.ROOT, "open, to the first plan and balance: %.1f s%n", (System.nanoTime() - start) / 1e9);
        time("selection step", SELECTION_ROUNDS, round -> post("selection", query(round, List.of())));
        time(
                "selection step, ranked",
                SELECTION_ROUNDS,
                round -> post("selection", query(round, List.of("HeatOutput >= " + (400 + round) + " W"))));
        check(time("state, tried", ROUNDS, round -> post("model/balance", state(round))));
        check(time("state, set", ROUNDS, round -> {
            post("model/state", state(round));
            return get("model/balance");
        }));
        once("the first move, which writes that state", () -> move(product, 0));
        once("the first state after a move", () -> post("model/balance", state(0)));
        time("move and check", ROUNDS, round -> {
            move(product, round);
            return get(storey + "/products");
        });
        time("undo of a move", ROUNDS, round -> {
            post("model/undo", Map.of());
            return get(storey + "/products");
        });
        post("model/reload", Map.of("discard", true));
    }

    private void move(String product, int round) {
        post(
                "model/move",
                Json.object(
                        "product", product, "pose", Map.of("x", 1 + round / 20.0, "y", 2, "z", 0.15, "rotation", 0)));
    }

    private static void once(String name, Runnable step) {
        long start = System.nanoTime();
        step.run();
        System.out.printf(Locale.ROOT, "%s: %.1f s%n", name, (System.nanoTime() - start) / 1e9);
    }

    private static Map<String, Object> query(int round, List<String> requirements) {
        return Json.object(
                "kind",
                "Radiator",
                "selection",
                round % 2 == 0
                        ? Map.of("Type", TYPES.get(round / 2 % 4))
                        : Map.of("Height", 300 + 100 * (round / 2 % 4)),
                "state",
                Map.of("SupplyTemperature", 55, "ReturnTemperature", 45, "RoomTemperature", 20),
                "requirements",
                requirements);
    }

    /** No state comes twice in a step, and the last is 55/45. */
    private static Map<String, Object> state(int round) {
        double supply = 55 + (2 * ROUNDS - 1 - round) / 4.0;
        return Json.object(
                "system", "Heating", "state", Map.of("SupplyTemperature", supply, "ReturnTemperature", supply - 10));
    }

    private static void check(String balance) {
        double expected = 551 * length(0) / 1000.0 * Math.pow(Math.log(55.0 / 45) / Math.log(35.0 / 25), 1.2196);
        double output = parse(balance).requiredAt("/rooms/0/output").asDouble();
        if (Math.abs(output - expected) > 0.01) {
            throw new IllegalStateException("the first room gets " + output + " W instead of " + expected + " W");
        }
    }

    /** Runs twice as many rounds, of which the first half warms up, and returns the last answer. */
    private static String time(String name, int rounds, IntFunction<String> step) {
        double[] milliseconds = new double[2 * rounds];
        String answer = "";
        for (int round = 0; round < milliseconds.length; round++) {
            long start = System.nanoTime();
            answer = step.apply(round);
            milliseconds[round] = (System.nanoTime() - start) / 1e6;
        }
        double[] warm = Arrays.stream(milliseconds).skip(rounds).sorted().toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: median %.0f ms, 95 %% %.0f ms, slowest %.0f ms; the very first %.0f ms%n",
                name,
                warm[rounds / 2],
                warm[rounds * 95 / 100 - 1],
                warm[rounds - 1],
                milliseconds[0]);
        return answer;
    }

    private String get(String route) {
        return send(HttpRequest.newBuilder(address.resolve("api/" + route)));
    }

    private String post(String route, Object body) {
        return send(HttpRequest.newBuilder(address.resolve("api/" + route))
                .POST(HttpRequest.BodyPublishers.ofString(Json.compact(body))));
    }

    private String send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = http.send(request.build(), HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new IllegalStateException(response.body());
            }
            return response.body();
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static JsonNode parse(String json) {
        try {
            return new ObjectMapper().readTree(json);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

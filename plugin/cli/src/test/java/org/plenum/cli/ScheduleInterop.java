package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Place;

/** Heats whole buildings that others drew, and has IfcOpenShell judge the results. The loads are made up. */
class ScheduleInterop {
    private static final Path MODELS = Judge.DATA.resolve("models");
    private static final Path SCHEDULES = Run.ROOT.resolve("plugin/cli/src/test/resources/org/plenum/cli");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"duplex-arch, 16, 11800, A105 A205 B105 B205 R301", "archicad-office, 49, 49600, 013"})
    void fillsEveryHeatedRoomInTheModelAndApartFromIt(String name, int radiators, double watts, String unheated)
            throws IOException {
        Path model = MODELS.resolve(name + ".ifc");
        Path schedule = SCHEDULES.resolve(name + ".csv");
        Path out = folder.resolve("heated.ifc");
        Path services = folder.resolve("services.ifc");

        assertThat(Placing.schedule(model, schedule, out, "--set", "Type=22")
                        .done()
                        .err())
                .isEmpty();
        Placing.schedule(model, schedule, services, "--set", "Type=22", "--separate")
                .done();

        List<JsonNode> seen = items(Judge.approved(model, out));
        assertThat(seen).hasSize(radiators).allSatisfy(radiator -> {
            assertThat(radiator.required("insideRoom").asBoolean())
                    .as("%s", radiator)
                    .isTrue();
            assertThat(radiator.required("aboveFloor").asDouble()).isCloseTo(0.15, within(0.001));
        });
        assertThat(seen.stream()
                        .mapToDouble(
                                radiator -> radiator.at("/watts/HeatOutput").asDouble())
                        .sum())
                .isBetween(watts, 1.1 * watts);
        try (Model rooms = Model.read(model)) {
            assertThat(rooms.spaces().stream().map(Place::name))
                    .filteredOn(room -> seen.stream()
                            .noneMatch(radiator ->
                                    radiator.get("container").asText().equals(room)))
                    .containsExactlyInAnyOrderElementsOf(Run.words(unheated));
        }
        for (Path result : List.of(out, services)) {
            assertThat(Run.of("check", result).done().out()).contains(radiators + " products checked, no findings");
        }
        assertSamePlaces(approvedServices(model, services), seen);

        byte[] before = Files.readAllBytes(services);
        Placing.schedule(model, schedule, services, "--set", "Type=22", "--separate")
                .done();
        assertThat(services).hasBinaryContent(before);
    }

    @ParameterizedTest
    @CsvSource({"duplex-arch.ifc, 21", "archicad-office.ifc, 14"})
    void aShortRadiatorFindsAWallInEveryRoom(String name, int rooms) throws IOException {
        Path out = folder.resolve(name);
        Product radiator = Catalogues.read(Run.RADIATORS).article("PR-22-600-600-WS");
        try (Model architect = Model.read(MODELS.resolve(name));
                Model services = architect.newServicesModel(name)) {
            services.spaces().forEach(room -> services.place(radiator).in(room).apply());
            services.write(out);
        }

        assertThat(approvedServices(MODELS.resolve(name), out))
                .allSatisfy(PlaceInterop::assertOnAWall)
                .hasSize(rooms);
    }

    /** These have a map conversion, a rotated site and feet. */
    @ParameterizedTest
    @CsvSource({
        "pcert-arch-4x3.ifc, --space=living room",
        "revit-rotated-site.ifc, --storey=Level 1",
        "duplex-elec-feet.ifc, --space=R301"
    })
    void aServicesModelHasTheArchitectsCoordinates(String name, String place) throws IOException {
        Path services = folder.resolve("services.ifc");
        JsonNode within = Placing.radiator(MODELS.resolve(name), folder.resolve("heated.ifc"), place, "--json")
                .done()
                .json()
                .at("/products/0/origin");

        Placing.radiator(MODELS.resolve(name), services, place, "--separate").done();

        // The origin is at the lower back edge of a radiator that is 0.3 m high and 0.06 m deep.
        assertThat(approvedServices(MODELS.resolve(name), services))
                .singleElement()
                .satisfies(seen -> assertThat(point(seen.required("middle"))
                                .minus(point(within))
                                .length())
                        .isLessThan(0.3));
    }

    private static List<JsonNode> approvedServices(Path architect, Path services) throws IOException {
        JsonNode verdict = new ObjectMapper().readTree(Judge.module("judge.services", architect, services));
        assertThat(verdict.required("faults"))
                .isNotEmpty()
                .allSatisfy(faults -> assertThat(faults).isEmpty());
        return items(verdict.required("products"));
    }

    private static void assertSamePlaces(List<JsonNode> apart, List<JsonNode> within) {
        assertThat(apart).hasSameSizeAs(within);
        assertThat(within)
                .allSatisfy(radiator -> assertThat(apart).anySatisfy(twin -> {
                    assertThat(twin.get("container")).isEqualTo(radiator.get("container"));
                    assertThat(point(twin.required("middle"))
                                    .minus(point(radiator.required("middle")))
                                    .length())
                            .isLessThan(1e-6);
                }));
    }

    private static Vector point(JsonNode numbers) {
        return new Vector(
                numbers.get(0).asDouble(),
                numbers.get(1).asDouble(),
                numbers.get(2).asDouble());
    }

    private static List<JsonNode> items(JsonNode array) {
        List<JsonNode> items = new ArrayList<>();
        array.forEach(items::add);
        return items;
    }
}

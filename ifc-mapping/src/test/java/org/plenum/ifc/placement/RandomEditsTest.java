package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.plenum.function.SystemState;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.recalculation.Recalculate;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;

/** Random sequences of edits, against a plain list of what the house should hold. */
class RandomEditsTest {

    private static final List<String> ROOMS = List.of("Living room", "Kitchen", "Bedroom", "Study");
    private static final Consumer<String> UNHEARD = warning -> {};

    enum Action {
        PLACE,
        PLACE_AT_A_POINT,
        MOVE,
        MOVE_TO_A_POINT,
        REPLACE,
        REPLACE_IMPOSSIBLY,
        REMOVE,
        RECALCULATE_ALL,
        RECALCULATE_SYSTEM,
        RECALCULATE_ELEMENT,
        REOPEN
    }

    /** An edit, of which each action uses what it needs. */
    record Step(Action action, int which, String room, int length, int supply, String system) {

        Vector point() {
            return new Vector(which / 4.0, length / 1000.0, 0.2);
        }

        SystemState state() {
            return SystemState.of("SupplyTemperature", String.valueOf(supply))
                    .with("ReturnTemperature", "35")
                    .with("RoomTemperature", "20");
        }
    }

    /** What the house should hold of a radiator of type 11 and height 300. */
    private final class Radiator {
        String room;
        int length;
        Integer ownSupply;
        String system;
        Vector point;

        /** 551 W/m at 75/65/20, with the exponent 1.2196. */
        double output() {
            int supply = ownSupply == null ? supplies.get(system) : ownSupply;
            return 0.551 * length * Math.pow(meanExcess(supply, 35) / meanExcess(75, 65), 1.2196);
        }

        private static double meanExcess(double supply, double back) {
            return (supply - back) / Math.log((supply - 20) / (back - 20));
        }
    }

    private final Map<String, Radiator> expected = new LinkedHashMap<>();
    private final Map<String, Integer> supplies = new HashMap<>();
    private Model house;

    @Provide
    Arbitrary<List<Step>> sequences() {
        return Combinators.combine(
                        Arbitraries.of(Action.class),
                        Arbitraries.integers().between(0, 40),
                        Arbitraries.of(ROOMS),
                        Arbitraries.of(400, 800, 1600),
                        Arbitraries.of(45, 55, 70),
                        Arbitraries.of("North", "South"))
                .as(Step::new)
                .list()
                .ofMinSize(8)
                .ofMaxSize(24);
    }

    @Property(seed = "16757", tries = 25)
    void theHouseHoldsWhatTheEditsSay(@ForAll IfcVersion version, @ForAll("sequences") List<Step> steps) {
        house = Samples.house(version);
        expected.clear();
        supplies.clear();

        for (Step step : steps) {
            take(step);
            assertAsExpected();
        }

        house = Samples.model(Samples.text(house));
        assertAsExpected();
        Samples.assertSound(house);
        expected.keySet().forEach(house::remove);
        assertThat(Samples.text(house)).isEqualTo(SampleHouse.text(version));
    }

    private void take(Step step) {
        if (expected.isEmpty() || step.action() == Action.PLACE || step.action() == Action.PLACE_AT_A_POINT) {
            place(step);
            return;
        }
        String id = List.copyOf(expected.keySet()).get(step.which() % expected.size());
        Radiator radiator = expected.get(id);
        switch (step.action()) {
            case MOVE -> {
                house.move(id).to(house.space(step.room())).warningsTo(UNHEARD).apply();
                radiator.room = step.room();
                radiator.point = null;
            }
            case MOVE_TO_A_POINT -> {
                Vector point = step.point();
                house.move(id)
                        .position(point.x(), point.y(), point.z())
                        .warningsTo(UNHEARD)
                        .apply();
                radiator.point = point;
            }
            case REPLACE -> {
                house.replace(id, Samples.radiator(step.length()))
                        .warningsTo(UNHEARD)
                        .apply();
                radiator.length = step.length();
            }
            case REPLACE_IMPOSSIBLY -> {
                String before = Samples.text(house);
                assertThatThrownBy(house.replace(id, Samples.radiator(step.length()))
                                .with("NoSuchPart")::apply)
                        .isInstanceOf(InputException.class);
                assertThat(Samples.text(house)).isEqualTo(before);
            }
            case REMOVE -> {
                house.remove(id);
                expected.remove(id);
                supplies.keySet()
                        .removeIf(system -> expected.values().stream().noneMatch(left -> left.system.equals(system)));
            }
            case RECALCULATE_ALL -> {
                recalculation(step).apply();
                for (Radiator each : expected.values()) {
                    if (each.ownSupply == null) {
                        supplies.put(each.system, step.supply());
                    } else {
                        each.ownSupply = step.supply();
                    }
                }
            }
            case RECALCULATE_SYSTEM -> {
                recalculation(step).inSystem(radiator.system).apply();
                supplies.put(radiator.system, step.supply());
            }
            case RECALCULATE_ELEMENT -> {
                recalculation(step).of(id).apply();
                radiator.ownSupply = step.supply();
            }
            default -> house = Samples.model(Samples.text(house));
        }
    }

    private Recalculate recalculation(Step step) {
        return house.recalculate()
                .at(SystemState.of("SupplyTemperature", String.valueOf(step.supply())))
                .warningsTo(UNHEARD);
    }

    private void place(Step step) {
        Radiator radiator = new Radiator();
        radiator.room = step.room();
        radiator.length = step.length();
        supplies.putIfAbsent(step.system(), step.supply());
        radiator.ownSupply = supplies.get(step.system()) == step.supply() ? null : step.supply();
        radiator.system = step.system();
        PlaceProduct placing = house.place(Samples.radiator(step.length()))
                .in(house.space(step.room()))
                .inSystem(step.system())
                .at(step.state())
                .warningsTo(UNHEARD);
        if (step.action() == Action.PLACE_AT_A_POINT) {
            radiator.point = step.point();
            placing.position(radiator.point.x(), radiator.point.y(), radiator.point.z());
        }
        assertThat(expected.put(placing.apply().globalId(), radiator)).isNull();
    }

    private void assertAsExpected() {
        List<PlacedProduct> products = house.products();
        assertThat(products).extracting(PlacedProduct::globalId).containsExactlyInAnyOrderElementsOf(expected.keySet());
        assertThat(products).extracting(PlacedProduct::name).doesNotHaveDuplicates();
        for (PlacedProduct product : products) {
            Radiator radiator = expected.get(product.globalId());
            assertThat(product.space().orElseThrow().toString()).endsWith(radiator.room);
            assertThat(product.system()).contains(radiator.system);
            assertThat(product.type().name()).endsWith("300 x " + radiator.length);
            assertThat(product.performance().quantity("HeatOutput").value()).isCloseTo(radiator.output(), within(1e-3));
            if (radiator.point != null) {
                Samples.assertAt(product.position(), radiator.point.x(), radiator.point.y(), radiator.point.z());
            }
        }
    }
}

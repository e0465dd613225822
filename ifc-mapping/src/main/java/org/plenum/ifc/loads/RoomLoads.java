package org.plenum.ifc.loads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.function.Performance;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.RoomDesign;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.loads.RoomBalance.Verdict;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.placement.StoredSeries;
import org.plenum.ifc.recalculation.Heater;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.state.ModelState;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/**
 * What a model's rooms need. It is read once, and can be set against one state after another.
 *
 * <pre>{@code
 * List<RoomBalance> rooms = model.loads(warnings).against(model.recalculate().at(cooler).preview().products());
 * }</pre>
 */
public final class RoomLoads {
    private static final Unit CELSIUS = Unit.of("°C");
    private static final Unit WATT = Unit.of("W");

    /** An output that misses its demand by this share or less differs only by rounding. */
    private static final double TOLERANCE = 1e-9;

    private final List<Load> loads;
    private final StoredSeries series;

    /** What the output of each type of heater depends on, by the type's identity. */
    private final Map<String, List<Property>> parameters = new HashMap<>();

    private record Load(
            Space space, Optional<Storey> storey, Optional<Quantity> temperature, Optional<Quantity> loss) {}

    /** This constructor serves {@code org.plenum.ifc.Model} and may change. */
    public RoomLoads(Building building, StoredSeries series, Consumer<String> warnings) {
        this.series = series;
        ModelState state = new ModelState(building, unused -> {});
        loads = building.spaces().stream()
                .map(space -> new Load(
                        space,
                        building.storeyOf(space),
                        read(
                                () -> state.space(space)
                                        .find(RoomDesign.ROOM_TEMPERATURE)
                                        .map(value -> Quantity.parse(value.text(), CELSIUS)
                                                .in(CELSIUS)),
                                warnings),
                        read(() -> building.design(space).heatLoss(), warnings).filter(loss -> loss.value() > 0)))
                .toList();
    }

    /** One room's faulty property must not cost the answer for all the others. */
    private static Optional<Quantity> read(Supplier<Optional<Quantity>> property, Consumer<String> warnings) {
        try {
            return property.get();
        } catch (InputException e) {
            warnings.accept(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    /** Returns a balance for each room. Only the products that were recalculated count, so take those of all systems. */
    public List<RoomBalance> against(List<Recalculated> products) {
        Map<Space, List<Recalculated>> heaters = new HashMap<>();
        for (Recalculated product : products) {
            if (heatOf(product.performance()).isPresent() || !awaitedBy(product).isEmpty()) {
                product.before()
                        .space()
                        .ifPresent(space -> heaters.computeIfAbsent(space, same -> new ArrayList<>())
                                .add(product));
            }
        }
        return loads.stream()
                .map(load -> balance(load, heaters.getOrDefault(load.space(), List.of())))
                .toList();
    }

    /** Returns all that a heater's output depends on, if its state has never sufficed to calculate that; else nothing. */
    public List<Property> awaitedBy(Recalculated product) {
        return product.performance().values().containsKey(Heater.OUTPUT)
                ? List.of()
                : parameters.computeIfAbsent(product.type().identity(), unused -> parametersOf(product.type()));
    }

    private List<Property> parametersOf(ProductType type) {
        try {
            return series.product(type).stream()
                    .flatMap(product -> Stream.ofNullable(
                                    product.lacking(SystemState.EMPTY).get(Heater.OUTPUT))
                            .filter(names -> names.contains(RoomDesign.ROOM_TEMPERATURE))
                            .flatMap(List::stream)
                            .map(product.productClass()::property))
                    .toList();
        } catch (InputException damaged) {
            // A recalculation reports that, and without its functions nothing shows that it is a heater.
            return List.of();
        }
    }

    /**
     * Returns what a new product is there for, if nothing else was said: as much of the room's open demand as it gives
     * now. Without a requirement, it could not be reselected when the state changes.
     */
    public static List<Requirement> shareOf(RoomBalance room, Performance product) {
        double open =
                room.demand().map(Quantity::value).orElse(0.0) - room.output().value();
        long share = (long) Math.min(Math.ceil(open), heatOf(product).orElse(0.0));
        return share > 0 ? List.of(Requirement.parse(Heater.OUTPUT + " >= " + share + " W")) : List.of();
    }

    private static RoomBalance balance(Load load, List<Recalculated> heaters) {
        double output = heaters.stream()
                .mapToDouble(heater -> heatOf(heater.performance()).orElse(0.0))
                .sum();
        Optional<Quantity> demand = load.loss().or(() -> sizedFor(heaters));
        Verdict verdict;
        if (heaters.stream()
                .anyMatch(heater -> heater.outcome() == Recalculated.Outcome.STALE
                        || heatOf(heater.performance()).isEmpty())) {
            verdict = Verdict.UNKNOWN;
        } else if (demand.isEmpty()) {
            verdict = Verdict.NO_DEMAND;
        } else if (heaters.isEmpty()) {
            verdict = Verdict.UNSERVED;
        } else {
            verdict = output >= demand.get().value() * (1 - TOLERANCE) ? Verdict.MET : Verdict.SHORT;
        }
        return new RoomBalance(
                load.space(), load.storey(), load.temperature(), demand, new Quantity(output, WATT), verdict);
    }

    private static Optional<Quantity> sizedFor(List<Recalculated> heaters) {
        double watts = heaters.stream()
                .map(one -> Heater.of(one.performance(), one.before().requirements())
                        .orElseGet(() ->
                                new Heater(new Quantity(0, WATT), one.before().requirements())))
                .mapToDouble(Heater::sizedFor)
                .sum();
        return watts > 0 ? Optional.of(new Quantity(watts, WATT)) : Optional.empty();
    }

    /** Returns the watts that a product gives to its room, if it is one that does. */
    private static Optional<Double> heatOf(Performance performance) {
        return Heater.of(performance, List.of()).map(Heater::gives);
    }
}

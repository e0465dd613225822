package org.plenum.ifc.building;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** What a space's standard property sets say about heating it. Each schema's sets are read in every schema. */
public final class RoomDesign {
    /** The property of the state that a space gives. */
    public static final String ROOM_TEMPERATURE = "RoomTemperature";

    private static final Unit WATT = Unit.of("W");
    private static final Unit CELSIUS = Unit.of("°C");
    /** No room is designed to be colder or warmer, in °C. */
    private static final double COLDEST = -30;

    private static final double WARMEST = 45;

    /** The best comes first. */
    private static final List<String> TEMPERATURES = List.of(
            "Pset_SpaceThermalDesign.HeatingDryBulb",
            "Pset_SpaceHVACDesign.TemperatureWinterMin",
            "Pset_SpaceHVACDesign.TemperatureSetPoint",
            "Pset_SpaceThermalRequirements.SpaceTemperatureWinterMin",
            "Pset_SpaceThermalRequirements.SpaceTemperature");

    private final Entity space;
    private final ModelUnits units;
    private final Memory memory;

    /** The sets of the space, and then those of its type. */
    private @Nullable List<Map<String, List<Entity>>> sets;

    /** What the rooms of one file have said. Each state that is tried asks all of them again. */
    static final class Memory {
        private final Readings<Optional<Quantity>> losses = new Readings<>();
        private final Readings<Optional<String>> sources = new Readings<>();
        private final Readings<Temperature> temperatures = new Readings<>();
    }

    private record Temperature(Optional<Quantity> value, List<String> warnings) {}

    RoomDesign(Entity space, ModelUnits units, Memory memory) {
        this.space = space;
        this.units = units;
        this.memory = memory;
    }

    /** Returns the design heat loss in watts. */
    public Optional<Quantity> heatLoss() {
        return memory.losses.of(space, this::readHeatLoss);
    }

    private Optional<Quantity> readHeatLoss() {
        Optional<Quantity> loss = find("Pset_SpaceThermalDesign.TotalHeatLoss").flatMap(property -> {
            Optional<Quantity> watts = read(property, "NominalValue", WATT);
            if (watts.filter(value -> value.value() < 0).isPresent()) {
                throw property.fault("gives a negative heat loss. Give the load in the schedule");
            }
            return watts;
        });
        // That set counts heat that is lost as negative, and a positive load is one for cooling.
        return loss.or(() -> find("Pset_SpaceThermalLoad.TotalSensibleLoad").stream()
                .flatMap(property -> Stream.of("NominalValue", "LowerBoundValue", "UpperBoundValue", "SetPointValue")
                        .flatMap(attribute -> read(property, attribute, WATT).stream()))
                .filter(load -> load.value() < 0)
                .min(Comparator.comparingDouble(Quantity::value))
                .map(load -> new Quantity(-load.value(), WATT)));
    }

    /** Returns the temperature that the room is heated to, in °C. Exporters write 0 where nobody has set it. */
    public Optional<Quantity> temperature(Consumer<String> warnings) {
        Temperature temperature = memory.temperatures.of(space, this::readTemperature);
        temperature.warnings().forEach(warnings);
        return temperature.value();
    }

    private Temperature readTemperature() {
        List<String> warnings = new ArrayList<>();
        Optional<Quantity> celsius = temperatureSource()
                .flatMap(this::find)
                .flatMap(property ->
                        read(property, "NominalValue", CELSIUS).map(value -> plausible(property, value, warnings::add)))
                .map(value -> new Quantity(Math.rint(value.value() * 1e6) / 1e6, CELSIUS));
        return new Temperature(celsius, List.copyOf(warnings));
    }

    /** Returns the set and the property that give the {@link #temperature}. */
    public Optional<String> temperatureSource() {
        return memory.sources.of(space, this::findTemperature);
    }

    private Optional<String> findTemperature() {
        return TEMPERATURES.stream()
                .filter(name -> find(name)
                        .filter(property -> isFilled(property, "NominalValue")
                                && !property.value("NominalValue").asNumber().equals(OptionalDouble.of(0)))
                        .isPresent())
                .findFirst();
    }

    /** Models declare kelvin and hold degrees Celsius, and the other way round. Only one reading can be a room's. */
    private static Quantity plausible(Entity property, Quantity declared, Consumer<String> warnings) {
        if (isPlausible(declared)) {
            return declared;
        }
        double number = property.value("NominalValue").asNumber().orElse(Double.NaN);
        Quantity meant = Stream.of("°C", "K")
                .map(unit -> Quantity.of(number, unit))
                .filter(RoomDesign::isPlausible)
                .findFirst()
                .orElseThrow(() -> property.fault("gives " + declared.rounded()
                        + " as a room's temperature. Give RoomTemperature in the schedule or the state"));
        warnings.accept("the model's " + property.text("Name")
                + " cannot be in the model's unit, and is taken to be in " + meant.unit() + ".");
        return meant.in(CELSIUS);
    }

    private static boolean isPlausible(Quantity temperature) {
        double celsius = temperature.in(CELSIUS).value();
        return celsius >= COLDEST && celsius <= WARMEST;
    }

    private Optional<Quantity> read(Entity property, String attribute, Unit unit) {
        if (!isFilled(property, attribute)) {
            return Optional.empty();
        }
        Optional<Quantity> measure = property.value(attribute) instanceof StepValue.Typed typed
                ? units.quantity(property, typed)
                : Optional.empty();
        return Optional.of(measure.filter(value -> value.unit().isConvertibleTo(unit))
                .orElseThrow(() -> property.fault("does not give " + property.text("Name")
                        + " as a measure, so its unit is not known. Give that value in the schedule"))
                .in(unit));
    }

    /** Authoring tools export a parameter that no one has filled in as nothing, or as an empty text. */
    public static boolean isFilled(Entity property, String attribute) {
        return property.has(attribute)
                && !(property.value(attribute) instanceof StepValue.Absent)
                && property.value(attribute).asText().filter(String::isBlank).isEmpty();
    }

    private Optional<Entity> find(String path) {
        String[] names = path.split("\\.", 2);
        if (sets == null) {
            sets = PropertySets.withType(space).map(PropertySets::byName).toList();
        }
        for (Map<String, List<Entity>> own : sets) {
            Entity property = PropertySets.properties(own.getOrDefault(names[0], List.of()))
                    .get(names[1]);
            if (property != null) {
                return Optional.of(property);
            }
        }
        return Optional.empty();
    }
}

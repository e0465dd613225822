package org.plenum.ifc.building;

import static org.plenum.ifc.building.SiUnit.AMPERE;
import static org.plenum.ifc.building.SiUnit.CUBIC_METRE;
import static org.plenum.ifc.building.SiUnit.DEGREE_CELSIUS;
import static org.plenum.ifc.building.SiUnit.GRAM;
import static org.plenum.ifc.building.SiUnit.HERTZ;
import static org.plenum.ifc.building.SiUnit.JOULE;
import static org.plenum.ifc.building.SiUnit.METRE;
import static org.plenum.ifc.building.SiUnit.NEWTON;
import static org.plenum.ifc.building.SiUnit.PASCAL;
import static org.plenum.ifc.building.SiUnit.RADIAN;
import static org.plenum.ifc.building.SiUnit.SECOND;
import static org.plenum.ifc.building.SiUnit.SQUARE_METRE;
import static org.plenum.ifc.building.SiUnit.VOLT;
import static org.plenum.ifc.building.SiUnit.WATT;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.units.Unit;

/**
 * A kind of quantity for which IFC has a type and a unit.
 *
 * @param symbol the SI unit in which IFC takes it when a model declares none
 * @param factors what a unit for it is made of, with their exponents; mass is in kilograms
 */
public record Measure(String type, String unitType, String symbol, Map<SiUnit, Integer> factors) {
    public static final Measure LENGTH = named("IfcLengthMeasure", "m", METRE);
    public static final Measure ANGLE = named("IfcPlaneAngleMeasure", "rad", RADIAN);
    public static final Measure TEMPERATURE = named("IfcThermodynamicTemperatureMeasure", "K", DEGREE_CELSIUS);

    private static final List<Measure> ALL = List.of(
            LENGTH,
            ANGLE,
            TEMPERATURE,
            named("IfcPowerMeasure", "W", WATT),
            named("IfcPressureMeasure", "Pa", PASCAL),
            named("IfcMassMeasure", "kg", GRAM),
            named("IfcAreaMeasure", "m2", SQUARE_METRE),
            named("IfcVolumeMeasure", "m3", CUBIC_METRE),
            named("IfcTimeMeasure", "s", SECOND),
            named("IfcFrequencyMeasure", "Hz", HERTZ),
            named("IfcForceMeasure", "N", NEWTON),
            named("IfcEnergyMeasure", "J", JOULE),
            named("IfcElectricVoltageMeasure", "V", VOLT),
            named("IfcElectricCurrentMeasure", "A", AMPERE),
            derived("MassFlowRate", "kg/s", Map.of(GRAM, 1, SECOND, -1)),
            derived("VolumetricFlowRate", "m3/s", Map.of(METRE, 3, SECOND, -1)),
            derived("LinearVelocity", "m/s", Map.of(METRE, 1, SECOND, -1)),
            derived("MassDensity", "kg/m3", Map.of(GRAM, 1, METRE, -3)),
            derived("MassPerLength", "kg/m", Map.of(GRAM, 1, METRE, -1)),
            derived("DynamicViscosity", "Pa s", Map.of(PASCAL, 1, SECOND, 1)),
            derived("KinematicViscosity", "m2/s", Map.of(METRE, 2, SECOND, -1)),
            derived("HeatFluxDensity", "W/m2", Map.of(WATT, 1, METRE, -2)),
            derived("RotationalFrequency", "Hz", Map.of(SECOND, -1)));

    /** As the schema spells a type, and as a record does. */
    private static final Map<String, Measure> BY_TYPE = ALL.stream()
            .flatMap(measure -> Stream.of(measure.type, measure.type.toUpperCase(Locale.ROOT))
                    .map(type -> Map.entry(type, measure)))
            .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));

    public Measure {
        factors = Collections.unmodifiableMap(new EnumMap<>(factors));
    }

    /** Finds the measure of an IFC type, such as {@code IfcPositiveLengthMeasure}, in any letter case. */
    public static Optional<Measure> ofType(String type) {
        Measure measure = BY_TYPE.get(type);
        return Optional.ofNullable(
                measure != null
                        ? measure
                        : BY_TYPE.get(type.toUpperCase(Locale.ROOT)
                                .replace("POSITIVE", "")
                                .replace("NONNEGATIVE", "")));
    }

    /** Finds the measure for quantities in a unit. */
    public static Optional<Measure> ofUnit(Unit unit) {
        return Set.of("rpm", "1/min").contains(unit.symbol())
                ? ofType("IfcRotationalFrequencyMeasure")
                : ALL.stream()
                        .filter(measure -> unit.isConvertibleTo(measure.unit()))
                        .findFirst();
    }

    public Unit unit() {
        return Unit.of(symbol);
    }

    private static Measure named(String type, String symbol, SiUnit unit) {
        return new Measure(type, unit.unitType(), symbol, Map.of(unit, 1));
    }

    private static Measure derived(String name, String symbol, Map<SiUnit, Integer> factors) {
        return new Measure("Ifc" + name + "Measure", name.toUpperCase(Locale.ROOT) + "UNIT", symbol, factors);
    }
}

package org.plenum.ifc.building;

/** The SI units of IFC that building services need, named as IFC names them. */
public enum SiUnit {
    METRE("LENGTHUNIT", "m", 1),
    SQUARE_METRE("AREAUNIT", "m", 2),
    CUBIC_METRE("VOLUMEUNIT", "m", 3),
    GRAM("MASSUNIT", "g", 1),
    SECOND("TIMEUNIT", "s", 1),
    KELVIN("THERMODYNAMICTEMPERATUREUNIT", "K", 1),
    DEGREE_CELSIUS("THERMODYNAMICTEMPERATUREUNIT", "°C", 1),
    RADIAN("PLANEANGLEUNIT", "rad", 1),
    HERTZ("FREQUENCYUNIT", "Hz", 1),
    NEWTON("FORCEUNIT", "N", 1),
    PASCAL("PRESSUREUNIT", "Pa", 1),
    JOULE("ENERGYUNIT", "J", 1),
    WATT("POWERUNIT", "W", 1),
    VOLT("ELECTRICVOLTAGEUNIT", "V", 1),
    AMPERE("ELECTRICCURRENTUNIT", "A", 1);

    private final String unitType;
    private final String base;
    private final int power;

    SiUnit(String unitType, String base, int power) {
        this.unitType = unitType;
        this.base = base;
        this.power = power;
    }

    public String unitType() {
        return unitType;
    }

    String base() {
        return base;
    }

    /** A prefix belongs to the base: MILLI SQUARE_METRE is a square millimetre. */
    int power() {
        return power;
    }
}

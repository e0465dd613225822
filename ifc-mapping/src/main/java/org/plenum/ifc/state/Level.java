package org.plenum.ifc.state;

import java.util.Locale;
import java.util.Map;
import org.plenum.dictionary.Role;

/** What may hold a value of the state. The nearest to a product comes first. */
public enum Level {
    ELEMENT,
    SPACE,
    SYSTEM;

    /** What flows through a product is its own, whereas the water's temperatures are those of the whole system. */
    private static final Map<String, Level> HOMES =
            Map.of("RoomTemperature", SPACE, "VolumeFlow", ELEMENT, "AvailablePressure", ELEMENT);

    /** Returns where a value belongs, unless the user says otherwise. */
    public static Level homeOf(String property, Role role) {
        return role == Role.CONTROLLING ? ELEMENT : HOMES.getOrDefault(property, SYSTEM);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

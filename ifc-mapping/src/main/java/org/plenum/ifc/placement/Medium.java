package org.plenum.ifc.placement;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.geometry.Port;

/** What passes through a port, told apart only as far as one can never be joined to another. */
enum Medium {
    WATER(
            "supply return water source brine heating cooling chilledwater condenserwater domesticcoldwater "
                    + "domestichotwater watersupply fireprotection",
            "",
            Optional.empty()),
    FUEL_GAS("gas", "", Optional.of("GAS")),
    OIL("oil", "", Optional.of("OIL")),
    WASTE_WATER("condensate drain drainage waste wastewater sewage stormwater", "", Optional.of("DRAINAGE")),
    REFRIGERANT("refrigerant", "", Optional.of("REFRIGERATION")),
    AIR("", "air supply return extract outdoor airconditioning ventilation", Optional.empty()),
    COMBUSTION_AIR("", "combustionair", Optional.of("VENTILATION")),
    FLUE_GAS("", "flue", Optional.of("EXHAUST"));

    private final String inPipes;
    private final String inDucts;
    private final Optional<String> system;

    /** The words are a catalogue's functions of ports, and IFC's kinds of system. */
    Medium(String inPipes, String inDucts, Optional<String> system) {
        this.inPipes = " " + inPipes + " ";
        this.inDucts = " " + inDucts + " ";
        this.system = system;
    }

    static Optional<Medium> of(Port.Kind kind, String word) {
        String key = word.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
        return Stream.of(values())
                .filter(medium -> !key.isEmpty() && kind != Port.Kind.CABLE)
                .filter(medium -> (kind == Port.Kind.PIPE ? medium.inPipes : medium.inDucts).contains(" " + key + " "))
                .findFirst();
    }

    /** Returns IFC's kind of system, for a medium that is not that of its product's own system. */
    Optional<String> system() {
        return system;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

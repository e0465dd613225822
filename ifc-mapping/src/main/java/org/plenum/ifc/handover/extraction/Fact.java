package org.plenum.ifc.handover.extraction;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.step.Entity;
import org.plenum.units.Quantity;

/**
 * A property or a quantity, as a cell shows it.
 *
 * @param key its name as it is compared
 * @param unit empty if it has none, or none that is known
 * @param measured the same value, if it is a measure that carries a unit of its own
 * @param allowed the values of its enumeration
 */
record Fact(
        Entity set,
        String setName,
        String name,
        String key,
        String text,
        OptionalDouble number,
        String unit,
        Optional<Quantity> measured,
        String description,
        String allowed) {

    /** Tools spell one name as {@code SerialNumber} and as {@code Serial Number}. */
    static String key(String name) {
        return name.replace(" ", "").toLowerCase(Locale.ROOT);
    }

    boolean saysTheSameAs(Fact other) {
        return key.equals(other.key) && text.equals(other.text) && unit.equals(other.unit);
    }

    /** Returns the number, also where a tool has written it as a label. */
    OptionalDouble numeric() {
        return number.isEmpty() && text.matches("-?\\d{1,15}(\\.\\d+)?([eE][-+]?\\d{1,2})?")
                ? OptionalDouble.of(Double.parseDouble(text))
                : number;
    }

    void writeTo(CobieRow row, String column) {
        OptionalDouble value = row.sheet().column(column).holdsNumbers() ? numeric() : OptionalDouble.empty();
        value.ifPresentOrElse(known -> row.set(column, known), () -> row.set(column, text));
    }
}

package org.plenum.table.mapping;

import java.util.regex.Pattern;
import org.plenum.text.XmlEscapes;
import org.plenum.units.Unit;

/** Makes a table's text fit to stand in XML. */
final class Markup {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v\\p{Cc}\\p{Cs}\uFFFE\uFFFF]+");

    private Markup() {}

    /** Line ends, and characters that XML forbids, become single spaces. */
    static String oneLine(String text) {
        return SPACE.matcher(text).replaceAll(" ").strip();
    }

    /** Returns the attribute, or nothing for a plain number. */
    static String unit(Unit unit) {
        return unit.equals(Unit.NONE) ? "" : XmlEscapes.attribute("unit", unit.symbol());
    }
}

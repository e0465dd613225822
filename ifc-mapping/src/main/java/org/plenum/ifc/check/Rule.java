package org.plenum.ifc.check;

import java.util.Locale;
import org.plenum.problem.Finding.Severity;

/** What a model is checked for. */
public enum Rule {
    /** A product overlaps another, or other equipment. */
    COLLISION(Severity.ERROR),
    /** A product overlaps a wall or a column. */
    WALL_COLLISION(Severity.ERROR),
    /** Something stands where a product needs room to work or to be serviced. */
    BLOCKED_CLEARANCE(Severity.ERROR),
    OUTSIDE_ROOM(Severity.ERROR),
    OPEN_PORT(Severity.WARNING),
    /** Joined ports differ in medium, direction or size, or a port is joined to several. */
    PORT_MISMATCH(Severity.ERROR),
    /** A pipe or a duct does not reach the port that it is joined to. */
    PORT_GAP(Severity.WARNING),
    ACCESSORY_RULE(Severity.ERROR);

    private final Severity severity;

    Rule(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    /** Returns its name in reports, such as {@code wall-collision}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}

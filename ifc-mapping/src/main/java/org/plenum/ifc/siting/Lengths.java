package org.plenum.ifc.siting;

import org.plenum.text.Numbers;

/** Lengths as messages give them. */
public final class Lengths {
    private Lengths() {}

    /** Rounds to centimetres, or to millimetres if that would leave nothing. */
    public static String metres(double length) {
        double steps = Math.abs(length) < 0.01 ? 1000 : 100;
        return Numbers.exact(Math.round(length * steps) / steps) + " m";
    }
}

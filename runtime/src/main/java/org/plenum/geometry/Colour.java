package org.plenum.geometry;

import org.plenum.problem.InputException;

/** The colour of a surface; each part runs from 0 to 1. */
public record Colour(double red, double green, double blue) {

    /** Reads {@code #RRGGBB}. */
    public static Colour parse(String text) {
        if (!text.matches("#\\p{XDigit}{6}")) {
            throw new InputException("'" + text + "' is not a colour. Write #RRGGBB, such as #F1F0EA.");
        }
        int rgb = Integer.parseInt(text.substring(1), 16);
        return new Colour((rgb >> 16) / 255.0, ((rgb >> 8) & 0xFF) / 255.0, (rgb & 0xFF) / 255.0);
    }
}

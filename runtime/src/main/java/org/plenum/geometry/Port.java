package org.plenum.geometry;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Where a pipe, a duct or a cable joins a product.
 *
 * @param function what it carries, such as {@code supply} or {@code return}
 * @param frame its Z axis points out of the product
 * @param form how the joint is made, such as {@code threaded}
 * @param size the nominal diameter, or the width of a rectangular port
 * @param height the height of a rectangular port
 */
public record Port(
        String name,
        String function,
        Kind kind,
        Flow flow,
        Frame frame,
        Optional<String> form,
        OptionalDouble size,
        OptionalDouble height) {

    /** What joins there. */
    public enum Kind {
        PIPE,
        DUCT,
        CABLE
    }

    /** Which way the medium passes, seen from the product. */
    public enum Flow {
        IN,
        OUT,
        BOTH
    }
}

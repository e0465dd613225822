package org.plenum.geometry;

/** How closely a body follows the product. */
public enum Detail {
    /** Enough to see where it is and how much room it takes. */
    COARSE,
    /** Enough to recognise it. */
    MEDIUM,
    /** All that the maker gives. */
    FINE
}

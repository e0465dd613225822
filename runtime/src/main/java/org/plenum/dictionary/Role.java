package org.plenum.dictionary;

/** What a property is for (ISO 16757-1, 3.2). */
public enum Role {
    /** Chosen by the user, to tell one product from another. */
    SELECTION,
    /** A technical property that the catalogue gives. */
    STATIC,
    /** A setting of the product, such as a throttle: given with the state, or else preset by the catalogue. */
    CONTROLLING,
    /** A technical property that depends on the state, and so is a function. */
    DYNAMIC,
    /** A property of the building services system; it never has a value in a catalogue. */
    BSS,
    /** A coded property that is constant in a class, by which one searches across classes. */
    CLASS_SELECTOR;

    /** Tells whether a system state may give a value for such a property. */
    public boolean isState() {
        return this == BSS || this == CONTROLLING;
    }
}

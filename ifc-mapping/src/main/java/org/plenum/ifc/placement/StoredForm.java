package org.plenum.ifc.placement;

/**
 * The names under which a model keeps Plenum's data, as docs/ifc.md describes them. Models outlive releases: a change
 * that an older reader would misread takes a new {@link #VERSION}, and every earlier version stays readable.
 */
final class StoredForm {
    static final int VERSION = 1;

    /** The language of the names that a model shows. */
    static final String LANGUAGE = "en";

    static final String PRODUCT = "Plenum_Product";
    static final String SELECTION = "Plenum_Selection";
    static final String ARTICLES = "Plenum_Articles";
    static final String TECHNICAL = "Plenum_Technical";
    static final String STATE = "Plenum_State";
    static final String PERFORMANCE = "Plenum_Performance";
    static final String REQUIREMENTS = "Plenum_Requirements";
    static final String PORT = "Plenum_Port";

    /** Begins the description of a number, and is followed by the unit that its catalogue uses. */
    static final String UNIT_NOTE = "catalogue unit: ";

    /** Begins the description of a text that servers damage, and is followed by that text, URL-encoded. */
    static final String TEXT_NOTE = "text: ";

    private StoredForm() {}
}

package org.plenum.ifc.placement;

/**
 * The names under which a model keeps Plenum's data, as docs/ifc.md describes them. Models outlive releases: a change
 * that an older reader would misread takes a new {@link #VERSION}, and every earlier version stays readable.
 */
final class StoredForm {
    static final int VERSION = 1;

    /** The language of the names that a model shows. */
    static final String LANGUAGE = "en";

    /** Begins the name of each of Plenum's sets. */
    static final String PREFIX = "Plenum_";

    static final String PRODUCT = "Plenum_Product";
    static final String SELECTION = "Plenum_Selection";
    static final String ARTICLES = "Plenum_Articles";
    static final String TECHNICAL = "Plenum_Technical";
    static final String REQUIREMENTS = "Plenum_Requirements";
    static final String PORT = "Plenum_Port";
    static final String GEOMETRY = "Plenum_Geometry";
    static final String OCCURRENCE = "Plenum_Occurrence";
    static final String ACCESSORIES = "Plenum_Accessories";
    static final String ACCESSORY = "Plenum_Accessory";
    static final String ACCESSORY_TYPE = "Plenum_AccessoryType";

    /** The description of a system that Plenum made, and so may remove with its last member. */
    static final String OWN_SYSTEM = "Added by Plenum";

    private StoredForm() {}
}

package org.plenum.ifc.schema;

import org.plenum.geometry.Detail;

/** How a model shows a product: how closely, and with which of IFC's kinds of solid. */
public record Depiction(Detail detail, Mode mode) {
    public static final Depiction DEFAULT = new Depiction(Detail.MEDIUM, Mode.SWEPT);

    /** The kinds of solid. */
    public enum Mode {
        /** Extrusions and revolutions, and a mesh for what is neither. Every viewer shows these. */
        SWEPT,
        /** The catalogue's own trees of operations, which are exact, but which several viewers drop. */
        CSG,
        /** Only triangles. */
        MESH
    }
}

package org.plenum.geometry.parametric;

import org.plenum.geometry.Frame;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;

/** The primitives that a catalogue can use. docs/geometry.md gives the dimensions of each. */
public enum Form {
    BOX,
    WEDGE,
    CYLINDER,
    TUBE,
    CONE,
    SPHERE,
    TORUS,
    PRISM,
    PYRAMID,
    EXTRUSION,
    REVOLUTION,
    HALF_SPACE,
    DUCT,
    BEND,
    TRANSITION,
    TEE,
    Y_PIECE;

    Solid solid(Dimensions given) {
        return switch (this) {
            case BOX -> new Solid.Block(Frame.ORIGIN, given.size("dx"), given.size("dy"), given.size("dz"));
            case WEDGE -> Primitives.wedge(given);
            case CYLINDER -> new Solid.Cylinder(Frame.ORIGIN, given.size("diameter") / 2, given.size("length"));
            case CONE -> Primitives.cone(given);
            case SPHERE -> Primitives.sphere(given);
            case TORUS -> Primitives.torus(given);
            case PRISM -> Primitives.prism(given);
            case PYRAMID -> Primitives.pyramid(given);
            case EXTRUSION ->
                new Solid.Extrusion(
                        Frame.ORIGIN,
                        given.profile(),
                        new Vector(given.offset("offsetX"), given.offset("offsetY"), given.size("length")));
            case REVOLUTION -> Primitives.revolution(given);
            case HALF_SPACE -> new Solid.HalfSpace(Frame.ORIGIN);
            case TUBE, DUCT -> SheetMetal.duct(given);
            case BEND -> SheetMetal.bend(given);
            case TRANSITION -> SheetMetal.transition(given);
            case TEE -> SheetMetal.tee(given);
            case Y_PIECE -> SheetMetal.breeches(given);
        };
    }
}

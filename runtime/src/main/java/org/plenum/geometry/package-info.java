/**
 * A product's shape, ports and mounting (ISO 16757-1, 3.3). A {@link org.plenum.geometry.GeometryTemplate} has
 * formulas for dimensions; evaluated for one product it gives a {@link org.plenum.geometry.Geometry}.
 *
 * <p>Catalogues give lengths in millimetres; evaluated geometry is in <b>metres</b>. Coordinates are right-handed with Z
 * up. A product's back is towards negative Y: on a wall, X runs along the wall and Y points into the room.
 */
package org.plenum.geometry;

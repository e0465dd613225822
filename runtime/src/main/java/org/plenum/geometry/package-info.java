/**
 * The shapes, symbols, spaces, ports and mounting of one product (ISO 16757-1, 3.3), and meshes of its solids.
 *
 * <p>Lengths are in <b>metres</b> and angles in radians. Coordinates are right-handed with Z up. A product's back is
 * towards negative Y: on a wall, X runs along the wall and Y points into the room.
 *
 * <p>Every {@link org.plenum.geometry.Mesh} is closed: each edge is used twice, once each way, also where faces of a
 * solid's operands coincide or touch. A full circle has 48 sides, with corners on its frame's axes.
 */
package org.plenum.geometry;

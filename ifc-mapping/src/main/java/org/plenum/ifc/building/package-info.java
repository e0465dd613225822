/**
 * What a model says about its building: storeys, spaces, units, properties, and where things stand.
 *
 * <p>Whatever the model's units, lengths here are in <b>metres</b>, and positions are in the model's coordinates, after
 * all its placements. Nothing here changes the model.
 *
 * <p>Shapes are read only as far as a plan needs them: an {@link org.plenum.ifc.building.Extent} is an outline with a
 * bottom and a top. Cuts and openings are not subtracted, and arcs become short straight pieces.
 *
 * <p>{@link org.plenum.ifc.building.Place}, {@link org.plenum.ifc.building.Space} and {@link
 * org.plenum.ifc.building.Storey} are for everyone; the rest serves Plenum's other packages and may change.
 */
package org.plenum.ifc.building;

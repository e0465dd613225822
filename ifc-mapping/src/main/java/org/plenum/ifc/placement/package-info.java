/**
 * Puts catalogue products into a model, and reads them back (ISO 16757-1, 10).
 *
 * <p>A product becomes one IFC type, which holds its geometry and all that the catalogue says. Each {@link
 * org.plenum.ifc.placement.PlaceProduct placing} adds an occurrence of that type with its ports, its state and what was
 * calculated. Which IFC class and which standard properties it gets is data of its dictionary; nothing here knows a
 * radiator from a pump.
 *
 * <p>Plenum's own property sets make a {@link org.plenum.ifc.placement.PlacedProduct} readable without its catalogue.
 * They are versioned, and depend on neither the numbers nor the order of entities.
 */
package org.plenum.ifc.placement;

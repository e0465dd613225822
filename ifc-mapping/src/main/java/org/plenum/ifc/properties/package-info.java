/**
 * Values as IFC properties, there and back: a number keeps its catalogue's unit, and a text survives a server.
 *
 * <p>A change touches one owner alone, even where an exporter shares a set or a property among several. These classes
 * serve the other packages, and may change.
 */
package org.plenum.ifc.properties;

package org.plenum.ifc.recalculation;

import org.plenum.units.Quantity;

/**
 * A power or a flow, added up.
 *
 * @param productClass the class that defines the property, so that a boiler's output is not added to its radiators'
 */
public record Total(String productClass, String property, Quantity before, Quantity after) {}

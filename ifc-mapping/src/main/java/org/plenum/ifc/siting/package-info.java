/**
 * Finds where a product has room: along a wall, under a window, on the floor or below the ceiling.
 *
 * <p>It sees a product as boxes, and a room as outlines between two heights, all in metres and in the model's
 * coordinates. It changes nothing. This package serves {@code ifc.placement} and may change.
 */
package org.plenum.ifc.siting;

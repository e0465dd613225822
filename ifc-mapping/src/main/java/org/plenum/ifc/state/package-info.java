/**
 * The state of the building services system, as ordinary properties of a model.
 *
 * <p>A product takes each value from the nearest that gives one: its element, its space, its systems. Where none does,
 * it keeps the value that it was last calculated with. {@link org.plenum.ifc.state.StateMapping} and
 * {@link org.plenum.ifc.state.Status} with what they hold are API; the rest serves placing and recalculating, and may
 * change.
 */
package org.plenum.ifc.state;

/**
 * Dynamic properties (ISO 16757-1, 8). A class specifies a function; a catalogue implements it as a table, a formula, a
 * script or a web service. So the same {@link org.plenum.function.SystemState} serves every maker's products.
 *
 * <p>Values are converted to an implementation's own units on the way in and back on the way out. A state outside a
 * function's range is refused: nothing is extrapolated.
 */
package org.plenum.function;

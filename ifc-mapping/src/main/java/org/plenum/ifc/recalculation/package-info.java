/**
 * Brings a model's products up to date with the state of their systems (ISO 16757-1, clause 10).
 *
 * <p>Start at {@link org.plenum.ifc.recalculation.Recalculate}. All is worked out before anything is written. A product
 * whose state is as it was is not calculated, and a value that stays is not written. One product's failure never stops
 * the others.
 */
package org.plenum.ifc.recalculation;

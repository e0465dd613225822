/**
 * Places a whole building from a table. Start at {@link org.plenum.ifc.schedule.PlaceSchedule}.
 *
 * <p>A schedule stands or falls as a whole, and a refusal names every bad row. Each product is stored with a key, so
 * that a later run changes what the table changed and nothing else.
 */
package org.plenum.ifc.schedule;

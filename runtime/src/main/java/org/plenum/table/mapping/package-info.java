/**
 * Makes a catalogue from a manufacturer's table. Start at {@link org.plenum.table.mapping.TableImport}.
 *
 * <p>A mapping is a catalogue in which a {@code <fromTable>} stands for the products of a series. The import replaces
 * that element and keeps the rest of the text as it is. Every row is imported or reported with its reason, and a
 * catalogue is written only if it can be read.
 */
package org.plenum.table.mapping;

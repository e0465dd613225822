/**
 * Which combinations of selection values exist in one series (ISO 16757-1, 4), answered without listing them.
 *
 * <p>A combination exists if it fits the {@link org.plenum.selection.SelectionTree}, keeps every {@link
 * org.plenum.selection.Rule}, and, where the series lists product indexes, matches one of them. {@link
 * org.plenum.selection.Variants} is a set of such combinations. Its count is exact unless it says otherwise, and every
 * value that it calls possible leads to a product.
 *
 * <p>The tree and the rules become one decision diagram, and the listed indexes one bitmap for each value. Everything is
 * immutable once built.
 */
package org.plenum.selection;

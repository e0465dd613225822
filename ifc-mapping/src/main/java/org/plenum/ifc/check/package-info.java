/**
 * Checks the products that Plenum has placed against each other and against the building, from the model alone.
 *
 * <p>A body or a free space counts as its outline in plan between its lowest and its highest point. Boxes that the model
 * stores, in a spatial index, say which shapes are worth reading. The same model gives the same findings in the same
 * order. Start at {@link org.plenum.ifc.check.CheckModel}.
 */
@NullMarked
package org.plenum.ifc.check;

import org.jspecify.annotations.NullMarked;

/** What is to be ordered for the products that Plenum has placed in a model. It needs no catalogue. */
@NullMarked
package org.plenum.ifc.bill;

import org.jspecify.annotations.NullMarked;

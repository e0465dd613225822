/**
 * The panel's chooser: finding a product in the catalogues at hand, and showing it. It keeps no state for a page; each
 * request carries all that has been chosen. It knows nothing of the model.
 *
 * <p>{@link org.plenum.panel.choosing.Shelf} holds the catalogues, and turns a {@link
 * org.plenum.panel.choosing.ProductChoice} into what is placed.
 */
@NullMarked
package org.plenum.panel.choosing;

import org.jspecify.annotations.NullMarked;

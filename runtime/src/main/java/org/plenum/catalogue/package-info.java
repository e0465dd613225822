/**
 * Catalogues and their products (ISO 16757-1), whatever file they came from.
 *
 * <p>A {@link org.plenum.catalogue.Catalogue} holds series. A {@link org.plenum.catalogue.Selection} narrows their
 * products until one {@link org.plenum.catalogue.Product} is left, or ranks them by what they achieve. A product is never
 * stored: it is a combination of selection values, whose data is looked up in its series and calculated when asked for.
 *
 * <p>Everything public here is immutable and safe to share between threads.
 */
package org.plenum.catalogue;

/**
 * Shows a handover's COBie sheets as one HTML file for the facility manager: the assets by room, a page for each type,
 * and a maintenance calendar.
 *
 * <p>The file has no script and loads nothing. All text from a model is escaped, and becomes a link only if it is an
 * e-mail address or a document that the caller vouches for. Start at {@link org.plenum.ifc.register.AssetRegister}.
 */
@NullMarked
package org.plenum.ifc.register;

import org.jspecify.annotations.NullMarked;

/**
 * A storey seen from above, for a front end to draw: its rooms and fabric, and the products on it.
 *
 * <p>All is in the model's coordinates, in metres. What has no shape that Plenum can read is left out.
 */
package org.plenum.ifc.plan;

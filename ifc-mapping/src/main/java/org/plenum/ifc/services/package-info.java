/**
 * Keeps a services model in step with the architect's: the same project, site, building, storeys and spaces, with the
 * same GlobalIds, units, placements and georeferencing. The architect's model is only ever read.
 *
 * <p>This package serves {@code org.plenum.ifc.Model} and may change.
 */
package org.plenum.ifc.services;

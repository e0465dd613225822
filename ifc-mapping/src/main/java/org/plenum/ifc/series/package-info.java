/**
 * Catalogue excerpts as property sets of a model's project, where no one who looks at a product sees them.
 *
 * <p>The bytes come back as they were from any tool that keeps properties, whatever their order and numbers. What is read
 * is untrusted: it is limited in size and checked against its checksum, and a fault names the entity.
 */
@NullMarked
package org.plenum.ifc.series;

import org.jspecify.annotations.NullMarked;

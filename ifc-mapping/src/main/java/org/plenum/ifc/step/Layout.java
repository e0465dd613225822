package org.plenum.ifc.step;

import org.plenum.ifc.schema.IfcVersion;

/**
 * What one pass over a file finds.
 *
 * @param highestId the highest number that is defined or referred to, so that no new entity fills a dangling reference
 * @param dataEnd where new records go
 * @param checksum of all the bytes
 */
record Layout(IfcVersion version, Index index, int highestId, long dataEnd, String lineEnd, long checksum) {}

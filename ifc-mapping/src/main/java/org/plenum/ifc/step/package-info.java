/**
 * IFC files in the clear-text encoding of ISO 10303-21, plain or zipped.
 *
 * <p>Opening a {@link org.plenum.ifc.step.StepFile} passes once over its bytes. That pass notes where each entity
 * begins, at 12 bytes of memory an entity, and refuses a file that is cut off or whose records are not well formed. An
 * {@link org.plenum.ifc.step.Entity} is parsed only when one of its attributes is asked for.
 *
 * <p>Edits stay in memory, and each is all or nothing. Writing copies every untouched byte, puts a changed record where
 * the old one stood, and adds new records at the end, in ASCII.
 *
 * <p>Nothing here is safe for use by several threads. This package serves Plenum's other packages and may change.
 */
package org.plenum.ifc.step;

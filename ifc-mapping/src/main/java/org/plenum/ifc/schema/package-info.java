/**
 * What the IFC schemas declare, and how they differ.
 *
 * <p>A {@link org.plenum.ifc.schema.Schema} is read from buildingSMART's EXPRESS file when it is first needed: entities
 * with their attributes, and named types. Rules and functions are not read. What differs between the schemas and cannot
 * be read from those files is in {@link org.plenum.ifc.schema.IfcVersion} and nowhere else.
 *
 * <p>Apart from {@code Depiction} and {@code IfcVersion}'s constants, this package serves Plenum's other packages and may change.
 */
package org.plenum.ifc.schema;

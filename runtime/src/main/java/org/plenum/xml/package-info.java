/**
 * Plenum's XML format for catalogues and dictionaries; {@code plenum.xsd} defines it.
 *
 * <p>A file is checked against the schema, bound to the classes generated from it, and translated into the immutable
 * model. A fault costs only the part that it touches and becomes a finding, so one run reports them all. The generated
 * classes in {@code org.plenum.xml.internal} end here: they are no part of the API.
 */
package org.plenum.xml;

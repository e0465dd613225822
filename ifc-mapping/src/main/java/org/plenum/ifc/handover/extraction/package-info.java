/**
 * Reads a model of any schema, made by any tool, into COBie's sheets. Start at
 * {@link org.plenum.ifc.handover.extraction.Extraction}.
 *
 * <p>A cell holds what the model says or what can be measured in it, or else nothing. Each element becomes a component
 * or an omission. Every relationship is read once, so the time grows with the size of the model and no faster.
 */
package org.plenum.ifc.handover.extraction;

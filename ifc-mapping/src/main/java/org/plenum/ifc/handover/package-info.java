/**
 * Hands a model over to facility management as COBie 2.4. Start at {@link org.plenum.ifc.handover.ExportHandover}.
 *
 * <p>The model is read into sheets ({@code extraction}), which fill-in tables complete ({@code fillin}) and the check
 * judges ({@code quality}). No value is made up: what nobody has said stays blank, and becomes a finding.
 */
package org.plenum.ifc.handover;

/**
 * Products in IFC building models. Start at {@link org.plenum.ifc.Model}.
 *
 * <p>IFC2X3, IFC4 and IFC4X3 models are used in the same way. An edit adds to a model and leaves the rest of its bytes
 * alone; one that is refused changes nothing.
 */
package org.plenum.ifc;

/**
 * Where a model is kept, a file or a BIMserver project, and how several people edit it without losing work.
 *
 * <p>{@link org.plenum.ifc.store.ModelStore} remembers which version a model was read from. Saving it in the same place
 * never replaces a later version: an edit is applied again to that version, or stops and says why. A model that a
 * server does not take is saved in a local file. A model that comes from elsewhere replaces what the store holds.
 */
package org.plenum.ifc.store;

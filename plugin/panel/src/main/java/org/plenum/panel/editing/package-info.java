/**
 * The model that a panel has open: its plan, its edits with undo and redo, saving, and downloads. Not promised API.
 *
 * <p>Edits live in memory until they are saved. They are kept as what the user asked for, so that they can be applied
 * again when someone else has saved the model meanwhile.
 */
package org.plenum.panel.editing;

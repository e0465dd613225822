/**
 * Writes the entities that every addition to a model needs: identities, shapes and properties.
 *
 * <p>Lengths are given in metres and written in the model's unit. What a model already has, such as its body context or
 * a unit, is used again. These writers remember what they made, so they must be dropped when an edit fails.
 *
 * <p>This package serves Plenum's other packages and may change.
 */
package org.plenum.ifc.authoring;

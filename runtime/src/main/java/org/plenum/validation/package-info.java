/**
 * Finds the faults of a catalogue that reading it does not show. It works on the model, so on any file format.
 *
 * <p>What is written out is checked in full. What is computed is checked on products: on all of a small series, and
 * on a repeatable sample of a large one. Dynamic functions are not run, since a catalogue names no state.
 */
package org.plenum.validation;

/**
 * How Plenum says that something is wrong: where, what, and how to mend it.
 *
 * <p>An {@link org.plenum.problem.InputException} means that the caller can mend the input; an {@link
 * org.plenum.problem.OutsideException} means that a disk or a server failed. Their messages are complete and fit to
 * show to a user. Any other exception is a fault in Plenum.
 */
package org.plenum.problem;

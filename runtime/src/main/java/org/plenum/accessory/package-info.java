/**
 * Accessories, composed products and their bills of materials (6). {@link org.plenum.accessory.Composition} is the
 * entry.
 *
 * <p>A group that stands directly under the product, or under an accessory that is taken, is in force. A group inside a
 * group is one of its members, and is in force once it is taken. A group in force that has no choice takes its members by
 * itself. Nothing is offered that has a group which cannot be filled.
 *
 * <p>A condition that needs more of the state than is known is undecided. That never counts as false: the member cannot
 * be chosen yet, and no other is taken in its place.
 */
package org.plenum.accessory;

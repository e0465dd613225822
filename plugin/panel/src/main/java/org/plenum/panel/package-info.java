/**
 * The panel: a page on which products are chosen, placed and recalculated, and the server behind it. Start at
 * {@link org.plenum.panel.Panel}, which is all the Java API there is; the packages below are not promised.
 *
 * <p>The server listens on 127.0.0.1 alone, and answers only below a path that holds a token made at its start.
 */
package org.plenum.panel;

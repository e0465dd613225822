/**
 * Targets for Jazzer. Each hands any bytes to a reader and uses what it reads, as a command would. The reader may refuse
 * them with an {@code InputException}; anything else that is thrown, and any hang, is a finding.
 */
package org.plenum.fuzz;

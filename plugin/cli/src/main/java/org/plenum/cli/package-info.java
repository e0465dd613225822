/**
 * The {@code plenum} command. Each subcommand only translates between its options and the Java API.
 *
 * <p>Results go to standard output, as tables or as JSON; warnings and errors go to standard error. The exit status is
 * 0 when done, 1 for findings, 2 for refused input and 3 for a failure outside.
 */
package org.plenum.cli;

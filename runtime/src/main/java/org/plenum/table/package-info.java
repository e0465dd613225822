/**
 * Tables as people save them, in CSV or xlsx. {@link org.plenum.table.Sheet} reads one, and
 * {@link org.plenum.table.Spreadsheet} writes them.
 *
 * <p>The encoding, the separator, the heading row and the decimal mark are found from the file. A number that the file
 * leaves ambiguous is refused when it is asked for, never guessed. Every row and cell knows its place, and a fault in
 * one costs only that one.
 */
package org.plenum.table;

/**
 * The script language in which catalogues give their functions and formulas; {@code docs/script-language.md} defines
 * it. One parser, type checker and transpiler serve the form shown in ISO 16757-1 and the Fortran of VDI 3805.
 *
 * <p>A {@link org.plenum.script.Script} is a set of functions and a {@link org.plenum.script.Formula} one expression.
 * Both are immutable and safe to share between threads. Compiling checks names and types and never starts GraalJS; the
 * first call does. All calls take turns in one context that has no access to Java, files, threads or the network.
 *
 * <p>A script is a stranger's code. Only the transpiler's output runs, in which names are encoded and strings escaped.
 * That output bounds steps, call depth, strings and arrays, and lets no infinity or NaN arise. Every failure is an
 * {@link org.plenum.problem.InputException} at the script's line, and no call leaves anything behind for the next.
 */
package org.plenum.script;

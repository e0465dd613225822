/**
 * Binds the script language to a class's properties: formulas and text templates that name properties, and the
 * passage of values into and out of scripts. A script sees a number in its property's own unit.
 */
package org.plenum.formula;

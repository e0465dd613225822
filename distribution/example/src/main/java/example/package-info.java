/** The README's example as a program. */
package example;

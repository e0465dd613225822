/**
 * The dictionary model of ISO/IEC Guide 77-2: classes, the properties that describe their products, and the values
 * that properties take.
 *
 * <p>Classes form an is-a tree. A property is <em>visible</em> in the class that defines it and below, and may describe
 * a product only where it is <em>applicable</em>. Names of classes and properties are looked up without regard to
 * case. Everything here is immutable.
 */
package org.plenum.dictionary;

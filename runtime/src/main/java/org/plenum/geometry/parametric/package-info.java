/**
 * Geometry whose dimensions are formulas. A {@link org.plenum.geometry.parametric.GeometryTemplate} is a tree of parts;
 * evaluated for one product it gives a {@link org.plenum.geometry.Geometry}. Formulas give millimetres and degrees.
 */
package org.plenum.geometry.parametric;

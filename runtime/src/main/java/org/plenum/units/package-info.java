/**
 * Quantities that carry their unit. Units are written as engineers write them ({@code m3/h}, {@code m³/h}, {@code
 * W/(m·K)}, {@code degF}); Indriya does the algebra and converts exactly.
 */
package org.plenum.units;

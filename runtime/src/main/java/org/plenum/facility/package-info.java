/**
 * What a catalogue says for the years after installation: whom to call, the warranty, the service life, maintenance
 * jobs and spare parts. This is Plenum's own addition to ISO 16757-1, shaped after what COBie asks for.
 *
 * <p>Start at {@code Product.facility()}. Nothing is assumed: what a catalogue does not say is empty.
 */
package org.plenum.facility;

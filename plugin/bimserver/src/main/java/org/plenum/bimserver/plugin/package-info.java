/**
 * The BIMserver plug-in, which recalculates each new revision of the projects that have it as a service.
 *
 * <p>It checks in a revision only if a value changed and nobody else has checked one in since, and attaches a report to
 * the revision that it was called for. It never answers a revision of its own.
 *
 * <p>The server's JVM only moves files. A model is read, and its functions are run, by {@link
 * org.plenum.bimserver.plugin.Worker} in a JVM of its own, which has a limited heap, a deadline and no credentials. So
 * no model can exhaust the server's memory, and GraalJS never meets the server's class loaders.
 */
package org.plenum.bimserver.plugin;

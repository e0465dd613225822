/**
 * Models that live in a BIMserver project.
 *
 * <p>{@link org.plenum.ifc.bimserver.RemoteProject} pulls a project's latest revision into a file or an open model, and
 * pushes either as a new revision. A pull gives a whole file or none. A push returns only when the server holds the
 * new revision, leaves the project unlocked when it fails, and, when it names the revision that it is based on, never
 * replaces a newer one.
 *
 * <p>All but {@link org.plenum.ifc.bimserver.ProjectAddress} needs BIMserver's client, which is under the AGPL and
 * therefore optional: depend on the POM {@code org.plenum:plenum-bimserver-client} to get it.
 */
package org.plenum.ifc.bimserver;

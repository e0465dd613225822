/**
 * A real BIMserver on this machine, with the IFC plug-ins and Plenum's, and without a render engine.
 *
 * <p>{@link org.plenum.bimserver.local.LocalBimServer} starts it in a JVM of its own, because its libraries clash with
 * newer ones. It listens on 127.0.0.1 alone, can resolve no host name, and ends when the JVM that started it does.
 */
package org.plenum.bimserver.local;

package org.plenum.ifc.bimserver;

/**
 * One state of a project.
 *
 * @param number counted from 1 within the project, as the server's own pages show it
 * @param id unique on the server, which calls it the roid
 * @param schema {@code IFC2X3} or {@code IFC4}
 */
public record Revision(ProjectAddress address, int number, long id, String schema) {}

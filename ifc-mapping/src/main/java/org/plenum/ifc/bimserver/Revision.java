package org.plenum.ifc.bimserver;

import java.time.Instant;

/**
 * One state of a project.
 *
 * @param number counted from 1 within the project, as the server's own pages show it
 * @param id unique on the server, which calls it the roid
 * @param schema {@code IFC2X3} or {@code IFC4}
 * @param time when it was checked in, by the server's clock
 */
public record Revision(ProjectAddress address, int number, long id, String schema, Instant time) {

    /** Tells whether the two are one, whatever the address. The time tells two servers' ids apart. */
    public boolean isSameAs(Revision other) {
        return id == other.id && time.equals(other.time);
    }
}

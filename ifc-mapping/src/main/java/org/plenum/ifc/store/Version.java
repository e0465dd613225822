package org.plenum.ifc.store;

import java.util.Optional;
import org.plenum.ifc.bimserver.ProjectAddress;
import org.plenum.ifc.bimserver.Revision;

/** What a store held at one moment. */
sealed interface Version permits FileVersion, Version.OfProject {

    /** A project's latest revision, if it had one. */
    record OfProject(ProjectAddress address, Optional<Revision> revision) implements Version {}
}

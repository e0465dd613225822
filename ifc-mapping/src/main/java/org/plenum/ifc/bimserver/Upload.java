package org.plenum.ifc.bimserver;

import java.io.IOException;
import java.nio.file.Path;
import org.plenum.problem.PlenumException;

/** A file that is spelled as BIMserver needs it. */
interface Upload {
    Path path();

    ProjectSchema schema();

    /** Says in the user's terms why the server could not read it. */
    PlenumException unreadable(String complaint) throws IOException;
}

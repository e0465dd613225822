package org.plenum.cli;

import java.util.Map;
import org.plenum.ifc.bimserver.Revision;
import org.plenum.report.Json;

/** What the commands that talk to a BIMserver say alike. */
final class Transfer {
    static final String ADDRESS_FORM = "bimserver+http://HOST:PORT/PROJECT";
    static final String ADDRESS = "The project: " + ADDRESS_FORM + ", or +https.";
    static final String LOGIN =
            "%nTo log in, set PLENUM_BIMSERVER_USER and PLENUM_BIMSERVER_PASSWORD, or PLENUM_BIMSERVER_TOKEN.";

    private Transfer() {}

    static Map<String, Object> json(Revision revision) {
        return Json.object(
                "address", revision.address(),
                "revision", revision.number(),
                "schema", revision.schema(),
                "time", revision.time());
    }

    static String text(Revision revision) {
        return "revision " + revision.number() + " of " + revision.address();
    }
}

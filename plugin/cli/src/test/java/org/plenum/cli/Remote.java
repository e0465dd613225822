package org.plenum.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.plenum.cli.bimserver.TestServer;

/** Runs of the command line as the administrator of the real BIMserver. A model is a file or an address. */
final class Remote {
    private Remote() {}

    static Run run(Object... arguments) {
        return Run.with(TestServer.administrator(), arguments);
    }

    /** Places the reference radiator in the system Heating. The further arguments say where. */
    static Run place(Object model, Object out, Object... more) {
        return run(
                List.of("place", model, "--catalogue", Run.RADIATORS, "--system", "Heating", "-o", out),
                Placing.RADIATOR,
                Placing.STATE,
                List.of(more));
    }

    static JsonNode products(Object model) {
        return run("list", model, "--json").done().json().required("products");
    }
}

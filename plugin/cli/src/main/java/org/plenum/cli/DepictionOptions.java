package org.plenum.cli;

import java.util.Optional;
import org.plenum.geometry.Detail;
import org.plenum.ifc.schema.Depiction;
import picocli.CommandLine.Option;

/** The options that say how a product is shown. */
final class DepictionOptions {
    @Option(names = "--detail", paramLabel = "LEVEL", description = "coarse, medium (the default) or fine.")
    private Optional<Detail> detail = Optional.empty();

    @Option(
            names = "--geometry",
            paramLabel = "MODE",
            description = "swept (the default) for solids that every viewer shows, csg for exact trees, or mesh.")
    private Optional<Depiction.Mode> mode = Optional.empty();

    Depiction depiction() {
        return over(Depiction.DEFAULT);
    }

    /** Returns a depiction with what the options change in it. */
    Depiction over(Depiction other) {
        return new Depiction(detail.orElse(other.detail()), mode.orElse(other.mode()));
    }
}

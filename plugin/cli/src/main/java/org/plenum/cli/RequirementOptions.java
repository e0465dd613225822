package org.plenum.cli;

import java.util.ArrayList;
import java.util.List;
import org.plenum.function.Requirement;
import picocli.CommandLine.Option;

/** The option that says what a product must achieve. */
final class RequirementOptions {
    @Option(
            names = "--require",
            paramLabel = "REQUIREMENT",
            description =
                    "Such as 'HeatOutput>=800 W'. The best fit is the product that meets it with the least to spare.")
    private List<String> written = new ArrayList<>();

    List<Requirement> parsed() {
        return written.stream().map(Requirement::parse).toList();
    }
}

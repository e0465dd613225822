package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Remote.place;
import static org.plenum.cli.Remote.run;
import static org.plenum.cli.bimserver.TestServer.address;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.cli.bimserver.TestServer;

/** IfcOpenShell plays the authoring tool on both sides of the plug-in. */
class ServiceInterop {

    @ParameterizedTest
    @CsvSource({"duplex-arch.ifc, ifc2x3tc1, A102", "revit-boiler-radiator.ifc, ifc4, 00.02"})
    void temperaturesEditedElsewhereBringExactlyOneRevisionWithTheNewOutput(
            String name, String schema, String space, @TempDir Path folder) throws IOException {
        String project = "served " + name;
        Path model = folder.resolve("model.ifc");
        place(Judge.DATA.resolve("models").resolve(name), model, "--space", space)
                .done();
        assertThat(output(model, "SupplyTemperature=45", "ReturnTemperature=35"))
                .isCloseTo(469.4, within(0.05));

        TestServer.call("ServiceInterface.addProject", Map.of("projectName", project, "schema", schema));
        run("service", address(project), "--on").done();

        run("push", model, address(project)).done();

        assertThat(Service.summary(address(project))).startsWith("Revision 1 was recalculated into revision 2.");
        run("pull", address(project), "-o", model).done();
        assertThat(output(model)).isCloseTo(282.1, within(0.05));
        assertThat(TestServer.revisions(project)).isEqualTo(2);
    }

    /** Returns the heat output that the file holds, and gives its system those temperatures in °C. */
    private static double output(Path model, String... temperatures) throws IOException {
        return Double.parseDouble(
                Judge.module(Stream.concat(Stream.of("judge.authoring", model), Stream.of(temperatures))
                        .toArray()));
    }
}

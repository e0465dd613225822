package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.plenum.cli.bimserver.TestServer;

class ServeIT {
    private static final String PLACE = """
            {"room": "Kitchen", "choice": {"catalogue": "example-radiators",
                "selection": {"Type": "11", "Height": "300", "Length": "800"}}}""";

    @Test
    void thePanelChecksInOnTopOfAColleaguesRevision() throws IOException, InterruptedException {
        String project = TestServer.address("panel");
        Remote.run("push", Run.ROOT.resolve("test-models/buildings/house.ifc"), project)
                .done();
        try (Serving panel = new Serving(TestServer.administrator(), project, "--catalogues", Run.RADIATORS)) {
            assertThat(panel.call("model/place", PLACE).body()).contains("Placed Panel radiator 1");
            assertThat(TestServer.revisions("panel")).isEqualTo(1);
            Remote.place(project, project, "--space", "Study").done();

            assertThat(panel.call("model").body()).contains("\"changedElsewhere\":true");
            assertThat(panel.call("model/save", "{}").statusCode()).isEqualTo(409);
            assertThat(panel.call("model/reload", "{}").body()).contains("applied 1 of your 1");
            assertThat(panel.call("model/save", "{}").body()).contains("as revision 3", "\"changedElsewhere\":false");
        }

        assertThat(Remote.products(project).findValuesAsText("space")).containsExactly("05", "02");
    }
}

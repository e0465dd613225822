package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.cli.Placing.HOUSE;
import static org.plenum.cli.Remote.place;
import static org.plenum.cli.Remote.products;
import static org.plenum.cli.Remote.run;
import static org.plenum.cli.bimserver.TestServer.address;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.cli.bimserver.TestServer;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

/** The bundle in the real BIMserver. The reference radiator gives 469.4 W at 55/45/20, and 282.1 W at 45/35/20. */
class ServiceIT {
    @TempDir
    static Path folder;

    /** The radiator's values are for 55/45, and its system says 45/35. */
    private static Path cooled;

    @BeforeAll
    static void lowerTheWaterTemperatures() {
        cooled = folder.resolve("cooled.ifc");
        place(HOUSE, cooled, "--space", "Kitchen").done();
        try (StepFile file = StepFile.open(cooled)) {
            List<Entity> temperatures = file.all("IfcPropertySet")
                    .filter(set -> set.text("Name").equals("Plenum_SystemState"))
                    .flatMap(set -> set.present("HasProperties"))
                    .filter(property -> property.text("Name").matches("(Supply|Return)Temperature"))
                    .toList();
            for (Entity property : temperatures) {
                StepValue lower =
                        file.typed("IfcThermodynamicTemperatureMeasure", property.number("NominalValue") - 10);
                file.edit(() -> property.set("NominalValue", lower));
            }
            file.write(cooled);
        }
    }

    @Test
    void aChangedStateBringsOneRevisionAndAnUnchangedOneNone() throws IOException {
        String address = address("served");
        run("push", HOUSE, address).done();
        Map<String, String> engineer = TestServer.member("served@plenum.example", "served");
        assertThat(Run.with(engineer, "service", address, "--on").done().out()).contains("is on");
        assertThat(Service.summary(address)).startsWith("Revision 1 needs no change.");

        run("push", cooled, address).done();

        assertThat(Service.summary(address)).startsWith("Revision 2 was recalculated into revision 3.");
        assertThat(run("service", address).done().out()).contains("469.4", "282.1");
        assertThat(outputs(products(address))).singleElement().satisfies(ServiceIT::isCooled);
        assertThat(new ObjectMapper()
                        .readTree(attachments("served", 2).get("recalculation.json"))
                        .required("products"))
                .hasSize(1);

        // Jobs take turns, so one for revision 3 would end before this one.
        run("move", address, "Panel radiator 1", "--space", "Study", "-o", address)
                .done();
        assertThat(Service.summary(address)).startsWith("Revision 4 needs no change.");
        assertThat(TestServer.revisions("served")).isEqualTo(4);
        assertThat(attachments("served", 3)).isEmpty();
        assertThat(run("service", address, "--off").done().out()).contains("is off");
        assertThat(TestServer.project("served").orElseThrow().get("services")).isEmpty();
    }

    @Test
    void aColleagueWhoChecksInDuringTheRecalculationIsNotOverwritten() throws IOException {
        String address = address("overtaken");
        run("push", cooled, address).done();
        Path moved = folder.resolve("moved.ifc");
        run("move", cooled, "Panel radiator 1", "--space", "Study", "-o", moved).done();
        Runnable colleaguesUpload = beginCheckIn("overtaken", moved);
        run("service", address, "--on").done();
        Service.await(() ->
                jobs().filter(job -> new File(job, "report.json").exists()).findAny());

        colleaguesUpload.run();

        Service.await(() -> Optional.of(TestServer.revisions("overtaken")).filter(count -> count > 1));
        assertThat(Service.summary(address)).startsWith("Revision 2 was recalculated into revision 3.");
        assertThat(attachments("overtaken", 1).get("recalculation.txt")).contains("were not checked in");
        JsonNode products = products(address);
        assertThat(products.at("/0/space").asText()).isEqualTo("05");
        assertThat(outputs(products)).singleElement().satisfies(ServiceIT::isCooled);
        assertThat(TestServer.isLocked("overtaken")).isFalse();
    }

    @Test
    void aModelThatPlenumRefusesGetsAReportAndNoRevision() throws IOException {
        String address = address("refusedByTheService");
        Path headless = Files.writeString(
                folder.resolve("headless.ifc"),
                Files.readString(cooled).replace("=IFCPROJECT(", "=IFCPROJECTLIBRARY("));
        run("push", headless, address).done();

        run("service", address, "--on").done();

        assertThat(Service.summary(address))
                .startsWith("Revision 1 could not be recalculated:")
                .contains("IfcProject");
        assertThat(TestServer.revisions("refusedByTheService")).isEqualTo(1);
        assertThat(TestServer.isLocked("refusedByTheService")).isFalse();
        Service.await(() -> Optional.of(jobs().count()).filter(left -> left == 0));
    }

    /** Takes the project's lock as any client of the server does, and returns the upload that is to follow. */
    private static Runnable beginCheckIn(String project, Path model) throws IOException {
        JsonNode id = TestServer.project(project).orElseThrow().get("oid");
        JsonNode reader = TestServer.call(
                "ServiceInterface.getDeserializerByName", Map.of("deserializerName", "Ifc4 (Streaming)"));
        Map<String, Object> call = new HashMap<>(Map.of("poid", id, "deserializerOid", reader.get("oid")));
        call.put("topicId", TestServer.call("ServiceInterface.initiateCheckin", call));
        call.putAll(Map.of("comment", "Move", "fileName", "moved.ifc", "merge", false));
        call.putAll(Map.of("data", Files.readAllBytes(model), "fileSize", Files.size(model)));
        return () -> TestServer.call("ServiceInterface.checkinInitiatedAsync", call);
    }

    private static void isCooled(double watts) {
        assertThat(watts).isCloseTo(282.1, within(0.05));
    }

    private static List<Double> outputs(JsonNode products) {
        return products.valueStream()
                .map(product -> product.at("/dynamic/HeatOutput/value").asDouble())
                .toList();
    }

    private static Stream<File> jobs() {
        File[] jobs = TestServer.home()
                .resolve("tmp/org.plenum.plenum-bimserver")
                .toFile()
                .listFiles();
        return jobs == null ? Stream.empty() : Stream.of(jobs);
    }

    /** Reads a revision's extended data without Plenum, by file name. */
    private static Map<String, String> attachments(String project, int revision) {
        long id = TestServer.project(project)
                .orElseThrow()
                .get("revisions")
                .get(revision - 1)
                .asLong();
        return TestServer.call("ServiceInterface.getAllExtendedDataOfRevision", Map.of("roid", id))
                .valueStream()
                .map(data -> TestServer.call("ServiceInterface.getFile", Map.of("fileId", data.get("fileId"))))
                .collect(Collectors.toMap(
                        file -> file.get("filename").asText(),
                        file -> new String(
                                Base64.getDecoder().decode(file.get("data").asText()), StandardCharsets.UTF_8)));
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;

/** Edits models that others made, and has IfcOpenShell and bcf-client judge the results. */
class EditInterop {
    private static final Path MODELS = Judge.DATA.resolve("models");
    private static final Path REVIT = MODELS.resolve("revit-boiler-radiator.ifc");
    private static final String RADIATOR = "0LMbjl8XfFaui1YxJs_D1K";
    private static final String BOILER = "0LMbjl8XfFaui1YxJs_D66";
    private static final Catalogue RADIATORS = Catalogues.read(Run.RADIATORS);

    @TempDir
    private Path folder;

    /**
     * As IfcOpenShell reads the input, the old body spans X -2.287 to -2.187, Y -4.216 to -3.416 and Z from 0.1, by the
     * wall at X -2.167. Its origin is a front corner, and both its ports are at the end with the lower Y.
     */
    @Test
    void revitsRadiatorIsReplacedWithItsPipesStillConnected() throws IOException {
        Path out = folder.resolve("out.ifc");
        Run run = Run.of(
                        "replace",
                        REVIT,
                        RADIATOR,
                        "--catalogue",
                        Run.RADIATORS,
                        "--article",
                        "PR-22-600-800-WS",
                        Placing.STATE,
                        "-o",
                        out)
                .done();

        JsonNode verdict = approved(REVIT, out);
        JsonNode seen = verdict.required("elements").required("EnEff_Radiator:600/800/100 D15:908064");
        assertThat(seen.get("globalId").asText()).isEqualTo(RADIATOR);
        assertThat(seen.get("container").asText()).isEqualTo("00.02");
        assertThat(seen.get("systems")).hasSize(2);
        assertThat(seen.get("insideRoom").asBoolean()).isTrue();
        assertThat(seen.get("fromEdge").asDouble()).isCloseTo(0.02, within(0.001));
        assertThat(seen.at("/middle/1").asDouble()).isCloseTo(-3.816, within(0.001));
        assertThat(seen.get("bottom").asDouble()).isCloseTo(0.1, within(0.001));
        assertJoint(seen.at("/joints/Supply"), "2drgtj_3LFWedWcPx_6t6b", "0TJPc8GpDERBDrJzrP06JE");
        assertJoint(seen.at("/joints/Return"), "1bXvmzbX53Delfbpvn2hKG", "0WJuu7uCz5t9YanFC0T9SV");
        assertThat(verdict.required("changed").fieldNames())
                .toIterable()
                .allMatch(name -> name.matches("IfcRel.*|IfcPresentationLayerAssignment|IfcSpaceHeater"));
        assertThat(run.err()).contains("its material", "Reroute");
        // The return pipe, of 14 mm, comes from below where the new radiator's port is at the side.
        assertThat(Run.of("check", out, "--json").json().get("findings").findValuesAsText("rule"))
                .containsExactly("port-gap");
    }

    @Test
    void revitsBoilerIsReplacedAndItsRadiatorAndPipesAreMovedAndRemoved() throws IOException {
        Path out = folder.resolve("out.ifc");
        try (Model model = Model.read(REVIT)) {
            Product boiler = Catalogues.read(Run.catalogue("boilers.xml"))
                    .select()
                    .with("Size", "24")
                    .product();
            model.replace(BOILER, boiler).warningsTo(warning -> {}).apply();
            model.move(RADIATOR).rotation(10).warningsTo(warning -> {}).apply();
            assertThat(model.remove(RADIATOR).opened()).hasSize(2);
            model.write(out);
        }

        JsonNode verdict = approved(REVIT, out);
        JsonNode joints = verdict.required("elements")
                .required("EnEff_Boiler:Standard:908018")
                .get("joints");
        assertJoint(joints.get("Supply"), "35zBmbeYfDvAuQMhDEIrCB", "251ESesAT4rO0QqcoG4nnM");
        assertJoint(joints.get("Return"), "3V$1HKl0bBbvcMDPeoTO0m", "1lIJo36gH3ehp02_AWlQoz");
        assertThat(joints.at("/Gas/to").isNull()).isTrue();
        assertThat(verdict.at("/removed/IfcSpaceHeater").asInt()).isEqualTo(1);
        assertThat(verdict.at("/removed/IfcRelConnectsPorts").asInt()).isEqualTo(2);
    }

    /** One model of each schema. */
    @ParameterizedTest
    @CsvSource({"magicad-ducts.ifc", "revit-rotated-site.ifc", "pcert-hvac-4x3.ifc"})
    void everyEditIsValidAndRemovingAllLeavesNoOrphan(String name) throws IOException {
        Path out = folder.resolve(name);
        Path emptied = folder.resolve("emptied.ifc");
        try (Model model = Model.read(MODELS.resolve(name))) {
            for (int i = 0; i < 2; i++) {
                model.place(RADIATORS.article("PR-11-300-1600-WS"))
                        .in(model.storeys().get(0))
                        .position(1, i, 0)
                        .inSystem("Plenum's heating")
                        .with("AngleValve")
                        .with("Screws")
                        .warningsTo(warning -> {})
                        .apply();
            }
            model.connect("Panel radiator 1:Return", "Thermostatic radiator valve 2:Inlet", warning -> {});
            model.replace("Panel radiator 2", RADIATORS.article("PR-11-600-1000-WS"))
                    .apply();
            model.move("Panel radiator 2").position(3, 3, 0).rotation(45).apply();
            model.write(out);
        }
        JsonNode elements = approved(MODELS.resolve(name), out).required("elements");
        assertThat(elements.at("/Thermostatic radiator valve 3/partOf").asText())
                .isEqualTo("Panel radiator 2");
        assertThat(elements.at("/Panel radiator 1/joints/Return/to"))
                .isEqualTo(elements.required("Thermostatic radiator valve 3").at("/joints/Inlet/globalId"));

        Run.of("remove", out, "Panel radiator 1", "Panel radiator 2", "-o", emptied)
                .done();
        assertThat(Files.readString(emptied, StandardCharsets.ISO_8859_1).replace(" ", ""))
                .isEqualTo(Files.readString(MODELS.resolve(name), StandardCharsets.ISO_8859_1)
                        .replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource({"duplex-arch, 16", "archicad-office, 49"})
    void aScheduledBuildingGivesACleanCheck(String name, int radiators) {
        Path schedule = Run.ROOT.resolve("plugin/cli/src/test/resources/org/plenum/cli/" + name + ".csv");
        Path out = folder.resolve("heated.ifc");
        Placing.schedule(MODELS.resolve(name + ".ifc"), schedule, out, "--set", "Type=22")
                .done();

        Run check = Run.of("check", out);

        assertThat(check.out()).endsWith(radiators + " products checked, no findings." + System.lineSeparator());
        assertThat(check.status()).isZero();
    }

    @Test
    void anotherReaderFindsATopicWithAViewpointForEachFinding() throws IOException {
        Path model = folder.resolve("faulty.ifc");
        Path bcf = folder.resolve("issues.bcf");
        Placing.radiator(Placing.HOUSE, model, "--space", "Kitchen", "--at", "10,2,0.2")
                .done();
        Files.writeString(model, Files.readString(model).replace("'East wall'", "'<O\\X\\DFt> & \\X\\01wall'"));
        JsonNode findings =
                Run.of("check", model, "--json", "--bcf", bcf).json().required("findings");

        JsonNode read = new ObjectMapper().readTree(Judge.module("judge.topics", bcf));

        assertThat(read.required("faults")).isEmpty();
        assertThat(read.get("version").asText()).isEqualTo("2.1");
        assertThat(read.get("topics")).hasSize(2).allSatisfy(topic -> {
            JsonNode finding = findings.required(topic.get("index").asInt() - 1);
            assertThat(topic.get("selected")).isEqualTo(finding.get("globalIds"));
            assertThat(topic.get("description").asText())
                    .isEqualTo(finding.get("message").asText().replace('\1', ' '));
            // The camera stands in the room and looks at the body's middle, (10, 2.0305, 0.35).
            double reach = (2.0305 - topic.at("/eye/1").asDouble())
                    / topic.at("/direction/1").asDouble();
            assertThat(reach).isBetween(1.0, 2.4);
            assertThat(topic.at("/eye/0").asDouble()).isCloseTo(10, within(0.001));
            assertThat(topic.at("/eye/2").asDouble()
                            + reach * topic.at("/direction/2").asDouble())
                    .isCloseTo(0.35, within(0.001));
        });
        assertThat(read.toString()).contains("<Oßt> &");
    }

    private static void assertJoint(JsonNode joint, String port, String partner) {
        assertThat(joint.required("globalId").asText()).isEqualTo(port);
        assertThat(joint.required("to").asText()).isEqualTo(partner);
        assertThat(joint.required("systems")).hasSize(1);
    }

    private static JsonNode approved(Path before, Path after) throws IOException {
        JsonNode verdict =
                new ObjectMapper().readTree(Judge.module("judge.edits", before, after, Judge.DATA.resolve("psets")));
        assertThat(verdict.required("faults"))
                .isNotEmpty()
                .allSatisfy(faults -> assertThat(faults).isEmpty());
        return verdict;
    }
}

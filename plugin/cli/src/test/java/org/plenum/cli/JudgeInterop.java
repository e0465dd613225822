package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tests the judge itself. */
class JudgeInterop {
    @Test
    void findsEachKindOfFault(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out.ifc");
        Placing.radiator(Placing.HOUSE, out, "--space", "Kitchen", "--at", "6.5,2,0.2")
                .done();
        Files.writeString(
                out,
                Files.readString(out)
                        .replace("'South wall'", "'South Wall'")
                        .replace("HEADER;", "HEADER; ")
                        .replace("'Curve2D'", "'Curves'")
                        .replace("'OutputCapacity'", "'Output'")
                        .replace("'BodyMass',$,IFCMASSMEASURE", "'BodyMass',$,IFCREAL")
                        .replace("'Panel radiator',.RADIATOR.", "$,.USERDEFINED.")
                        .replace("ENDSEC;\nEND-ISO", "#99999=IFCCARTESIANPOINT((0.,0.));\nENDSEC;\nEND-ISO"));

        JsonNode verdict = Judge.verdict(Placing.HOUSE, out);

        assertThat(verdict.at("/faults/bytes").toString()).contains("was changed", "the text around them changed");
        assertThat(verdict.at("/faults/propertySets").toString())
                .contains("Output is not in the set", "BodyMass is an IfcReal");
        assertThat(verdict.at("/faults/geometry").toString()).contains("not in the standard's list");
        assertThat(verdict.at("/faults/validation").toString()).contains("IfcSpaceHeaterType.CorrectPredefinedType");
        assertThat(verdict.at("/faults/practice").toString()).contains("#99999 IfcCartesianPoint is an orphan");
        assertThat(verdict.at("/products/0/insideRoom")).hasToString("false");
    }

    @Test
    void findsEachFaultOfGeometry() throws IOException {
        Path faulty = Run.ROOT.resolve("plugin/cli/src/test/resources/org/plenum/cli/faulty-geometry.ifc");

        assertThat(Judge.module("judge.meshes", faulty))
                .contains(
                        "#20 IfcTriangulatedFaceSet has an edge that is not used once each way",
                        "#21 IfcTriangulatedFaceSet is not one piece",
                        "#22 IfcTriangulatedFaceSet repeats a point",
                        "#23 IfcPolyline repeats a point, or closes on a copy",
                        "#24 IfcArbitraryClosedProfileDef crosses itself",
                        "#25 IfcShapeRepresentation has an identifier or a type that is not in the standard's list",
                        "#26 IfcShapeRepresentation is in the context of another identifier",
                        "#26 IfcShapeRepresentation maps a representation with another identifier",
                        "#27 IfcShapeRepresentation maps representations of several types",
                        "#28 IfcProductDefinitionShape has two representations");
    }

    @Test
    void findsWhatAnEditLeavesBehindAndWhatBuildingSmartForbids(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out.ifc");
        Placing.radiator(Placing.HOUSE, out, "--space", "Kitchen").done();
        Files.writeString(
                out,
                Files.readString(out)
                        .replaceFirst("(IFCSPACEHEATER\\(.*),\\$\\);", "$1,.USERDEFINED.);")
                        .replaceFirst("IFCDISCRETEACCESSORY\\((.*),\\$\\);", "IFCFLOWTERMINAL($1);")
                        .replaceFirst("(?m)^#\\d+=IFCRELDEFINESBYPROPERTIES.*\\R", "")
                        .replace(
                                "ENDSEC;\nEND-ISO",
                                "#99999=IFCPROJECT('0Xq7sVbrL4NRn0hYdC3kPa',$,'Two',$,$,$,$,$,#88888);\nENDSEC;\nEND-ISO"));

        JsonNode faults = new ObjectMapper()
                .readTree(Judge.module("judge.edits", Placing.HOUSE, out, Judge.DATA.resolve("psets")))
                .required("faults");

        assertThat(faults.get("orphans").toString()).contains("IfcPropertySet", "IfcPropertySingleValue");
        assertThat(faults.get("references").toString()).contains("#99999 refers to #88888");
        assertThat(faults.get("practice").toString())
                .contains(
                        "not exactly one project",
                        "IfcFlowTerminal is deprecated",
                        "is USERDEFINED without saying what",
                        "although its type has one");
    }

    @Test
    void measuresInTheUnitsThatTheFileDeclares(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("out.ifc");
        Placing.radiator(Placing.HOUSE, out, "--space", "Kitchen").done();
        Files.writeString(
                out,
                Files.readString(out)
                        .replace(".LENGTHUNIT.,.MILLI.,", ".LENGTHUNIT.,.CENTI.,")
                        .replace(".POWERUNIT.,$,", ".POWERUNIT.,.KILO.,"));

        JsonNode seen = Judge.verdict(Placing.HOUSE, out).at("/products/0");

        assertThat(seen.at("/size/0").asDouble()).isCloseTo(16, within(1e-6));
        assertThat(seen.at("/watts/HeatOutput").asDouble()).isCloseTo(469_400, within(50.0));
    }

    @Test
    void passesItsLinterAndTypeChecker() throws IOException {
        assertThat(Judge.module("ruff", "check", "judge")).contains("All checks passed");
        assertThat(Judge.module("ruff", "format", "--check", "judge")).contains("already formatted");
        assertThat(Judge.module("mypy", "judge")).contains("no issues found");
    }

    @Test
    void soDoTheScriptsOfTheBenchmarks() throws IOException {
        Path scripts = Run.ROOT.resolve("bench/src/main/python");
        assertThat(Judge.module("ruff", "check", scripts)).contains("All checks passed");
        assertThat(Judge.module("ruff", "format", "--check", scripts)).contains("already formatted");
        assertThat(Judge.module("mypy", "--config-file", scripts.resolve("pyproject.toml"), scripts))
                .contains("no issues found");
    }
}

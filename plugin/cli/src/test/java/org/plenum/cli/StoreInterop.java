package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Stored answers, as IfcOpenShell and ifcfm see them. */
class StoreInterop {
    private static final String ANSWERS = """
            Sheet,Name,Email,Company,FamilyName,Phone,Street,Author,Category,SerialNumber,InstallationDate,WarrantyStartDate,TagNumber,Manufacturer,ModelNumber,WarrantyGuarantorParts,NominalWidth
            Contact,,fm@owner.example,Example Owner,Front desk,020 7946 0001,1 Example Road,,Owner
            Facility,,,,,,,fm@owner.example
            Space,*,,,,,,,13-51: Rooms
            Type,*,,,,,,,23-30: Openings,,,,,fm@owner.example,M-1,fm@owner.example,1
            Component,*,,,,,,,,007,2027-03-01,2027-04-01,T-1
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"revit-mep-2x3.ifc", "revit-ahu.ifc", "pcert-arch-4x3.ifc"})
    void storingAddsNoFaultAndIfcfmReadsTheAnswers(String name) throws IOException {
        Path model = Judge.DATA.resolve("models").resolve(name);
        Path stored = Files.createDirectory(folder.resolve("stored")).resolve(name);
        Path answers = Files.writeString(folder.resolve("answers.csv"), ANSWERS);

        Run.of("handover", model, "--fill-in", answers, "--store", stored).done();

        JsonNode faults = Judge.verdict(model, stored).required("faults");
        assertThat(Stream.of("validation", "propertySets", "practice").map(faults::required))
                .allMatch(JsonNode::isEmpty, faults.toString());
        // A type gains its first sets, and a set loses the blank that an answer replaces.
        assertThat(Files.readAllLines(model, StandardCharsets.ISO_8859_1).stream()
                        .filter(Predicate.not(
                                Set.copyOf(Files.readAllLines(stored, StandardCharsets.ISO_8859_1))::contains)))
                .allMatch(line -> line.matches(
                        "#\\d+= ?IFC(\\w+TYPE|PROPERTYSET|PROPERTYSINGLEVALUE|RELDEFINESBYPROPERTIES)\\(.*"));
        JsonNode components = new ObjectMapper()
                .readTree(Judge.module("judge.cobie", stored.getParent()))
                .required(name);
        assertThat(components)
                .filteredOn(component -> !component.required("class").asText().matches("IfcRoof|IfcSpatialZone"))
                .isNotEmpty()
                .allSatisfy(component ->
                        assertThat(component.required("asBuilt").asText()).isEqualTo("007 2027-03-01 2027-04-01 T-1"));
    }
}

package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.Catalogues;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Dictionary;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;

/** Has IfcOpenShell judge every mapping of the built-in dictionary, also the entries that no sample fills. */
class DictionaryInterop {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3"})
    void everyNameOfTheBuiltInMappingsIsInTheSchema(String version) throws IOException {
        List<Map<String, Object>> classes =
                mapped(Catalogues.builtInDictionary().known(Dictionary::classes), version);

        assertThat(classes).hasSizeGreaterThanOrEqualTo(21);
        assertThat(faults(classes, version)).isEmpty();
    }

    @Test
    void theJudgeFindsEachKindOfFault() throws IOException {
        Path file = Files.writeString(folder.resolve("wrong.xml"), """
                <dictionary xmlns="urn:plenum:iso16757" format="1" id="wrong" version="1" date="2026-01-01" supplier="Example">
                  <class id="A"><mapping model="IFC"><target class="IfcHeatPump"/></mapping></class>
                  <class id="B" isA="Product">
                    <mapping model="IFC" system="WARMTH">
                      <target class="IfcValve" kind="LEAKING"/>
                      <set name="Pset_Valve"><entry name="Size" type="IfcReal" constant="1"/></set>
                      <set name="Pset_PumpTypeCommon"><entry name="Reference" type="IfcIdentifier" constant="1"/></set>
                      <set name="Pset_ValveTypeCommon">
                        <entry name="Girth" type="IfcReal" constant="1"/>
                        <entry name="Size" type="IfcReal" constant="1"/>
                        <entry name="TestPressure" type="IfcPressureMeasure" property="TemperatureRange"/>
                        <entry name="ValvePattern" type="PEnum_ValvePattern" constant="ROUND"/>
                      </set>
                    </mapping>
                  </class>
                </dictionary>
                """);

        assertThat(faults(mapped(Catalogues.dictionary(file).classes(), "IFC4"), "IFC4"))
                .containsExactly(
                        "A: there is no IfcHeatPumpType",
                        "B: IfcValveType cannot be LEAKING",
                        "B: a system cannot be WARMTH",
                        "B: there is no Pset_Valve",
                        "B: Pset_PumpTypeCommon applies only to IfcPump",
                        "B: Pset_ValveTypeCommon.Girth is not in the set",
                        "B: Pset_ValveTypeCommon.Size is IfcPositiveLengthMeasure, not IfcReal",
                        "B: Pset_ValveTypeCommon.TestPressure is P_SINGLEVALUE, not P_BOUNDEDVALUE",
                        "B: Pset_ValveTypeCommon.ValvePattern cannot be ROUND");
    }

    private List<String> faults(List<Map<String, Object>> classes, String version) throws IOException {
        Path file = folder.resolve("mappings.json");
        new ObjectMapper().writeValue(file.toFile(), classes);
        return Judge.module("judge.mappings", version, file).lines().toList();
    }

    private static List<Map<String, Object>> mapped(Map<String, ProductClass> classes, String version) {
        return classes.values().stream()
                .flatMap(productClass -> productClass.mapping("IFC").stream()
                        .filter(mapping -> !mapping.classes().isEmpty())
                        .map(mapping -> described(productClass, mapping, version)))
                .toList();
    }

    private static Map<String, Object> described(ProductClass productClass, Mapping mapping, String version) {
        Mapping.Target target = mapping.classes().stream()
                .filter(candidate -> holds(candidate.versions(), version))
                .findFirst()
                .orElseThrow(() -> new AssertionError(productClass + " has no class in " + version));
        return Map.of(
                "id", productClass.id(),
                "class", target.name(),
                "kind", target.kind().orElse("NOTDEFINED"),
                "system", mapping.system().orElse("NOTDEFINED"),
                "entries",
                        mapping.entries().stream()
                                .filter(entry -> holds(entry.versions(), version))
                                .map(entry -> described(productClass, entry))
                                .toList());
    }

    private static Map<String, Object> described(ProductClass productClass, Mapping.Entry entry) {
        // A path into a level or a block names no property, and ends at a single value.
        DataType type = entry.property()
                .flatMap(productClass::findVisible)
                .map(Property::type)
                .orElse(null);
        String form = type instanceof DataType.Level ? "P_BOUNDEDVALUE" : "P_SINGLEVALUE";
        return Map.of(
                "set", entry.set(),
                "name", entry.name(),
                "type", entry.type(),
                "form", entry.type().startsWith("PEnum_") ? "P_ENUMERATEDVALUE" : form,
                "values",
                        type instanceof SimpleType simple
                                ? simple.codes().keySet()
                                : entry.constant().stream().toList());
    }

    private static boolean holds(Set<String> versions, String version) {
        return versions.isEmpty() || versions.contains(version);
    }
}

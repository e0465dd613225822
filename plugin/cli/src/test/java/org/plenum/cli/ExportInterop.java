package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Mesh;
import org.plenum.geometry.Vector;
import org.plenum.gltf.Gltf;
import org.plenum.ifc.schema.IfcVersion;

/** Has IfcOpenShell use exported libraries, and trimesh read exported glTF. */
class ExportInterop {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @EnumSource
    void aTypeFromALibraryServesInAnotherModel(IfcVersion version) throws IOException {
        Path out = folder.resolve("boilers.ifc");
        Run.of("export", Run.catalogue("boilers.xml"), "--set=Size=24", "--schema", version, "-o", out)
                .done();
        Product boiler = Catalogues.read(Run.catalogue("boilers.xml"))
                .select()
                .with("Size", "24")
                .product();

        JsonNode verdict = new ObjectMapper().readTree(Judge.module("judge.library", out, Judge.DATA.resolve("psets")));

        assertThat(verdict.required("faults"))
                .isNotEmpty()
                .allSatisfy(faults -> assertThat(faults).isEmpty());
        assertThat(verdict.required("types")).as("one for each fuel").hasSize(2);
        JsonNode seen = verdict.at("/types/0");
        assertThat(seen.required("propertySets"))
                .map(JsonNode::asText)
                .contains("Pset_ManufacturerTypeInformation", "Plenum_Technical");
        SoftAssertions.assertSoftly(softly -> Shapes.compare(
                softly, "boiler", seen.required("shapes"), boiler.geometry().orElseThrow()));
        assertThat(seen.required("ports")).map(JsonNode::asText).containsExactly("Flue", "Gas", "Return", "Supply");
        if (version != IfcVersion.IFC2X3) {
            assertThat(seen.required("declaredBy")).map(JsonNode::asText).containsExactly("IfcProjectLibrary");
        }
    }

    @Test
    void everySampleInGltfHasOurVolumeAndBounds() throws IOException {
        List<Product> samples = Shapes.oneOfEachSampleSeries();
        List<Object> arguments = new ArrayList<>(List.of("judge.gltf"));
        for (Product sample : samples) {
            arguments.add(
                    Files.write(folder.resolve(sample.series().id() + ".glb"), Gltf.of(sample, Detail.FINE, "en")));
        }

        JsonNode files = new ObjectMapper().readTree(Judge.module(arguments.toArray()));

        SoftAssertions softly = new SoftAssertions();
        for (int i = 0; i < samples.size(); i++) {
            Product sample = samples.get(i);
            List<Mesh> upright = Shapes.body(sample.geometry(Detail.FINE).orElseThrow()).stream()
                    .map(mesh -> new Mesh(
                            mesh.points().stream()
                                    .map(p -> new Vector(-p.x(), p.z(), p.y()))
                                    .toList(),
                            mesh.triangles()))
                    .toList();
            Shapes.compare(softly, sample.toString(), files.required(i), upright);
            softly.assertThat(files.get(i).required("leastCosine").asDouble())
                    .as("normals of %s", sample)
                    .isGreaterThan(0.9);
        }
        softly.assertAll();
        JsonNode boiler = files.get(arguments.indexOf(folder.resolve("WallBoiler.glb")) - 1);
        assertThat(boiler.required("nodes")).map(JsonNode::asText).contains("Casing", "Controls", "Gas");
        // #F1F0EA in linear light.
        assertThat(boiler.required("colours")).map(JsonNode::toString).contains("[224,222,210,255]");
    }
}

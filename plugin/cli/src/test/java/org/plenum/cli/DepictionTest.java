package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

class DepictionTest {
    @TempDir
    private Path folder;

    @Test
    void onlyProductsThatAreShownAlikeShareAType() {
        Path out = folder.resolve("out.ifc");
        Placing.radiator(Placing.HOUSE, out, "--space=Kitchen").done();
        Placing.radiator(out, out, "--space=Hall", "--detail=coarse").done();
        Placing.radiator(out, out, "--space=Study", "--detail=coarse", "--geometry=mesh")
                .done();
        Placing.radiator(out, out, "--space=Bedroom", "--detail=coarse", "--geometry=swept")
                .done();
        Placing.radiator(out, out, "--space=Bathroom", "--geometry=csg").done();

        try (StepFile file = StepFile.open(out)) {
            assertThat(file.all("IfcSpaceHeaterType"))
                    .map(type -> type.all("RepresentationMaps").get(0).get("MappedRepresentation"))
                    .extracting(
                            body -> body.text("RepresentationType"),
                            body -> body.all("Items").size() == 1)
                    .containsExactly(
                            tuple("SweptSolid", false),
                            tuple("SweptSolid", true),
                            tuple("Tessellation", true),
                            tuple("SolidModel", false));
            assertThat(file.all("IfcCsgSolid")).as("the covers").hasSize(1);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "house.ifc, swept, SweptSolid, IfcRevolvedAreaSolid",
        "house.ifc, mesh, Tessellation, IfcTriangulatedFaceSet",
        "house-ifc2x3.ifc, mesh, Brep, IfcFacetedBrep"
    })
    void anOccurrenceSharesBodySymbolAndClearance(String house, String mode, String type, String item) {
        Path out = folder.resolve("out.ifc");
        Run.of(
                        "place",
                        Placing.HOUSE.resolveSibling(house),
                        "--catalogue",
                        Run.catalogue("boilers.xml"),
                        Run.words("--set=Size=24 --space=Kitchen --geometry " + mode),
                        "-o",
                        out)
                .done();

        try (StepFile file = StepFile.open(out)) {
            List<Entity> shared = file.all("IfcMappedItem")
                    .map(mapped -> mapped.get("MappingSource").get("MappedRepresentation"))
                    .toList();
            assertThat(shared)
                    .extracting(shape -> shape.text("RepresentationIdentifier"))
                    .containsExactly("Body", "FootPrint", "Clearance");
            assertThat(shared.get(0).text("RepresentationType")).isEqualTo(type);
            assertThat(shared.get(0).all("Items")).anyMatch(solid -> solid.is(item));
            assertThat(file.all(house.contains("2x3") ? "IfcStyledItem" : "IfcShapeAspect")
                            .map(named -> named.text("Name")))
                    .contains("Casing", "Controls", "Flue", "access");
        }
    }
}

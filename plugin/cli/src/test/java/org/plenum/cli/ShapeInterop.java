package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Detail;
import org.plenum.ifc.Model;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.schema.IfcVersion;

/** Has IfcOpenShell mesh every sample series and every kind of solid, in each schema and each mode. */
class ShapeInterop {
    /** Validation takes about a millisecond for each entity, and a B-rep has three for each triangle. */
    private static final int MOST_TRIANGLES_TO_VALIDATE = 70;

    private static final List<Product> PRODUCTS = new ArrayList<>();

    @TempDir
    private static Path folder;

    private record Placed(Product product, Depiction.Mode mode, String globalId) {}

    @BeforeAll
    static void read() throws IOException {
        PRODUCTS.addAll(Shapes.oneOfEachSampleSeries());
        PRODUCTS.addAll(Shapes.solids(folder));
    }

    @Test
    void volumesAndBoundsAreOurOwn() throws IOException {
        List<Object> command = new ArrayList<>(List.of("judge.meshes"));
        List<List<Placed>> models = new ArrayList<>();
        for (IfcVersion version : IfcVersion.values()) {
            Path out = folder.resolve(version + ".ifc");
            models.add(place(empty(version), out, (product, mode) -> true));
            command.add(out);
        }

        JsonNode verdicts = new ObjectMapper().readTree(Judge.module(command.toArray()));

        SoftAssertions softly = new SoftAssertions();
        for (IfcVersion version : IfcVersion.values()) {
            JsonNode verdict = verdicts.required(version.ordinal());
            softly.assertThat(verdict.required("faults")).as("%s", version).isEmpty();
            for (Placed placed : models.get(version.ordinal())) {
                JsonNode seen = verdict.required("shapes").required(placed.globalId());
                Shapes.compare(
                        softly,
                        version + " " + placed,
                        seen,
                        placed.product().geometry().orElseThrow());
            }
        }
        softly.assertAll();
    }

    /** {@link PlaceInterop} validates the samples as swept solids. */
    @ParameterizedTest
    @EnumSource
    void everyKindOfItemIsValid(IfcVersion version) throws IOException {
        Path in = empty(version);
        Path out = folder.resolve("light.ifc");
        List<Placed> light = place(
                in,
                out,
                (product, mode) -> product.productClass().id().equals("Solid")
                        && (mode == Depiction.Mode.CSG || triangles(product) <= MOST_TRIANGLES_TO_VALIDATE));

        assertThat(Judge.approved(in, out)).hasSameSizeAs(light);
        assertThat(Files.readString(out))
                .contains(
                        "IFCCSGSOLID",
                        "IFCHALFSPACESOLID",
                        "IFCREVOLVEDAREASOLID",
                        "IFCTRIMMEDCURVE",
                        "IFCFACETEDBREP",
                        "'Plain'");
    }

    private static int triangles(Product product) {
        return Shapes.body(product.geometry().orElseThrow()).stream()
                .mapToInt(mesh -> mesh.triangles().size())
                .sum();
    }

    private static List<Placed> place(Path in, Path out, BiPredicate<Product, Depiction.Mode> wanted) {
        List<Placed> placed = new ArrayList<>();
        try (Model model = Model.read(in)) {
            for (Depiction.Mode mode : Depiction.Mode.values()) {
                PRODUCTS.stream()
                        .filter(product -> wanted.test(product, mode))
                        .forEach(product -> placed.add(new Placed(
                                product,
                                mode,
                                model.place(product)
                                        .in(model.storeys().get(0))
                                        .position(1, 2, 0)
                                        .depicted(new Depiction(Detail.MEDIUM, mode))
                                        .warningsTo(unmapped -> {})
                                        .apply()
                                        .globalId())));
            }
            model.write(out);
        }
        return placed;
    }

    /** Returns a model with one storey. Each schema gets other units. */
    private static Path empty(IfcVersion version) throws IOException {
        String units = switch (version) {
            case IFC2X3 -> """
                    #3=IFCCONVERSIONBASEDUNIT(#20,.LENGTHUNIT.,'FOOT',#21);
                    #4=IFCCONVERSIONBASEDUNIT(#23,.PLANEANGLEUNIT.,'DEGREE',#24);
                    #20=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
                    #21=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.3048),#22);
                    #22=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                    #23=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0);
                    #24=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.0174532925199433),#25);
                    #25=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);""";
            case IFC4 -> "#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);\n#4=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);";
            case IFC4X3 -> "#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);\n#4=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);";
        };
        return Files.writeString(folder.resolve("empty.ifc"), """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('','2026-12-21T00:00:00',(''),(''),'','','');
                FILE_SCHEMA(('%s'));
                ENDSEC;
                DATA;
                #1=IFCPROJECT('2Xq7sVbrL4NRn0hYdC3kPa',$,'Empty',$,$,$,$,(#7),#2);
                #2=IFCUNITASSIGNMENT((#3,#4));
                %s
                #5=IFCBUILDINGSTOREY('2Xq7sVbrL4NRn0hYdC3kPb',$,'Storey',$,$,$,$,$,.ELEMENT.,0.);
                #6=IFCRELAGGREGATES('2Xq7sVbrL4NRn0hYdC3kPc',$,$,$,#1,(#5));
                #7=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#8,$);
                #8=IFCAXIS2PLACEMENT3D(#9,$,$);
                #9=IFCCARTESIANPOINT((0.,0.,0.));
                ENDSEC;
                END-ISO-10303-21;
                """.formatted(version.identifier(), units));
    }
}

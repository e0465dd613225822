package org.plenum.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;

/** Takes the types of others' files into models of other units and schemas, and has IfcOpenShell compare them. */
class LibraryInterop {
    private static final Path MODELS = Judge.DATA.resolve("models");
    private static final Path SHAPES =
            Run.ROOT.resolve("ifc-mapping/src/test/resources/org/plenum/ifc/libraries/shapes.ifc");

    /** IfcOpenShell 0.9 fails on these in their source, or misses their formula's volume, which LibraryTest checks. */
    private static final Set<String> MISREAD = Set.of("rounded", "cone", "derived", "drilled");

    @TempDir
    private Path folder;

    /** Validation takes long for each face, so only types of up to so many triangles are placed. */
    @ParameterizedTest
    @CsvSource({
        "revit-ahu.ifc shapes.ifc, duplex-elec-feet.ifc, 50",
        "duplex-elec-feet.ifc revit-mep-2x3.ifc magicad-ducts.ifc, pcert-hvac-4x3.ifc, 200",
        "duplex-arch.ifc pcert-hvac-4x3.ifc shapes.ifc, revit-rotated-site.ifc, 100"
    })
    void typesKeepTheirShapesAndAreValid(String libraries, String target, int mostTriangles) throws IOException {
        List<Path> sources = Stream.of(libraries.split(" "))
                .map(name -> name.equals("shapes.ifc") ? SHAPES : MODELS.resolve(name))
                .toList();
        List<Product> products = sources.stream()
                .flatMap(source -> Catalogues.read(source).select().products(1000).stream())
                .filter(product -> triangles(product) > 0 && triangles(product) <= mostTriangles)
                .filter(product -> !MISREAD.contains(product.name("en")))
                .toList();
        Path out = folder.resolve(target);
        try (Model model = Model.read(MODELS.resolve(target))) {
            products.forEach(product -> model.place(product)
                    .in(model.storeys().get(0))
                    .position(1, 2, 0)
                    .apply());
            model.write(out);
        }

        assertThat(Judge.approved(MODELS.resolve(target), out)).hasSameSizeAs(products);
        JsonNode meshed = new ObjectMapper()
                .readTree(Judge.module(Stream.concat(Stream.of("judge.shapes", out), sources.stream())
                        .toArray()));
        assertThat(products).hasSizeGreaterThan(5).allSatisfy(product -> {
            String id = product.value("GlobalId").orElseThrow().toString();
            JsonNode after = meshed.get(0).required(id);
            JsonNode before = meshed.get(1
                            + sources.indexOf(
                                    Path.of(product.catalogue().source().path())))
                    .required(id);
            String which = product + " " + before + " " + after;
            assertThat(bounds(after)).as(which).containsExactly(bounds(before), within(0.001));
            assertThat(after.get("area").asDouble())
                    .as(which)
                    .isCloseTo(before.get("area").asDouble(), withinPercentage(1));
            if (product.geometry().orElseThrow().shapes().stream()
                    .noneMatch(shape -> shape.solid().isOpen())) {
                assertThat(after.get("volume").asDouble())
                        .as(which)
                        .isCloseTo(before.get("volume").asDouble(), withinPercentage(1));
            }
        });
    }

    private static int triangles(Product product) {
        return product.geometry().stream()
                .flatMap(geometry -> geometry.shapes().stream())
                .mapToInt(shape -> shape.solid().mesh().triangles().size())
                .sum();
    }

    private static double[] bounds(JsonNode shape) {
        return IntStream.range(0, 6)
                .mapToDouble(i -> shape.get("bounds").get(i).asDouble())
                .toArray();
    }
}

package org.plenum.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mesh;

/** Products with every kind of shape, and the comparison of what another tool measures with our own meshes. */
final class Shapes {
    /** Tools put the corners of a meshed circle in different places. */
    private static final double METRES = 0.0015;

    private Shapes() {}

    static List<Product> oneOfEachSampleSeries() throws IOException {
        try (Stream<Path> files = Files.list(Run.RADIATORS.getParent())) {
            return files.filter(file -> file.toString().endsWith(".xml"))
                    .sorted()
                    .map(Catalogues::read)
                    .flatMap(Shapes::oneOfEachSeries)
                    .toList();
        }
    }

    /** Returns a product for each line of solids.txt, which has every primitive and every operation. */
    static List<Product> solids(Path folder) throws IOException {
        List<String> lines =
                Files.readAllLines(Run.ROOT.resolve("plugin/cli/src/test/resources/org/plenum/cli/solids.txt"));
        String series = IntStream.range(0, lines.size())
                .mapToObj(line ->
                        "<series id='Line%d' class='Solid'><name>Line %<d</name><selection><choose property='Size' values='1'/></selection><geometry>%s</geometry></series>"
                                .formatted(line + 1, lines.get(line)))
                .collect(joining());
        Path file = Files.writeString(folder.resolve("solids.xml"), """
                <catalogue xmlns='urn:plenum:iso16757' format='1' id='solids' version='1' date='2026-01-01'>
                <manufacturer name='Example'/>
                <class id='Solid'><property id='Size' role='selection' unit='mm'/></class>%s</catalogue>
                """.formatted(series));
        return oneOfEachSeries(Catalogues.read(file)).toList();
    }

    private static Stream<Product> oneOfEachSeries(Catalogue catalogue) {
        return catalogue.series().stream()
                .flatMap(series -> catalogue.select().with("Series", series.id()).products(1).stream());
    }

    static List<Mesh> body(Geometry geometry) {
        return geometry.shapes().stream().map(shape -> shape.solid().mesh()).toList();
    }

    /** Compares each representation that the judge has measured. */
    static void compare(SoftAssertions softly, String what, JsonNode seen, Geometry ours) {
        compare(softly, what + ", body", seen.path("Body"), body(ours));
        compare(
                softly,
                what + ", clearance",
                seen.path("Clearance"),
                ours.clearances().stream()
                        .filter(space -> space.kind().staysFree())
                        .map(space -> space.solid().mesh())
                        .toList());
        compare(
                softly,
                what + ", symbol",
                seen.path("FootPrint"),
                ours.symbol().stream()
                        .map(line -> new Mesh(line.points(), List.of()))
                        .toList());
    }

    static void compare(SoftAssertions softly, String what, JsonNode seen, List<Mesh> ours) {
        softly.assertThat(seen.isMissingNode()).as("%s is missing", what).isEqualTo(ours.isEmpty());
        if (seen.isMissingNode() || ours.isEmpty()) {
            return;
        }
        Bounds bounds =
                ours.stream().map(Mesh::bounds).reduce(Bounds::including).orElseThrow();
        softly.assertThat(seen.required("volume").asDouble())
                .as("%s: volume", what)
                .isCloseTo(ours.stream().mapToDouble(Mesh::volume).sum(), withinPercentage(2));
        softly.assertThat(IntStream.range(0, 6)
                        .mapToDouble(i -> seen.required("bounds").required(i).asDouble())
                        .toArray())
                .as("%s: bounds", what)
                .containsExactly(
                        Stream.of(bounds.min(), bounds.max())
                                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                                .toArray(),
                        within(METRES));
    }
}

package org.plenum.geometry;

import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every primitive and operation has a closed mesh with the volume and the bounds that geometry gives it. */
class SolidsTest {
    private static final String CUBE = "<box dx='100' dy='100' dz='100'/>";
    private static final double OVAL = PI * 50 * 50 + 100 * 100;
    private static final double OVAL_WALL = OVAL - (PI * 48 * 48 + 100 * 96);

    /** How far a circle of radius 50 falls short of its extreme point one side away from it. */
    private static final double ONE_SIDE_SHORT = 50 * (1 - Math.cos(PI / 24));

    @TempDir
    Path folder;

    /** Flat faces are exact. A circle of 48 sides lacks 0.29 % of its area, and a sphere 0.71 % of its volume. */
    private static Arguments flat(String xml, double volume, String bounds) {
        return Arguments.of(xml, volume, 1e-7, bounds);
    }

    private static Arguments round(String xml, double volume, String bounds) {
        return Arguments.of(xml, volume, 0.8, bounds);
    }

    private static String of(String operation, String... operands) {
        return "<%s>%s</%s>".formatted(operation, String.join("", operands), operation);
    }

    static Stream<Arguments> primitives() {
        return Stream.of(
                flat(
                        "<box x='-Size' dx='Size * 2' dy='30' dz='40' rotate='90'/>",
                        200 * 30 * 40,
                        "-130 0 0 -100 200 40"),
                flat("<wedge dx='100' dy='30' dz='40'/>", 100 * 30 * 40 / 2.0, "0 0 0 100 30 40"),
                flat("<wedge dx='100' dy='30' dz='40' topDx='60'/>", 80 * 30 * 40, "0 0 0 100 30 40"),
                round("<cylinder diameter='Size' length='70' direction='-x'/>", PI * 2500 * 70, "-70 -50 -50 0 50 50"),
                round("<tube diameter='100' wall='5' length='70'/>", PI * (2500 - 2025) * 70, "-50 -50 0 50 50 70"),
                round("<cone diameter='100' length='90'/>", PI * 2500 * 30, "-50 -50 0 50 50 90"),
                round(
                        "<cone diameter='100' endDiameter='40' length='90'/>",
                        PI * 30 * (2500 + 1000 + 400),
                        "-50 -50 0 50 50 90"),
                round("<sphere diameter='100' z='50'/>", 4 * PI * 125_000 / 3, "-50 -50 0 50 50 100"),
                round("<torus diameter='20' radius='100'/>", PI * 100 * 2 * PI * 100, "-110 -110 -10 110 110 10"),
                round("<torus diameter='20' radius='100' angle='90'/>", PI * 100 * PI * 50, "0 0 -10 110 110 10"),
                flat(
                        "<prism sides='6' diameter='100' length='10'/>",
                        1.5 * sqrt(3) * 2500 * 10,
                        "-50 -43.301 0 50 43.301 10"),
                flat("<pyramid dx='100' dy='60' dz='30'/>", 100 * 60 * 10, "0 0 0 100 60 30"),
                flat(
                        "<pyramid dx='100' dy='60' dz='30' topDx='50' topDy='30'/>",
                        10 * (6000 + 3000 + 1500),
                        "0 0 0 100 60 30"),
                flat("<pyramid dx='100' dy='60' dz='30' topDx='100'/>", 100 * 60 * 15, "0 0 0 100 60 30"),
                round(
                        "<extrusion length='10' offsetX='5'><polygon><point/><point x='100' arc='180'/><point x='100' y='60'/><point y='60'/></polygon>"
                                + "<circle x='100' y='30' diameter='20'/><rectangle x='10' y='10' dx='20' dy='20'/></extrusion>",
                        10 * (6000 + PI * 450 - PI * 100 - 400),
                        "0 0 0 135 60 10"),
                round(
                        "<extrusion length='10'><polygon><point/><point y='100'/><point x='100' y='100' arc='180'/><point x='100'/></polygon></extrusion>",
                        10 * (10_000 - PI * 1250),
                        "0 0 0 100 100 10"),
                round(
                        "<revolution angle='270'><rectangle x='50' dx='40' dy='30'/><circle x='70' y='15' diameter='10'/></revolution>",
                        (1200 - PI * 25) * 1.5 * PI * 70,
                        "-90 -90 0 90 90 30"),
                round(
                        "<revolution><rectangle x='50' dx='40' dy='30'/><circle x='70' y='15' diameter='10'/></revolution>",
                        (1200 - PI * 25) * 2 * PI * 70,
                        "-90 -90 0 90 90 30"),
                round(
                        "<revolution angle='180'><rectangle dx='40' dy='30'/></revolution>",
                        PI * 800 * 30,
                        "-40 0 0 40 40 30"));
    }

    static Stream<Arguments> sheetMetal() {
        return Stream.of(
                flat(
                        "<duct width='200' height='100' wall='2' length='500'/>",
                        (20_000 - 196 * 96) * 500,
                        "-100 -50 0 100 50 500"),
                round("<duct diameter='100' wall='2' length='500'/>", PI * (2500 - 2304) * 500, "-50 -50 0 50 50 500"),
                round(
                        "<duct width='200' diameter='100' wall='2' length='500'/>",
                        OVAL_WALL * 500,
                        "-100 -50 0 100 50 500"),
                round(
                        "<bend width='200' height='100' wall='2' radius='100'/>",
                        (20_000 - 196 * 96) * PI * 50,
                        "-100 -50 0 100 50 200"),
                round(
                        "<bend diameter='100' wall='2' radius='150' angle='180'/>",
                        PI * (2500 - 2304) * PI * 150,
                        "-50 -50 0 350 50 200"),
                round(
                        "<bend height='200' diameter='100' wall='2' radius='150'/>",
                        OVAL_WALL * PI * 75,
                        "-50 -100 0 150 100 200"),
                // A wall's area is its thickness times its middle line, whose length changes evenly from end to end.
                flat(
                        "<transition width='200' height='100' endWidth='100' endHeight='80' offsetX='90' wall='2' length='300'/>",
                        2 * (592 + 352) / 2.0 * 300,
                        "-100 -50 0 140 50 300"),
                round(
                        "<transition diameter='200' endDiameter='100' wall='2' length='300'/>",
                        2 * PI * 148 * 300,
                        "-100 -100 0 100 100 300"),
                // From a rectangle to a circle, the mean area is (w h + r (w + h) + pi r^2) / 3.
                round(
                        "<transition width='200' height='100' endDiameter='120' wall='2' length='300'/>",
                        (20_000 + 60 * 300 + PI * 3600 - 196 * 96 - 58 * 292 - PI * 58 * 58) * 100,
                        "-100 -60 0 100 60 300"),
                round(
                        "<transition width='200' diameter='100' endDiameter='120' wall='2' length='300'/>",
                        (OVAL_WALL + 2 * PI * 118) / 2 * 300,
                        "-100 -60 0 100 60 300"),
                flat(
                        "<tee width='200' height='100' branchWidth='80' branchHeight='100' wall='2' length='400' branchLength='250'/>",
                        20_000 * 400 + 8000 * 150 - 196 * 96 * 400 - 76 * 96 * 152,
                        "-100 -50 0 250 50 400"),
                // Equal cylinders that cross share 16 r^3 / 3, and a branch half of that.
                round(
                        "<tee diameter='100' branchDiameter='100' wall='2' length='400' branchLength='150'/>",
                        PI * (2500 - 2304) * 550 - 8.0 / 3 * (125_000 - 110_592),
                        "-50 -50 0 150 50 400"),
                // The legs overlap in a wedge: all their width at the start, none once their middles are as far apart.
                flat(
                        "<yPiece width='100' height='60' branchWidth='100' branchHeight='60' wall='2' length='200' spread='200'/>",
                        60 * (2 * 100 * 200 - 100 * 100 / 2.0) - 56 * (2 * 96 * 200 - 96 * 96 / 2.0),
                        "-150 -30 0 150 30 200"));
    }

    static Stream<Arguments> operations() {
        String touching = "<cylinder x='50' y='50' diameter='100' length='100'/>";
        return Stream.of(
                flat(of("union", CUBE, "<box x='50' dx='100' dy='100' dz='100'/>"), 1.5e6, "0 0 0 150 100 100"),
                flat(of("union", CUBE, "<box x='100' y='20' dx='10' dy='10' dz='100'/>"), 1.01e6, "0 0 0 110 100 100"),
                flat(of("union", CUBE, "<box x='100' y='100' dx='100' dy='100' dz='100'/>"), 2e6, "0 0 0 200 200 100"),
                flat(of("union", CUBE, CUBE), 1e6, "0 0 0 100 100 100"),
                flat(of("difference", CUBE, "<box x='50' dx='50' dy='100' dz='100'/>"), 5e5, "0 0 0 50 100 100"),
                flat(
                        of("difference", CUBE, "<box x='10' y='10' z='10' dx='80' dy='80' dz='80'/>"),
                        1e6 - 512_000,
                        "0 0 0 100 100 100"),
                flat(
                        of("difference", CUBE, "<halfSpace x='100' direction='1 1 1'/>"),
                        1e6 * 5 / 6,
                        "0 0 0 100 100 100"),
                flat(of("intersection", CUBE, "<halfSpace x='100' direction='1 1 1'/>"), 1e6 / 6, "0 0 0 100 100 100"),
                flat(
                        of(
                                "difference",
                                CUBE,
                                "<repeat count='4' stepX='Size / 5'><box x='15' y='10' dx='10' dy='80' dz='100'/></repeat>"),
                        680_000,
                        "0 0 0 100 100 100"),
                Arguments.of(of("difference", CUBE, touching), 1e6 - PI * 250_000, 1.1, "0 0 0 100 100 100"),
                round(of("intersection", CUBE, touching), PI * 250_000, "0 0 0 100 100 100"),
                round(
                        of("union", touching, "<cylinder x='150' y='50' diameter='100' length='100'/>"),
                        PI * 500_000,
                        "0 0 0 200 100 100"),
                round(
                        of("difference", CUBE, "<sphere x='50' y='50' z='50' diameter='100'/>"),
                        1e6 - PI * 1e6 / 6,
                        "0 0 0 100 100 100"),
                round(
                        of("difference", touching, "<cylinder x='75' y='50' diameter='50' length='100'/>"),
                        PI * 187_500,
                        "0 0 0 100 100 100"),
                round(
                        of(
                                "intersection",
                                "<cylinder z='-80' diameter='100' length='160'/>",
                                "<cylinder x='-80' direction='+x' diameter='100' length='160'/>"),
                        16 * 125_000 / 3.0,
                        "-50 -50 -50 50 50 50"),
                // A napkin ring's volume depends only on its height, here 80. It bears the whole sphere's error.
                Arguments.of(
                        of("difference", "<sphere diameter='100'/>", "<cylinder z='-60' diameter='60' length='120'/>"),
                        PI * 512_000 / 6,
                        0.71 * 1e6 / 512_000,
                        "-50 -50 -40 50 50 40"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"primitives", "sheetMetal", "operations"})
    void theMeshIsClosedAndHasTheAnalyticVolume(String xml, double cubicMillimetres, double percent, String bounds) {
        Geometry geometry = Meshes.of(folder, xml, Detail.FINE);
        Mesh mesh = geometry.shapes().get(0).solid().mesh();

        assertThat(geometry.shapes()).hasSize(1);
        assertThat(Meshes.closedVolume(mesh) * 1e9).isCloseTo(cubicMillimetres, withinPercentage(percent));
        assertThat(mesh.volume() * 1e9).isCloseTo(cubicMillimetres, withinPercentage(percent));
        for (Bounds found : List.of(mesh.bounds(), geometry.bounds())) {
            assertThat(Stream.of(found.min(), found.max())
                            .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                            .map(metres -> metres * 1000)
                            .toArray())
                    .containsExactly(
                            Stream.of(bounds.split(" "))
                                    .mapToDouble(Double::parseDouble)
                                    .toArray(),
                            within(percent < 0.1 ? 0.001 : ONE_SIDE_SHORT));
        }
    }

    @Test
    void aResultHasNoMoreTrianglesThanItsFacesNeed() {
        String joined = of("union", CUBE, "<box x='50' dx='100' dy='100' dz='100'/>");

        assertThat(Meshes.of(folder, joined, Detail.FINE)
                        .shapes()
                        .get(0)
                        .solid()
                        .mesh()
                        .triangles())
                .hasSize(12);
    }

    @Test
    void partsThatOnlyTouchAndCavitiesAreShellsOfTheirOwn() {
        String hollow = of("difference", CUBE, "<box x='10' y='10' z='10' dx='50' dy='50' dz='50'/>");
        Mesh mesh = Meshes.of(
                        folder, of("union", hollow, "<box x='100' y='100' dx='10' dy='10' dz='100'/>"), Detail.FINE)
                .shapes()
                .get(0)
                .solid()
                .mesh();

        assertThat(mesh.shells())
                .map(shell -> Math.round(Meshes.closedVolume(shell) * 1e9))
                .containsExactlyInAnyOrder(1_000_000L, -125_000L, 10_000L);
    }
}

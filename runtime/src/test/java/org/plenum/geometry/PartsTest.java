package org.plenum.geometry;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.problem.InputException;

/** How a template's parts make a geometry, and what it refuses. */
class PartsTest {
    private static final String CUBE = "<box dx='10' dy='10' dz='10'/>";

    @TempDir
    Path folder;

    private Geometry geometry(String xml) {
        return Meshes.of(folder, xml, Detail.MEDIUM);
    }

    private static String millimetres(Vector point) {
        return Math.round(point.x() * 1000) + " " + Math.round(point.y() * 1000) + " " + Math.round(point.z() * 1000);
    }

    @Test
    void aComponentGivesItsNamePlaceAndColourToWhatItHolds() {
        Geometry boiler = geometry(
                CUBE + "<component name='Tank' x='Size' rotate='90' colour='#FF0000'>" + CUBE
                        + "<box colour='#0000FF' x='20' dx='1' dy='1' dz='1'/><port name='Drain' function='drain' x='30' direction='+x'/></component>");

        assertThat(boiler.shapes())
                .extracting(
                        Geometry.Shape::component,
                        shape -> shape.colour().map(Colour::red),
                        shape -> millimetres(shape.solid().frame().origin()))
                .containsExactly(
                        tuple(Optional.empty(), Optional.empty(), "0 0 0"),
                        tuple(Optional.of("Tank"), Optional.of(1.0), "100 0 0"),
                        tuple(Optional.of("Tank"), Optional.of(0.0), "100 20 0"));
        assertThat(millimetres(boiler.ports().get(0).frame().pointAt(0, 0, 0.005)))
                .isEqualTo("100 35 0");
    }

    @Test
    void repeatsStepAndTurnAndNumberTheirPorts() {
        Geometry star = geometry(
                "<define id='arm'><box x='50' dx='1' dy='1' dz='1'/><port name='Out' function='supply'/></define>"
                        + "<repeat count='Size / 25 - 1' stepZ='7' stepRotate='90'><instance of='arm'/></repeat>"
                        + "<repeat count='1' stepX='1 / (Size - 100)'>" + CUBE + "</repeat><repeat count='0'>" + CUBE
                        + "</repeat>");

        assertThat(star.shapes())
                .extracting(shape -> millimetres(shape.solid().frame().origin()))
                .containsExactly("50 0 0", "0 50 7", "-50 0 14", "0 0 0");
        assertThat(star.ports()).extracting(Port::name).containsExactly("Out 1", "Out 2", "Out 3");
    }

    @Test
    void aDirectionMayBeFormulas() {
        Frame frame = geometry("<box direction='0; Size; 0' xDirection='+z' dx='1' dy='1' dz='1'/>")
                .shapes()
                .get(0)
                .solid()
                .frame();

        assertThat(millimetres(frame.pointAt(0.001, 0.002, 0.003))).isEqualTo("2 3 1");
    }

    @ParameterizedTest
    @CsvSource({
        "coarse fine, COARSE, 1",
        "coarse fine, FINE, 2",
        "coarse fine, MEDIUM, 2",
        "medium fine, COARSE, 1",
        "coarse medium, FINE, 2"
    })
    void aLevelThatIsMissingGivesTheNearest(String levels, Detail detail, int shapes) {
        String[] two = levels.split(" ");
        String xml = "<component detail='" + two[0] + "'>" + CUBE + "</component><component detail='" + two[1] + "'>"
                + CUBE + CUBE + "</component>";

        assertThat(Meshes.of(folder, xml, detail).shapes()).hasSize(shapes);
    }

    @Test
    void withoutLevelsTheCoarseBodyIsTheBoxAroundIt() {
        Geometry coarse = Meshes.of(folder, CUBE + "<sphere z='50' diameter='20'/>", Detail.COARSE);

        assertThat(coarse.shapes())
                .singleElement()
                .satisfies(shape -> assertThat(Meshes.closedVolume(shape.solid().mesh()))
                        .isCloseTo(20 * 20 * 60e-9, within(1e-12)));
    }

    @Test
    void spacesAndSymbolsAreNoPartOfTheBody() {
        String spaces = Stream.of("overall", "operation", "access", "transport", "installation")
                .map(kind -> "<space kind='" + kind + "' y='10'><box dx='Size' dy='600' dz='2000'/></space>")
                .collect(joining());
        Geometry boiler = geometry(
                CUBE + spaces
                        + "<symbol x='Size' rotate='90'><rectangle dx='20' dy='10'/><line><point/><point x='20' y='10'/></line></symbol>");

        assertThat(millimetres(boiler.bounds().max())).isEqualTo("10 10 10");
        assertThat(boiler.clearances()).extracting(Clearance::kind).containsExactly(Clearance.Kind.values());
        assertThat(millimetres(boiler.clearances().get(2).solid().bounds().max()))
                .isEqualTo("100 610 2000");
        assertThat(boiler.symbol()).extracting(Outline::closed).containsExactly(true, false);
        assertThat(boiler.symbol().get(1).points()).map(PartsTest::millimetres).containsExactly("100 0 0", "90 20 0");
    }

    @Test
    void anOperandThatAProductLacksDropsOut() {
        String absent = "<box if='Size > 100' dx='5' dy='5' dz='5'/>";

        assertThat(geometry("<difference>" + CUBE + absent + "</difference><difference>" + absent + CUBE
                                + "</difference>")
                        .shapes())
                .extracting(Geometry.Shape::solid)
                .containsExactly(new Solid.Block(Frame.ORIGIN, 0.01, 0.01, 0.01));
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <box dx='Size - 100' dy='1' dz='1'/> | 'Size - 100' comes to 0, but a size must be above zero
            <sphere diameter='50 - Size'/> | '50 - Size' comes to -50
            <cone diameter='9' endDiameter='-Size' length='9'/> | '-Size' comes to -100, but a size cannot be negative
            <sphere diameter='SQRT(50 - Size)'/> | 'SQRT(50 - Size)' gives no dimension
            <sphere x='1 / (Size - 100)' diameter='1'/> | '1 / (Size - 100)' gives no dimension
            <sphere diameter='Size ** 9'/> | must be within 10 km
            <tube diameter='Size' wall='Size / 2' length='9'/> | 'Size / 2' comes to 50, but a wall so thick leaves no opening
            <bend diameter='Size' wall='1' radius='40'/> | the radius must be at least half the width
            <duct width='Size' wall='1' length='9'/> | give diameter for a round section
            <tee diameter='50' branchDiameter='Size' wall='1' length='300' branchLength='99'/> | the branch is too large
            <prism sides='Size / 40' diameter='9' length='9'/> | comes to 2.5, but it must be a whole number
            <extrusion length='1'><polygon><point/><point x='Size' y='9'/><point x='Size'/><point y='9'/></polygon></extrusion> | crosses itself at x = 50, y = 4.5 mm. It is (0, 0) (Size, 9)
            <extrusion length='1'><circle diameter='9'/><circle x='Size' diameter='2'/></extrusion> | a hole lies outside
            <extrusion length='1'><polygon><point/><point x='Size - 100'/></polygon></extrusion> | encloses no area
            <revolution><circle diameter='Size'/></revolution> | crosses its axis
            <difference><sphere diameter='9'/><halfSpace z='Size'/></difference> | this difference leaves nothing
            <halfSpace/> | a half-space can only stand in
            <sphere direction='Size - 100; 0; 0' diameter='1'/> | comes to no direction
            <sphere xDirection='-z' diameter='1'/> | must stand across it
            <sphere if='Size > 100' diameter='1'/> | none of the geometry's shapes applies
            <repeat count='999'><repeat count='999'><box dx='1' dy='1' dz='1'/></repeat></repeat> | more than 20000 parts
            <repeat count='999'><repeat count='999'><sphere diameter='1'/></repeat></repeat> | more than 5000000 triangles
            """)
    void anImpossibleShapeNamesTheProductAndTheFormula(String xml, String reason) {
        assertThatThrownBy(() -> geometry(xml))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("sketch.xml:1: for Thing 100, ")
                .hasMessageContaining(reason);
    }

    @ParameterizedTest(name = "{1}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <box dx='1' dy='1'/> | <box> needs the attribute dz
            <sphere diameter='1' length='2'/> | <sphere> has no attribute length
            <sphere diameter='Width'/> | no property 'Width'
            <sphere diameter='1' detail='high'/> | some of coarse, medium and fine
            <sphere diameter='1' direction='up'/> | 'up' is not a direction
            <instance of='leg'/> | there is no <define id=
            <define id='a'><instance of='a'/></define><instance of='a'/> | in a cycle
            <union><port name='P' function='supply'/></union> | holds only solids
            """)
    void aFaultyTemplateIsRefusedWhenItIsRead(String xml, String reason) {
        assertThatThrownBy(() -> geometry(xml))
                .hasMessageContaining("sketch.xml:1")
                .hasMessageContaining(reason)
                .hasMessageNotContaining("for Thing");
    }

    @Test
    void theManualsExampleHasItsCornerCutOff() throws IOException {
        String page = Files.readString(Path.of(System.getProperty("plenum.root"), "docs", "geometry.md"));
        Geometry boiler = geometry(page.substring(page.indexOf("<mounting"), page.indexOf("</geometry>")));

        assertThat(boiler.shapes()).hasSize(4);
        assertThat(Meshes.closedVolume(boiler.shapes().get(2).solid().mesh()))
                .isCloseTo(0.6 * (0.4 * 0.8 - 0.1 * 0.1 / 2), within(1e-9));
    }
}

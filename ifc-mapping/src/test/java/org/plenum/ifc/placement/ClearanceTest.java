package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plenum.Catalogues;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Models;

/** The room is 4 m along X and 3 m along Y, about the origin, and 2.5 m high. Its products are in serviced.xml. */
class ClearanceTest {
    private static final Catalogue SERVICED = Catalogues.read(Samples.RESOURCES.resolve("serviced.xml"));
    private static final String BOX = "#100=IFCEXTRUDEDAREASOLID(#101,#11,#12,2.5);";

    private final List<String> warnings = new ArrayList<>();
    private Model model = room("Body", BOX);

    @Test
    void aBoilerStandsAgainstTheWallWithItsSideClearanceInTheRoom() {
        // From 0.05 m left of it to the end of its clearance is 3.95 m, in the middle of 4 m.
        assertAt(place("Boiler", 700, 3300).rotation(0).apply(), -2 + 0.025 + 0.35, -1.45, 0);
    }

    @Test
    void aRefusalSaysByHowMuch() {
        assertThatThrownBy(place("Boiler", 700, 3600)::apply)
                .hasMessageContaining("4.25 m of free wall with its clearances, and the longest is 4 m, "
                        + "which is 0.25 m too short");
        assertThatThrownBy(place("Boiler", 3600, 100)::apply)
                .hasMessageContaining("reaches 4.15 m from the wall with its clearances, which is 0.15 m more");
        assertThatThrownBy(place("Island", 2800, 3000)::apply)
                .hasMessageContaining("it needs 3.6 m by 3.3 m with its clearances, which is 0.3 m more than is free");
    }

    @Test
    void aLaterProductStaysOutOfAClearanceEvenInAnotherRun() {
        place("Boiler", 2400, 100).position(0, -1.45, 0).apply();
        model = Samples.model(Samples.text(model));

        // The clearance cuts the opposite wall into two stretches of 1.7 m.
        assertThatThrownBy(radiator(1800).rotation(180)::apply).hasMessageContaining("the longest is 1.7 m");
        assertThat(Math.abs(
                        radiator(1600).rotation(180).apply().position().origin().x()))
                .isCloseTo(1.15, within(1e-6));
    }

    @Test
    void aClearanceStaysClearOfEarlierProducts() {
        place("Boiler", 1000, 100).position(0, 1.45, 0).rotation(180).apply();

        // Its origin can be from -1.65 m, at the corner, to -0.6 m, where its clearance meets the other.
        assertAt(place("Boiler", 2000, 2000).rotation(0).apply(), -1.125, -1.45, 0);
    }

    @Test
    void twoClearancesMayOverlap() {
        place("Boiler", 1800, 100).position(-1.6, 1.45, 0).rotation(180).apply();

        assertAt(place("Boiler", 1800, 3300).rotation(0).apply(), -1.625, -1.45, 0);
    }

    @Test
    void aFreeStandingProductLeavesTheMiddleForItsClearances() {
        assertAt(place("Island", 2500, 3400).rotation(0).apply(), -1.7, -1.5, 0);
    }

    @Test
    void aGivenPositionIsDoubtedIfItsClearanceLeavesTheRoom() {
        place("Island", 1200, 100).position(0, 0, 0).apply();

        assertThat(warnings).singleElement().asString().contains("clearance is not wholly inside Room");
    }

    @Test
    void aCeilingProductGoesUnderTheLevelPartOfARoof() {
        model = room("Body", """
                #102=IFCEXTRUDEDAREASOLID(#101,#11,#12,2.5);#103=IFCCARTESIANPOINT((0.,0.,2.5));
                #100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#102,#130);#130=IFCHALFSPACESOLID(#131,.F.);
                #131=IFCPLANE(#132);#132=IFCAXIS2PLACEMENT3D(#103,#133,$);#133=IFCDIRECTION((1.2,0.,1.));""");

        assertAt(place("Cassette", 100, 100).rotation(0).apply(), -1, -0.25, 2.3);
        assertThatThrownBy(radiator(800).rotation(90)::apply).hasMessageContaining("does not fit");
    }

    @Test
    void aSuspendedCeilingCountsEvenOverAMereFootprint() {
        model = room("FootPrint", """
                #100=IFCPOLYLINE((#110,#111,#112,#113,#110));
                #110=IFCCARTESIANPOINT((-2.,-1.5));#111=IFCCARTESIANPOINT((2.,-1.5));
                #112=IFCCARTESIANPOINT((2.,1.5));#113=IFCCARTESIANPOINT((-2.,1.5));""" + element("COVERING", "-2.,-1.5,2.2", "4.,3.,0.02"));

        assertAt(place("Cassette", 100, 100).rotation(0).apply(), 0, -0.25, 2);
    }

    @Test
    void aWallThatReachesIntoTheSpaceIsFollowedByItsFace() {
        model = room("Body", BOX + element("WALL", "-2.1,-1.6,0.", "4.2,0.2,2.5"));

        assertAt(radiator(1000).apply(), 0, -1.36, 0.15);
    }

    @Test
    void whatStandsOnTheStoreyIsInTheWayToo() {
        model = room("Body", BOX + element("SANITARYTERMINAL", "-2.,-1.5,0.", "2.,0.7,0.6") + """
                #40=IFCBUILDINGSTOREY('0storey000000000000000',$,'S',$,$,#13,$,$,$,$);
                #41=IFCRELAGGREGATES('0whole0000000000000000',$,$,$,#40,(#20));
                #42=IFCRELCONTAINEDINSPATIALSTRUCTURE('0in0000000000000000000',$,$,$,(#200),#40);""");

        assertAt(radiator(1000).rotation(0).apply(), 1, -1.46, 0.15);
    }

    private static Model room(String identifier, String shape) {
        return Samples.model(Models.text(
                Models.METRES, Models.room(identifier, 13) + "#101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,3.);" + shape));
    }

    private static String element(String type, String corner, String size) {
        return """
                #200=IFC%s('0thing0000000000000000',$,$,$,$,#13,#201,$,$);
                #201=IFCPRODUCTDEFINITIONSHAPE($,$,(#202));#202=IFCSHAPEREPRESENTATION($,'Box',$,(#203));
                #203=IFCBOUNDINGBOX(#204,%s);#204=IFCCARTESIANPOINT((%s));""".formatted(type, size, corner);
    }

    private PlaceProduct radiator(int length) {
        return model.place(Samples.radiator(length)).in(model.space("Room"));
    }

    private PlaceProduct place(String series, int front, int beside) {
        Product product = SERVICED.select()
                .with("Series", series)
                .with("Front", String.valueOf(front))
                .with("Beside", String.valueOf(beside))
                .product();
        return model.place(product).in(model.space("Room")).warningsTo(warnings::add);
    }

    private static void assertAt(PlacedProduct placed, double... expected) {
        Vector origin = placed.position().origin();
        assertThat(new double[] {origin.x(), origin.y(), origin.z()}).containsExactly(expected, within(1e-4));
    }
}

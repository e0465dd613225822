package org.plenum.ifc.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class OutlineTest {
    private static final String BOX = """
            #101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,3.);
            #102=IFCEXTRUDEDAREASOLID(#101,$,#12,2.5);""";
    private static final String CORNERS = """
            #110=IFCCARTESIANPOINT((0.,0.,0.));#111=IFCCARTESIANPOINT((4.,0.,0.));#112=IFCCARTESIANPOINT((0.,3.,0.));
            #113=IFCCARTESIANPOINT((0.,0.,2.5));#114=IFCPOLYLINE((#110,#111,#112,#110));
            #115=IFCCARTESIANPOINTLIST3D(((0.,0.,0.),(4.,0.,0.),(0.,3.,0.),(0.,0.,2.5)));
            #116=IFCPOLYLOOP((#110,#112,#111));#117=IFCFACEBOUND(#116,.T.);#118=IFCFACE((#117));
            #119=IFCPOLYLOOP((#111,#112,#113));#120=IFCFACEBOUND(#119,.T.);#121=IFCFACE((#120));
            #122=IFCCLOSEDSHELL((#118,#121));""";

    /** A half circle of radius 2 in 24 pieces has the area 24 * 2 * sin(7.5 degrees) = 6.265. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            12 | 2.5 | #100=IFCEXTRUDEDAREASOLID(#101,#11,#12,2.5);
            12 | 2.5 | #100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#102,#130);#130=IFCHALFSPACESOLID($,.T.);
            12 | 2.5 | #100=IFCBOUNDINGBOX(#10,4.,3.,2.5);
            12 | 2.5 | #100=IFCCSGSOLID(#130);#130=IFCBLOCK(#11,4.,3.,2.5);
            12.53 | 2.5 | #100=IFCRIGHTCIRCULARCYLINDER(#11,2.5,2.);
            6 | 2.5 | #100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#102,#130);#130=IFCHALFSPACESOLID(#131,.F.);\
                          #131=IFCPLANE(#132);#132=IFCAXIS2PLACEMENT3D(#10,#133,$);#133=IFCDIRECTION((1.,1.,0.));
            12 | 1 | #100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#102,#130);#130=IFCHALFSPACESOLID(#131,.T.);\
                          #131=IFCPLANE(#132);#132=IFCAXIS2PLACEMENT3D(#133,$,$);#133=IFCCARTESIANPOINT((0.,0.,1.5));
            12 | 2.5 | #100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#102,#130);#131=IFCPLANE(#132);\
                          #130=IFCPOLYGONALBOUNDEDHALFSPACE(#131,.F.,#11,#114);\
                          #132=IFCAXIS2PLACEMENT3D(#133,$,$);#133=IFCCARTESIANPOINT((0.,0.,1.5));
            6 | 2.5 | #100=IFCFACETEDBREP(#122);
            6 | 2.5 | #100=IFCFACEBASEDSURFACEMODEL((#122));
            6 | 2.5 | #100=IFCTRIANGULATEDFACESET(#115,$,$,((1,3,2),(2,3,4)),$);
            6 | 2.5 | #100=IFCPOLYGONALFACESET(#115,$,(#130,#131),(4,3,2,1));#130=IFCINDEXEDPOLYGONALFACE((4,3,2));\
                          #131=IFCINDEXEDPOLYGONALFACE((1,2,3));
            48 | 5   | #100=IFCMAPPEDITEM(#130,#131);#130=IFCREPRESENTATIONMAP(#11,#132);\
                          #131=IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,#10,2.,$);#132=IFCSHAPEREPRESENTATION($,$,$,(#102));
            72.32 | 2.5 | #100=IFCEXTRUDEDAREASOLID(#130,$,#12,2.5);#131=IFCCIRCLE(#11,5.);\
                          #130=IFCARBITRARYPROFILEDEFWITHVOIDS(.AREA.,$,#131,(#114));
            6.265 | 2.5 | #100=IFCEXTRUDEDAREASOLID(#130,$,#12,2.5);#130=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#131);\
                          #131=IFCINDEXEDPOLYCURVE(#132,(IFCARCINDEX((1,2,3)),IFCLINEINDEX((3,1))),$);\
                          #132=IFCCARTESIANPOINTLIST2D(((0.,0.),(2.,2.),(4.,0.)));
            6.265 | 2.5 | #100=IFCEXTRUDEDAREASOLID(#130,$,#12,2.5);#130=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#131);\
                          #131=IFCCOMPOSITECURVE((#132),.F.);#132=IFCCOMPOSITECURVESEGMENT(.CONTINUOUS.,.T.,#133);\
                          #133=IFCTRIMMEDCURVE(#134,(IFCPARAMETERVALUE(270.)),(IFCPARAMETERVALUE(90.)),.T.,.PARAMETER.);\
                          #134=IFCCIRCLE(#11,2.);
            """)
    void findsTheFloorOfEachKindOfShape(double area, double height, String shape) {
        Extent outline = outline("Body", 13, shape).orElseThrow();
        assertThat(outline.plan().getArea()).isCloseTo(area, within(0.01));
        assertThat(outline.top() - outline.bottom()).isCloseTo(height, within(1e-9));
    }

    @Test
    void aFootprintHasNoCeiling() {
        Extent outline =
                outline("FootPrint", 13, "#100=IFCGEOMETRICCURVESET((#114));").orElseThrow();
        assertThat(outline.plan().getArea()).isEqualTo(6);
        assertThat(outline.top()).isInfinite();
    }

    @Test
    void followsARotatedAndOffsetSite() {
        Extent outline = outline("Body", 134, """
                #100=IFCBOUNDINGBOX(#10,4.,3.,2.5);
                #130=IFCCARTESIANPOINT((100.,200.,7.));#131=IFCDIRECTION((0.,2.,0.));
                #132=IFCAXIS2PLACEMENT3D(#130,#12,#131);#133=IFCLOCALPLACEMENT($,#132);
                #134=IFCLOCALPLACEMENT(#133,#135);#135=IFCAXIS2PLACEMENT3D(#111,$,$);""").orElseThrow();
        assertThat(outline.plan().getEnvelopeInternal()).isEqualTo(new Envelope(97, 100, 204, 208));
        assertThat(outline.bottom()).isEqualTo(7);
    }

    /** The roof falls from 2.5 m at X = 0 to 0.5 m at X = 2. */
    @Test
    void aRoomIsLowerUnderItsRoof() {
        Building building = Models.building(Models.METRES, Models.room("Body", 13) + BOX + CORNERS + """
                #100=IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,#102,#130);#130=IFCHALFSPACESOLID(#131,.F.);
                #131=IFCPLANE(#132);#132=IFCAXIS2PLACEMENT3D(#113,#133,$);#133=IFCDIRECTION((1.,0.,1.));""");
        Room room = building.room(building.space("Room")).orElseThrow();

        assertThat(room.planUnder(0.4).getArea()).isCloseTo(12, within(0.01));
        assertThat(room.planUnder(1.5).getArea()).isCloseTo(9, within(0.01));
        assertThat(room.planUnder(2.6).getArea()).isZero();
        assertThat(room.ceilings()).singleElement().satisfies(level -> {
            assertThat(level.plan().getArea()).isCloseTo(6, within(0.01));
            assertThat(level.top()).isEqualTo(2.5);
        });
    }

    @Test
    void aShapeOfAnUnknownKindGivesNoOutline() {
        assertThat(outline("Body", 13, "#100=IFCSWEPTDISKSOLID(#114,2.,$,$,$);"))
                .isEmpty();
    }

    @Test
    void refusesCycles() {
        assertThatThrownBy(() -> outline("Body", 130, "#100=IFCSPHERE(#11,2.);#130=IFCLOCALPLACEMENT(#130,#11);"))
                .hasMessageContaining("#130 (IfcLocalPlacement) is placed relative to itself");
        assertThatThrownBy(() -> outline("Body", 13, "#100=IFCBOOLEANRESULT(.UNION.,#100,#100);"))
                .hasMessageContaining("#100 (IfcBooleanResult) is part of itself");
    }

    private static Optional<Extent> outline(String identifier, int placement, String shape) {
        String degrees =
                "#4=IFCCONVERSIONBASEDUNIT($,.PLANEANGLEUNIT.,'DEGREE',#5);#6=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);"
                        + "#5=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.0174532925199),#6);";
        Building building =
                Models.building(Models.METRES + degrees, Models.room(identifier, placement) + BOX + CORNERS + shape);
        return building.outline(building.space("Room"));
    }
}

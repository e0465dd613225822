package org.plenum.ifc.building;

import org.plenum.ifc.step.StepFiles;

/** Builds small models around a few records. #10 is the origin, #11 its axes, #12 the Z direction, #13 a placement. */
public final class Models {
    public static final String METRES = "#3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);";

    private Models() {}

    /** The units are those numbered 3 and 4. */
    public static String text(String units, String data) {
        return StepFiles.text("IFC4", """
                #1=IFCPROJECT('0project00000000000000',$,'P',$,$,$,$,$,#2);
                #2=IFCUNITASSIGNMENT((#3%s));
                #10=IFCCARTESIANPOINT((0.,0.,0.));
                #11=IFCAXIS2PLACEMENT3D(#10,$,$);
                #12=IFCDIRECTION((0.,0.,1.));
                #13=IFCLOCALPLACEMENT($,#11);
                %s
                %s""".formatted(units.contains("#4=") ? ",#4" : "", units, data));
    }

    /** A space called Room, whose shape is item #100, at the placement of that number. */
    public static String room(String identifier, int placement) {
        return """
                #20=IFCSPACE('0space0000000000000000',$,'Room',$,$,#%s,#21,$,$,$,$);
                #21=IFCPRODUCTDEFINITIONSHAPE($,$,(#22));
                #22=IFCSHAPEREPRESENTATION($,'%s',$,(#100));
                """.formatted(placement, identifier);
    }

    static Building building(String units, String data) {
        return new Building(StepFiles.read(text(units, data)));
    }
}

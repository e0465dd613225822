package org.plenum.ifc.authoring;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

/** Starts an IFC file that has nothing but its units: millimetres, radians, watts and degrees Celsius. */
public final class EmptyFile {
    private static final String TEXT = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('ViewDefinition [%s]'),'2;1');
            FILE_NAME('%s','%sT00:00:00',(''),(''),'Plenum','Plenum','');
            FILE_SCHEMA(('%s'));
            ENDSEC;
            DATA;
            #1=IFCUNITASSIGNMENT((#2,#3,#4,#5,#6,#7));
            #2=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #3=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
            #4=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);
            #5=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
            #6=IFCSIUNIT(*,.POWERUNIT.,$,.WATT.);
            #7=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
            ENDSEC;
            END-ISO-10303-21;
            """;

    private EmptyFile() {}

    public static StepFile of(IfcVersion version, String name, LocalDate date) {
        String text = TEXT.formatted(
                version.view(), StepValue.Text.of(Author.label(name)).encoded(), date, version.identifier());
        return StepFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.US_ASCII)), name);
    }
}

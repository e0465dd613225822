package org.plenum.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;

class StepFileTest {
    private static final String DATA = """
            /* a comment; with #9=X(); inside */
            #20 = ifcPolyline( ( #3, /* ) */ #1 ) ) ;
            #3=IFCCARTESIANPOINT((1.E3,-2.5e-1,
            0));#1=IFCCARTESIANPOINT((0.,0.,0.));
            #4=IFCMADEUP('?',#77);
            #5=(IFCA()IFCB(1));
            #6=IFCPROPERTYSINGLEVALUE('K\u00FCche',$,IFCBOOLEAN(.T.),$);""";

    @Test
    void readsFreelyLaidOutRecordsInAnyOrder() {
        StepFile file = StepFiles.of("IFC4", DATA);
        Entity point =
                file.all("IfcCurve").findFirst().orElseThrow().all("Points").get(0);
        assertThat(point.numbers(point.value("Coordinates"))).containsExactly(1000, -0.25, 0);
        assertThat(point.referrers("IfcPolyline", "Points"))
                .extracting(Entity::id)
                .containsExactly(20);
        assertThat(file.find(9)).isEmpty();
    }

    @Test
    void writesAnUntouchedFileBackByteForByte() {
        assertThat(StepFiles.written(StepFiles.of("IFC4", DATA))).isEqualTo(StepFiles.text("IFC4", DATA));
    }

    @Test
    void changesOnlyWhatWasEditedAndFillsNoDanglingReference() {
        StepFile file = StepFiles.read(StepFiles.text("IFC4", DATA).replace("\n", "\r\n"));
        Entity line = file.find(20).orElseThrow();
        assertThat(file.find(1).orElseThrow().referrers("IfcPolyline", "Points"))
                .containsExactly(line);
        Entity point = file.edit(() -> {
            file.find(6).orElseThrow().set("Description", "ö'");
            Entity added = file.add("IfcCartesianPoint").set("Coordinates", List.of(1, 1e-7, -0.0));
            line.append("Points", added);
            return added;
        });
        String expected = DATA.replace("#20 = ifcPolyline( ( #3, /* ) */ #1 ) ) ;", "#20=IFCPOLYLINE((#3,#1,#78));")
                        .replace("che',$", "che','\\X2\\00F6\\X0\\'''")
                + "\n#78=IFCCARTESIANPOINT((1.,1.0E-7,0.));";
        assertThat(StepFiles.written(file))
                .isEqualTo(StepFiles.text("IFC4", expected).replace("\n", "\r\n"));
        assertThat(point.referrers("IfcPolyline", "Points")).containsExactly(line);
    }

    @Test
    void forgetsAReferenceThatWasReplaced() {
        StepFile file = StepFiles.of("IFC4", DATA);
        Entity point = file.find(1).orElseThrow();
        Entity line = point.referrers("IfcPolyline", "Points").get(0);
        file.edit(() -> line.set("Points", List.of(file.find(3).orElseThrow())));
        assertThat(point.referrers("IfcPolyline", "Points")).isEmpty();
    }

    @Test
    void undoesAnEditThatFails() {
        StepFile file = StepFiles.of("IFC4", DATA);
        Entity line = file.find(20).orElseThrow();
        assertThatThrownBy(() -> file.edit(() -> line.append("Points", file.add("IfcCartesianPoint"))))
                .hasMessage("IfcCartesianPoint cannot be written without its Coordinates.");
        assertThat(line.all("Points")).hasSize(2);
        assertThat(StepFiles.written(file)).isEqualTo(StepFiles.text("IFC4", DATA));
    }

    @Test
    void writesDerivedAttributesAsStarsAndChecksLiterals() {
        StepFile file = StepFiles.of("IFC2X3", "");
        file.edit(() -> file.add("IfcSIUnit").set("UnitType", "POWERUNIT").set("Name", "WATT"));
        assertThat(StepFiles.written(file)).contains("#1=IFCSIUNIT(*,.POWERUNIT.,$,.WATT.);");
        assertThatThrownBy(() -> file.edit(() -> file.add("IfcSIUnit").set("Name", "WAT")))
                .hasMessageContainingAll("IfcSIUnit.Name cannot be WAT", "WATT");
    }

    @Test
    void refusesAFileThatIsCutOffAnywhere() {
        String text = StepFiles.text("IFC4", DATA);
        for (int length = "ISO-10303-21;".length(); length < text.lastIndexOf(';'); length++) {
            String cut = text.substring(0, length);
            assertThatThrownBy(() -> StepFiles.read(cut), cut).isInstanceOf(InputException.class);
        }
        assertThatThrownBy(() -> StepFiles.read(text.substring(0, text.indexOf("-2.5"))))
                .hasMessageStartingWith("m.ifc:10: the file is cut off in #3.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            "#1=IFCA(1)~#2=IFCA(2);"       | m.ifc:8: the file is broken in #1: expected ';' but found '#'
            "#1=IFCA((1);~#2=IFCA(2);"     | m.ifc:8: the file is broken in #1: expected a value or ')' but found ';'
            "#1=IFCA('a);"                 | m.ifc:8: the file is broken in #1: a string is never closed
            "#1=IFCA(1);~#1=IFCA(2);"      | m.ifc:9: #1 is defined a second time
            "#1=IFCA(1);~<<<<<<< HEAD"     | m.ifc:9: the file is broken: expected an entity or a keyword but found '<'
            "#99999999999=IFCA(1);"        | m.ifc:8: the file is broken: an entity's number is above the limit
            """)
    void refusesBrokenRecordsWithTheirLine(String data, String message) {
        assertThatThrownBy(() -> StepFiles.of("IFC4", data.replace('~', '\n'))).hasMessageStartingWith(message);
    }

    @Test
    void namesAFaultyEntityOnlyWhenItIsRead() {
        StepFile file = StepFiles.of(
                "IFC4",
                "#1=IFCPOLYLINE((#5));\n#2=IFCDIRECTION((1.#INF));\n#3=IFCPOLYLINE" + "(".repeat(99) + ")".repeat(99)
                        + ";");
        assertThatThrownBy(() -> file.find(1).orElseThrow().all("Points"))
                .hasMessage("m.ifc:8: #1 (IfcPolyline) refers to #5, which is not in the file.");
        assertThatThrownBy(() -> file.find(2).orElseThrow().value("DirectionRatios"))
                .hasMessageStartingWith("m.ifc:9: #2 (IfcDirection) is broken");
        assertThatThrownBy(() -> file.find(3).orElseThrow().all("Points")).hasMessageContaining("nested deeper");
    }

    @Test
    void namesWhatItDoesNotRead() {
        assertThatThrownBy(() -> StepFiles.of("IFC2X2_FINAL", "")).hasMessageContaining("its schema is IFC2X2_FINAL");
        assertThatThrownBy(() -> StepFiles.read("<?xml version='1.0'?><ifcXML/>"))
                .hasMessageContaining("ifcXML");
        assertThatThrownBy(() -> StepFiles.read("")).hasMessageContaining("is empty");
        assertThatThrownBy(() -> StepFiles.read("Room;Load")).hasMessageContaining("is not an IFC file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsWhatAnEditorSavedWithAByteOrderMark(String charset) {
        byte[] bytes = ("\uFEFF" + StepFiles.text("IFC4X3_ADD2", DATA)).getBytes(Charset.forName(charset));
        StepFile file = StepFile.read(new ByteArrayInputStream(bytes), "m.ifc");
        assertThat(file.version()).isEqualTo(IfcVersion.IFC4X3);
        assertThat(file.find(6).orElseThrow().text("Name")).isEqualTo("Küche");
    }
}

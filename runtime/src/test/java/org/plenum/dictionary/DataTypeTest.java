package org.plenum.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Sketch;
import org.plenum.catalogue.Product;
import org.plenum.units.Unit;

/** The data types of ISO/IEC Guide 77-2, and blocks (ISO 16757-1, 3.2 and 9.1). */
class DataTypeTest {
    private static final String TYPES = """
            <type id='Size' unit='mm' min='0' otherUnits='in'/>
            <type id='Grade'><code value='A'/><code value='B'/></type>
            <type id='Triple' type='real' collection='array' most='3'/>
            <class id='Glue'><property id='Brand'/></class>
            <class id='Layer'>
              <property id='Thickness' type='Size'/><property id='Glue' block='Glue'/><property id='Damp' role='bss' unit='%'/>
            </class>
            """.replace('\n', ' ');

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            type='boolean'                          ; <values P='yes'/>          ; Flag    ; {P=true}
            type='string'                           ; <values P='007'/>          ; Text    ; {P=007}
            type='integer'                          ; <values P='-7'/>           ; Whole   ; {P=-7}
            type='integer' unit='mm'                ; <values P='1.2 m'/>        ; Whole   ; {P=1200 mm}
            type='integer' unit='EUR'               ; <values P='12 EUR'/>       ; Whole   ; {P=12 EUR}
            type='real'                             ; <values P='0,25'/>         ; Measure ; {P=0.25}
            unit='kPa'                              ; <values P='1 bar'/>        ; Measure ; {P=100 kPa}
            unit='CHF'                              ; <values P='9.95'/>         ; Measure ; {P=9.95 CHF}
            type='file'                             ; <values P='sketch.xml'/>   ; Text    ; {P=sketch.xml}
            type='Grade'                            ; <values P='b'/>            ; Text    ; {P=B}
            type='Size' unit='cm' max='9'           ; <values P='1 in'/>         ; Measure ; {P=2.54 cm}
            type='Triple'                           ; <values P='1|1|2'/>        ; Many    ; {P.1=1, P.2=1, P.3=2}
            type='Size' collection='list'           ; <values P='2 cm | 1'/>     ; Many    ; {P.1=20 mm, P.2=1 mm}
            collection='list'                       ; <values P=''/>             ; Many    ; {}
            type='Grade' collection='set'           ; <values P='B|A'/>          ; Many    ; {P.1=B, P.2=A}
            type='Grade' collection='bag'           ; <values P='A|A'/>          ; Many    ; {P.1=A, P.2=A}
            block='Layer'                           ; <block property='P' thickness='3'/> ; Block ; {P.Thickness=3 mm}
            unit='V' levels='minimum nominal typical maximum' ; <block property='P' maximum='253' minimum='207' nominal='230' typical='232'/> ; Block ; {P.minimum=207 V, P.nominal=230 V, P.typical=232 V, P.maximum=253 V}
            """)
    void everyTypeTakesItsValues(String type, String data, String kind, String leaves) {
        Value value =
                product("<property id='P' " + type + "/>", data).value("P").orElseThrow();
        assertThat(value.getClass().getSimpleName()).isEqualTo(kind);
        assertThat(value.leaves("P")).hasToString(leaves);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            type='boolean'                    ; <values P='maybe'/>      ; neither true nor false
            type='integer'                    ; <values P='1.5'/>        ; not a whole number
            type='integer'                    ; <values P='9007199254740993'/> ; too large for a whole number
            unit='EUR'                        ; <values P='1 USD'/>      ; cannot be converted to EUR
            type='Size'                       ; <values P='-1'/>         ; outside the range, which is at least 0 mm
            type='Size' min='-5'              ; <values P='-1'/>         ; outside the range, which is at least 0 mm
            type='Grade'                      ; <values P='C'/>          ; not one of its codes: A, B
            type='Triple'                     ; <values P='1|2'/>        ; takes exactly 3 values, not 2
            collection='list' least='2'       ; <values P='a'/>          ; takes at least 2 values
            type='Size' collection='set'      ; <values P='10|1 cm'/>    ; no value may come twice
            unit='V' levels='minimum maximum' ; <block property='P' minimum='2' maximum='1'/> ; below its minimum or above its maximum
            unit='V' levels='minimum maximum' ; <block property='P' nominal='2'/> ; P has no member 'nominal'
            block='Layer'                     ; <values P='3'/>          ; P has members
            block='Layer'                     ; <block property='P' Damp='3'/> ; P.Damp is a bss property, to which a block gives no value
            block='Layer'                     ; <block property='P' Thickness='3' thickness='4'/> ; has a value here already
            block='Layer'                     ; <block property='P'/><block property='P'/> ; not multi-valued
            block='Layer' collection='list' most='1' ; <block property='P'/><block property='P'/> ; takes at most 1 values
            type='Size'                       ; <block property='P'/>    ; P is not a block
            """)
    void aValueThatBreaksItsTypeIsRefusedAtItsLine(String type, String data, String message) {
        assertThatThrownBy(() -> product("<property id='P' " + type + "/>", "\n" + data))
                .hasMessageContainingAll("sketch.xml:2", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            type='Sise'                     ; there is no type 'Sise'
            type='string' unit='mm'         ; only a number has a unit
            type='Size' unit='kg'           ; kg cannot be converted to mm
            unit='mm' otherUnits='kg'       ; kg cannot be converted to mm
            unit='furlong'                  ; 'furlong' is not a unit
            min='2' max='1'                 ; the minimum 2 is above the maximum 1
            levels='minimum'                ; levels belong to a number
            collection='array'              ; an array has a fixed length
            type='Triple' collection='list' ; a collection cannot hold collections
            most='3'                        ; least and most belong to a collection
            block='Thing'                   ; class Thing builds on itself
            """)
    void aFaultyTypeIsRefused(String type, String message) {
        assertThatThrownBy(() -> product("<property id='P' " + type + "/>", "")).hasMessageContaining(message);
    }

    @Test
    void anIntegerMayBeCoded() {
        String coded =
                "<property id='P' type='integer'><code value='1'><name>single-phase</name></code><code value='3'/></property>";
        Product product = product(coded, "<values P='3'/>");
        assertThat(product.value("P")).contains(new Value.Whole(3, Unit.NONE));
        assertThat(product.series().option("P", "1").name().in("en")).isEqualTo("single-phase");
        assertThatThrownBy(() -> product(coded, "<values P='2'/>")).hasMessageContaining("not one of its codes: 1, 3");
    }

    @Test
    void codesCloseTheValuesOfASelectionProperty() {
        String grade = "<property id='P' role='selection' type='Grade'/>";
        assertThatThrownBy(() -> product(grade, "<selection><choose property='P' values='A | C'/></selection>"))
                .hasMessageContaining("'C' is not one of its codes");
    }

    @Test
    void aDuctHoldsTheLayerBlockTwiceAndDottedPathsReachIntoIt() {
        Product duct = product("""
                <property id='Layers' block='Layer' collection='list'/>
                <property id='Wall' unit='mm'/><property id='Brand'/>
                """, """
                <block property='Layers' Thickness='0.6'/>
                <block property='Layers' Thickness='3 cm'><block property='Glue' Brand='Firm'/></block>
                <library>
                  real function Total ()
                    integer i
                    Total = 0
                    do i = 1, GET_COUNT('Layers')
                      Total = Total + GET_REAL_VALUE('Layers', i, 'Thickness')
                    end do
                  end function Total
                </library>
                <formula property='Wall'>Total()</formula>
                <formula property='Brand'>GET_STRING_VALUE('Layers.2.Glue.Brand')</formula>
                """);
        assertThat(duct.value("Layers").orElseThrow().leaves("Layers"))
                .hasToString("{Layers.1.Thickness=0.6 mm, Layers.2.Thickness=30 mm, Layers.2.Glue.Brand=Firm}");
        assertThat(duct.value("Wall").orElseThrow()).hasToString("30.6 mm");
        assertThat(duct.value("Brand")).contains(new Value.Text("Firm"));
    }

    @Test
    void aNominalValueSelectsAndTheTrueValueCalculates() {
        Product pipe =
                product("<property id='DN' role='selection' type='integer'/><property id='Bore' unit='mm'/>", """
                <selection><choose property='DN' values='15 | 20' default='20'/></selection>
                <when DN='15'><values Bore='16.1'/></when><when DN='20'><values Bore='21.7'/></when>
                """);
        assertThat(pipe.value("Bore").orElseThrow()).hasToString("21.7 mm");
        assertThat(pipe.productClass().properties())
                .extracting(property -> property.identity().guid())
                .hasSize(2)
                .doesNotHaveDuplicates();
    }

    private Product product(String properties, String data) {
        return Sketch.read(
                        folder,
                        TYPES + "<class id='Thing'>" + properties + "</class><series id='S' class='Thing'>" + data
                                + "</series>")
                .select()
                .product();
    }
}

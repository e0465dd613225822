package org.plenum.ifc.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildingTest {
    private static final String SPACES = """
            #20=IFCSPACE('1aaaaaaaaaaaaaaaaaaaaa',$,'A1',$,$,$,$,'Kitchen',$,$,$);
            #21=IFCSPACE('1Aaaaaaaaaaaaaaaaaaaaa',$,'B1',$,$,$,$,'Kitchen',$,$,$);
            #22=IFCSPACE('1ccccccccccccccccccccc',$,'B2',$,$,$,$,'B\\X2\\00FC\\X0\\ro',$,$,$);
            #30=IFCRELDEFINESBYPROPERTIES('1r',$,$,$,(#22),#31);
            #31=IFCPROPERTYSET('1s',$,'Loads',$,(#32));""";

    private final Building building = Models.building(Models.METRES, SPACES);

    @ParameterizedTest
    @CsvSource({"1Aaaaaaaaaaaaaaaaaaaaa, B1", "' a1 ', A1", "BÜRO, B2", "b1 kitchen, B1"})
    void findsASpaceByAnyOfItsNames(String given, String name) {
        assertThat(building.space(given).name()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource({"Bu\\X2\\0308\\X0\\ro 1", "B\\X\\FCro\\X\\A01\\X\\A0"})
    void findsASpaceWhoseNameLooksTheSame(String written) {
        Building model = Models.building(Models.METRES, SPACES.replace("'A1'", "'" + written + "'"));
        assertThat(model.space("Büro 1").globalId()).isEqualTo("1aaaaaaaaaaaaaaaaaaaaa");
    }

    @Test
    void offersCandidates() {
        assertThatThrownBy(() -> building.space("Kitchen"))
                .hasMessageContainingAll("2 spaces", "A1 Kitchen (1aaaaaaaaaaaaaaaaaaaaa)", "B1 Kitchen");
        assertThatThrownBy(() -> building.space("Cellar"))
                .hasMessage("m.ifc: there is no space 'Cellar'. There are A1 Kitchen, B1 Kitchen, B2 Büro.");
        assertThatThrownBy(() -> building.storey("1")).hasMessageContaining("The model has no storeys.");
    }

    @Test
    void readsFeet() {
        String feet =
                "#3=IFCCONVERSIONBASEDUNIT($,.LENGTHUNIT.,'FOOT',#5);#6=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);"
                        + "#5=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(304.8),#6);";
        assertThat(Models.building(feet, "").units().metresPerUnit()).isCloseTo(0.3048, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1500 | W    | IFCPOWERMEASURE(1.5),$                    | #4=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.);
            1500 | W    | IFCPOWERMEASURE(1.5),#5                   | #5=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.);
            1.5  | W    | IFCPOWERMEASURE(1.5),$                    | #4=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.PASCAL.);
            20   | °C   | IFCTHERMODYNAMICTEMPERATUREMEASURE(293.15),$ | /* none */
            20   | °C   | IFCTHERMODYNAMICTEMPERATUREMEASURE(68.),$ | \
                          #4=IFCCONVERSIONBASEDUNIT($,.THERMODYNAMICTEMPERATUREUNIT.,'Fahrenheit',$);
            7.2  | m3/h | IFCVOLUMETRICFLOWRATEMEASURE(2.),$        | #4=IFCDERIVEDUNIT((#5,#6),.VOLUMETRICFLOWRATEUNIT.,$);\
                          #5=IFCDERIVEDUNITELEMENT(#7,1);#6=IFCDERIVEDUNITELEMENT(#8,-1);\
                          #7=IFCSIUNIT(*,.VOLUMEUNIT.,.DECI.,.CUBIC_METRE.);#8=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);
            """)
    void readsAQuantityInWhateverUnitHolds(double expected, String unit, String value, String units) {
        Building model =
                Models.building(Models.METRES + units, SPACES + "#32=IFCPROPERTYSINGLEVALUE('Load',$," + value + ");");
        assertThat(model.space("B2").quantity("Loads", "Load").orElseThrow().valueIn(unit))
                .isCloseTo(expected, within(1e-9));
        assertThat(model.space("A1").quantity("Loads", "Load")).isEmpty();
    }
}

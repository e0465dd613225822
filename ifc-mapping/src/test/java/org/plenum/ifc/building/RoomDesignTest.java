package org.plenum.ifc.building;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.step.StepFile;
import org.plenum.units.Quantity;

class RoomDesignTest {
    private static final String KILOWATTS = "#4=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.);";

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            800 | Pset_SpaceThermalDesign | SINGLEVALUE('TotalHeatLoss',$,IFCPOWERMEASURE(800.),$) | ""
            800 | Pset_SpaceThermalDesign | SINGLEVALUE('TotalHeatLoss',$,IFCPOWERMEASURE(0.8),$) | \
                  #4=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.);
            800 | Pset_SpaceThermalDesign | SINGLEVALUE('TotalHeatLoss',$,IFCPOWERMEASURE(800.),$) | \
                  #4=IFCSIUNIT(*,.POWERUNIT.,.MILLI.,.METRE.);
            800 | Pset_SpaceThermalLoad | BOUNDEDVALUE('TotalSensibleLoad',$,IFCPOWERMEASURE(1500.),IFCPOWERMEASURE(-800.),$,$) | ""
                | Pset_SpaceThermalLoad | BOUNDEDVALUE('TotalSensibleLoad',$,IFCPOWERMEASURE(1500.),$,$,$) | ""
                | Pset_SpaceThermalDesign | SINGLEVALUE('TotalHeatLoss',$,$,$) | ""
            """)
    void readsTheLoad(Double watts, String set, String property, String unit) {
        assertThat(design(unit, set, property).heatLoss().map(Quantity::value)).isEqualTo(Optional.ofNullable(watts));
    }

    @ParameterizedTest
    @CsvSource({
        "Pset_SpaceThermalDesign, HeatingDryBulb, KELVIN, 294.15, 21, 0",
        "Pset_SpaceHVACDesign, TemperatureSetPoint, DEGREE_CELSIUS, 21., 21, 0",
        "Pset_SpaceHVACDesign, TemperatureWinterMin, KELVIN, 21., 21, 1",
        "Pset_SpaceThermalDesign, HeatingDryBulb, DEGREE_CELSIUS, 294.15, 21, 1",
        "Pset_SpaceThermalDesign, HeatingDryBulb, KELVIN, 0., , 0"
    })
    void readsTheTemperatureInTheOnlyUnitThatCanBeMeant(
            String set, String name, String unit, String number, Double celsius, int doubts) {
        RoomDesign design = design(
                "#4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,." + unit + ".);",
                set,
                "SINGLEVALUE('" + name + "',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(" + number + "),$)");

        assertThat(design.temperature(warnings::add).map(Quantity::value)).isEqualTo(Optional.ofNullable(celsius));
        assertThat(warnings).hasSize(doubts);
    }

    @Test
    void refusesALoadWhoseUnitNobodyKnows() {
        assertThatThrownBy(
                        design(KILOWATTS, "Pset_SpaceThermalDesign", "SINGLEVALUE('TotalHeatLoss',$,IFCREAL(8.),$)")
                                ::heatLoss)
                .hasMessageContaining("does not give TotalHeatLoss as a measure");
    }

    @Test
    void seesAnEditAndItsUndoing() {
        Building building =
                building("", "Pset_SpaceThermalDesign", "SINGLEVALUE('TotalHeatLoss',$,IFCPOWERMEASURE(800.),$)");
        StepFile file = building.file();
        Space room = building.space("Room");
        Supplier<List<Object>> read = () -> List.of(
                building.design(room).heatLoss().map(Quantity::value),
                building.properties(room, "Pset_SpaceThermalDesign").keySet());
        List<Object> before = List.of(Optional.of(800.0), Set.of("TotalHeatLoss"));
        assertThat(read.get()).isEqualTo(before);

        List<Object> edited = file.trial(() -> {
            file.find(32).orElseThrow().set("Name", "Other");
            return read.get();
        });

        assertThat(edited).containsExactly(Optional.empty(), Set.of("Other"));
        assertThat(read.get()).isEqualTo(before);
    }

    @Test
    void tellsEachReaderOfADoubt() {
        RoomDesign design = design(
                "#4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);",
                "Pset_SpaceThermalDesign",
                "SINGLEVALUE('HeatingDryBulb',$,IFCTHERMODYNAMICTEMPERATUREMEASURE(21.),$)");

        design.temperature(unheard -> {});
        design.temperature(warnings::add);

        assertThat(warnings).singleElement().asString().contains("is taken to be in °C");
    }

    private static RoomDesign design(String unit, String set, String property) {
        Building building = building(unit, set, property);
        return building.design(building.space("Room"));
    }

    private static Building building(String unit, String set, String property) {
        return Models.building(Models.METRES + unit, Models.room("Body", 13) + """
                #30=IFCRELDEFINESBYPROPERTIES('0link00000000000000000',$,$,$,(#20),#31);
                #31=IFCPROPERTYSET('0set000000000000000000',$,'%s',$,(#32));
                #32=IFCPROPERTY%s;""".formatted(set, property));
    }
}

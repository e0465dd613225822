package org.plenum.ifc.authoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Solid;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.Models;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepFiles;
import org.plenum.units.Quantity;

class AuthoringTest {

    /** The pair is from IfcOpenShell's guid.compress. */
    @Test
    void compressesAUuidAsOtherToolsDo() {
        assertThat(Author.compressed(UUID.fromString("f70dd363-bfe3-495d-84a0-2c02dcb7d4d2")))
                .isEqualTo("3t3TDZl_D9NOIWB0BSjzJI");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1500 | W    | IFCPOWERMEASURE(1.5),$)                     | #4=IFCSIUNIT(*,.POWERUNIT.,.KILO.,.WATT.);
            1500 | W    | IFCPOWERMEASURE(1500.),#                    | /* none */
            2    | kg   | IFCMASSMEASURE(2000.),$)                    | #4=IFCSIUNIT(*,.MASSUNIT.,$,.GRAM.);
            55   | °C   | IFCTHERMODYNAMICTEMPERATUREMEASURE(328.15),$) | #4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
            10   | K    | IFCTHERMODYNAMICTEMPERATUREMEASURE(10.),#   | #4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
            36   | kg/h | IFCMASSFLOWRATEMEASURE(0.01),#              | /* none */
            36   | m3/h | IFCVOLUMETRICFLOWRATEMEASURE(0.01),#        | #4=IFCDERIVEDUNIT((#5,#6),.VOLUMETRICFLOWRATEUNIT.,$);\
                          #5=IFCDERIVEDUNITELEMENT(#3,1);#6=IFCDERIVEDUNITELEMENT(#8,-1);#8=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);
            """)
    void writesAMeasureInTheModelsUnitUnlessThatIsMissingOrWrong(
            double value, String unit, String record, String units) {
        StepFile file = StepFiles.read(Models.text(Models.METRES + units, ""));
        Building building = new Building(file);
        Quantity quantity = Quantity.of(value, unit);
        String type = Measure.ofUnit(quantity.unit()).orElseThrow().type();
        Entity property = file.edit(() -> new PropertyWriter(building).single("P", type, new Value.Measure(quantity)));
        assertThat(StepFiles.written(file)).contains("IFCPROPERTYSINGLEVALUE('P',$," + record);
        assertThat(building.units().quantity(property).orElseThrow().valueIn(unit))
                .isCloseTo(value, within(1e-9));
    }

    @Test
    void makesTheContextsOnlyWhereAModelHasNone() {
        StepFile file = StepFiles.read(Models.text(Models.METRES, ""));
        Building building = new Building(file);
        var box = List.of(
                new Geometry.Shape(new Solid.Block(ShapeWriter.ORIGIN, 1, 1, 1), Optional.empty(), Optional.empty()));
        Entity first = file.edit(() -> new ShapeWriter(building).body(box)).get("ContextOfItems");
        Entity second = file.edit(() -> new ShapeWriter(building).body(box)).get("ContextOfItems");
        assertThat(second).isEqualTo(first);
        assertThat(first.text("ContextIdentifier")).isEqualTo("Body");
        assertThat(building.project().all("RepresentationContexts")).containsExactly(first.get("ParentContext"));
    }
}

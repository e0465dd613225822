package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.StepFiles;
import org.plenum.problem.InputException;

class RemoveTest {
    @ParameterizedTest
    @EnumSource
    void placingAndRemovingGivesBackEveryByte(IfcVersion version) {
        Model house = Samples.house(version);
        heat(house, "Kitchen").with("AngleValve").with("Screws").apply();
        house.place(Samples.assorted("Tank", 2000)).in(house.space("Study")).apply();
        Model later = Samples.model(Samples.text(house));

        for (Model model : List.of(house, later)) {
            assertThat(model.remove("panel radiator 1").parts()).hasSize(5);
            model.remove("Tank 1");

            assertThat(Samples.text(model)).isEqualTo(SampleHouse.text(version));
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatAnotherProductSharesStays(IfcVersion version) {
        Model house = Samples.house(version);
        heat(house, "Kitchen").apply();
        String alone = Samples.text(house);
        String second = heat(house, "Study").apply().globalId();
        Model later = Samples.model(Samples.text(house));

        later.remove(second);

        assertThat(Samples.text(later)).isEqualTo(alone);
    }

    @ParameterizedTest
    @EnumSource
    void aProductPlacedAfterARemovalRefersToNothingThatIsGone(IfcVersion version) {
        Model house = Samples.house(version);
        house.remove(heat(house, "Kitchen").apply().globalId());

        heat(house, "Kitchen").apply();

        Samples.assertSound(house);
        assertThat(Samples.model(Samples.text(house)).products())
                .singleElement()
                .returns(Optional.of("Heating"), PlacedProduct::system);
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3, 0", "IFC4, 1"})
    void anotherToolsSystemGoesOnlyWhereAnEmptyOneIsInvalid(IfcVersion version, int systems) {
        Model house = Samples.house(version);
        heat(house, "Kitchen").apply();
        Model later = Samples.model(Samples.text(house).replace("'Added by Plenum'", "$"));

        later.remove("Panel radiator 1");

        assertThat(StepFiles.read(Samples.text(later)).all("IfcSystem")).hasSize(systems);
        Samples.assertSound(later);
    }

    @Test
    void aRemovalThatFailsHalfWayChangesNothing() {
        Model house = Samples.house();
        heat(house, "Kitchen").apply();
        int port = StepFiles.read(Samples.text(house))
                .all("IfcDistributionPort")
                .findFirst()
                .orElseThrow()
                .id();
        String text =
                Samples.text(house).replace("ENDSEC;\nEND-ISO", "#9000=VENDORNOTE(#" + port + ");\nENDSEC;\nEND-ISO");
        Model later = Samples.model(text);

        assertThatThrownBy(() -> later.remove("Panel radiator 1"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("#9000", "cannot be removed");

        assertThat(Samples.text(later)).isEqualTo(text);
        assertThat(later.products().get(0).accessories()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Radiator 3   | There are
            Twin         | 2 elements are called
            Kitchen wall | is an IfcWall
            """)
    void aNameThatMeansNoOneProductIsRefused(String name, String problem) {
        Model house = Samples.house();
        heat(house, "Kitchen").apply();
        heat(house, "Study").apply();
        Model later = Samples.model(Samples.text(house).replaceAll("'Panel radiator \\d'", "'Twin'"));

        assertThatThrownBy(() -> later.remove(name))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }

    private static PlaceProduct heat(Model house, String room) {
        return house.place(Samples.radiator(1600))
                .in(house.space(room))
                .inSystem("Heating")
                .at(Samples.DESIGN);
    }
}

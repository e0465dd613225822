package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.catalogue.Product;
import org.plenum.function.Requirement;
import org.plenum.geometry.Frame;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.StepFiles;

class ReplaceTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void aLongerRadiatorTakesOverAllThatWasNotSaid(IfcVersion version) {
        Model house = Samples.house(version);
        PlacedProduct old = house.place(Samples.radiator(800))
                .in(house.space("Kitchen"))
                .inSystem("Heating")
                .at(Samples.DESIGN)
                .sizedFor(List.of(Requirement.parse("HeatOutput>=200 W")))
                .keyed("row 7")
                .with("VentKey", 3)
                .apply();
        Model later = Samples.model(Samples.text(house));

        later.replace(old.name(), Samples.radiator(1600))
                .warningsTo(warnings::add)
                .apply();

        PlacedProduct now = only(later);
        assertThat(now)
                .usingRecursiveComparison()
                .comparingOnlyFields("globalId", "name", "system", "key")
                .isEqualTo(old);
        assertThat(now.requirements()).isEqualTo(old.requirements());
        Samples.assertAt(now.position(), 8.3, 0.04, 0.15);
        assertThat(now.performance().quantity("HeatOutput").valueIn("W")).isCloseTo(469.4, within(0.05));
        assertThat(now.accessories())
                .extracting(PlacedAccessory::path, PlacedAccessory::quantity)
                .containsExactly(tuple("VentKey", 3L), tuple("WallBracket", 1L), tuple("WallBracket", 1L));
        Samples.assertAt(now.accessories().get(1).position(), 7.6, 0, 0.15);
        assertThat(StepFiles.read(Samples.text(later)).all("IfcSpaceHeaterType"))
                .hasSize(1);
        assertThat(warnings).isEmpty();
        Samples.assertSound(later);
    }

    /** The old body is 0.8 x 0.1 m, from 0.1 m up, 0.05 m off the kitchen's east wall, with its middle at Y 2.4. */
    @ParameterizedTest
    @EnumSource
    void anotherToolsHeaterBecomesARadiatorWithItsBackToTheWallAndItsPipesJoined(IfcVersion version) {
        Model model = Samples.model(Foreign.heaterWithPipes(version));
        String globalId = Foreign.named(model, "Heater").text("GlobalId");

        model.replace("Heater", Samples.radiator(1600))
                .warningsTo(warnings::add)
                .apply();

        PlacedProduct now = only(model);
        assertThat(now.globalId()).isEqualTo(globalId);
        assertThat(now.system()).contains("Old circuit");
        assertThat(now.rotation()).isEqualTo(90);
        Samples.assertAt(now.position(), 10.45, 2.4, 0.1);
        assertThat(Foreign.named(model, "Heater").type().name())
                .isEqualTo(version == IfcVersion.IFC2X3 ? "IfcEnergyConversionDevice" : "IfcSpaceHeater");
        assertThat(Foreign.joints(model))
                .containsExactlyInAnyOrder("Flow pipe:End > Heater:Supply", "Heater:Return > Return pipe:End");
        assertThat(PropertySets.find(Foreign.named(model, "Heater"), "Notes")).containsKey("Checked");
        assertThat(PropertySets.find(Foreign.named(model, "Heater"), "Pset_Warranty"))
                .isEmpty();
        assertThat(PropertySets.find(Foreign.named(model, "Flow pipe"), "Pset_Warranty"))
                .isNotEmpty();
        assertThat(warnings)
                .hasSize(3)
                .anyMatch(warning -> warning.contains("not kept: Pset_Warranty"))
                .anyMatch(warning -> warning.contains("Heater:Supply is joined to Flow pipe:End, which ends 0.4"));
        Samples.assertSound(model);
    }

    @Test
    void aValveTakesOverTheSupplyPipeAndGivesItBack() {
        Model model = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));

        model.replace("Heater", Samples.radiator(800))
                .with("StraightValve")
                .warningsTo(warnings::add)
                .apply();
        assertThat(Foreign.joints(model))
                .containsExactlyInAnyOrder(
                        "Flow pipe:End > Thermostatic radiator valve 1:Inlet",
                        "Thermostatic radiator valve 1:Outlet > Heater:Supply",
                        "Heater:Return > Return pipe:End");

        model.replace("Heater", Samples.radiator(800))
                .withoutChosenAccessories()
                .warningsTo(warnings::add)
                .apply();
        assertThat(Foreign.joints(model))
                .containsExactlyInAnyOrder("Flow pipe:End > Heater:Supply", "Heater:Return > Return pipe:End");
        Samples.assertSound(model);
    }

    @Test
    void aProductWithoutSuchPortsSaysWhichPipesAreNowOpen() {
        Model model = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));

        model.replace("Heater", Samples.assorted("Diffuser", 600))
                .warningsTo(warnings::add)
                .apply();

        assertThat(Foreign.joints(model)).isEmpty();
        assertThat(String.join(" ", warnings)).contains("Flow pipe:End is now open", "Return pipe:End is now open");
        Samples.assertSound(model);
    }

    @Test
    void aPumpIsLaidAlongThePipesThatItJoins() {
        Model model = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));
        Product pump = Samples.catalogue("pumps.xml").article("CP-4100");

        Frame position =
                model.replace("Heater", pump).warningsTo(warnings::add).apply().position();

        // The old inlet is at Y 2.0 and the outlet at Y 2.8; the pump's medium runs along its Z axis.
        assertThat(position.zAxis().y()).isCloseTo(1, within(1e-9));
        assertThat(Foreign.joints(model))
                .containsExactlyInAnyOrder("Flow pipe:End > Heater:Inlet", "Heater:Outlet > Return pipe:End");
    }

    @Test
    void givenARoomItFindsASpotAndARefusalLeavesTheOldOne() {
        Model house = Samples.house();
        house.place(Samples.radiator(800))
                .in(house.space("Kitchen"))
                .inSystem("A")
                .apply();
        String before = Samples.text(house);

        assertThatThrownBy(house.replace("Panel radiator 1", Samples.assorted("Tank", 2800))
                        .in(house.space("Study"))::apply)
                .hasMessageContaining("too tall");
        assertThat(Samples.text(house)).isEqualTo(before);

        house.replace("Panel radiator 1", Samples.radiator(1000))
                .in(house.space("Kitchen"))
                .inSystem("B")
                .warningsTo(warnings::add)
                .apply();
        Samples.assertAt(only(house).position(), 8.3, 0.04, 0.15);
        assertThat(StepFiles.read(Samples.text(house)).all("IfcSystem").map(system -> system.text("Name")))
                .containsExactly("B");
    }

    private static PlacedProduct only(Model model) {
        List<PlacedProduct> products = Samples.model(Samples.text(model)).products();
        assertThat(products).hasSize(1);
        return products.get(0);
    }
}

package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.schema.IfcVersion;

class MoveTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void withoutItsCatalogueARadiatorFindsTheWindowOfAnotherRoom(IfcVersion version) {
        Model later = Samples.model(Samples.text(heated(version)));

        later.move("Panel radiator 1").to(later.space("Study")).apply();

        PlacedProduct now = Samples.model(Samples.text(later)).products().get(0);
        assertThat(now.space().orElseThrow().longName()).isEqualTo("Study");
        assertThat(now.rotation()).isEqualTo(180);
        Samples.assertAt(now.position(), 5.95, 9.46, 0.15);
        Samples.assertAt(now.accessories().get(0).position(), 6.25, 9.5, 0.15);
        assertThat(Foreign.position(later, "Supply").x()).isCloseTo(6.35, within(1e-6));
        Samples.assertSound(later);
    }

    @Test
    void itDoesNotStandInItsOwnWay() {
        Model house = heated(IfcVersion.IFC4);

        Moved moved = house.move("Panel radiator 1").to(house.space("Kitchen")).apply();

        Samples.assertAt(moved.position(), 8.3, 0.04, 0.15);
    }

    @Test
    void aPositionKeepsTheRotationAndARotationThePosition() {
        Model house = heated(IfcVersion.IFC4);

        Samples.assertAt(house.move("Panel radiator 1").rotation(30).apply().position(), 8.3, 0.04, 0.15);
        Moved moved = house.move("Panel radiator 1")
                .position(2, 2, 0.5)
                .warningsTo(warnings::add)
                .apply();

        assertThat(moved.rotation()).isEqualTo(30);
        Samples.assertAt(house.products().get(0).position(), 2, 2, 0.5);
        assertThat(warnings).singleElement().asString().contains("not wholly inside 02 Kitchen");
    }

    @Test
    void aPipeThatIsPlacedRelativeToItStaysBehindAndIsPointedOut() {
        Model model = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));
        Vector pipe = Foreign.position(model, "Flow pipe");

        model.move("Heater").position(9.35, 2.8, 0.1).warningsTo(warnings::add).apply();

        assertThat(Foreign.position(model, "Flow pipe")).isEqualTo(pipe);
        assertThat(Foreign.position(model, "In").x()).isCloseTo(9.4, within(1e-6));
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("which ends 1 m from it"));
        Samples.assertSound(model);
    }

    @Test
    void whatCannotBeMovedSoIsRefused() {
        Model foreign = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));
        Model house = heated(IfcVersion.IFC4);

        assertThatThrownBy(foreign.move("Heater").to(foreign.space("Study"))::apply)
                .hasMessageContaining("Give it a position");
        assertThatThrownBy(house.move("Wall bracket 1").rotation(5)::apply)
                .hasMessageContaining("is an accessory of Panel radiator 1");
        assertThatThrownBy(house.move("Panel radiator 1")::apply).hasMessageContaining("say where");
    }

    private static Model heated(IfcVersion version) {
        Model house = Samples.house(version);
        house.place(Samples.radiator(800)).in(house.space("Kitchen")).apply();
        return house;
    }
}

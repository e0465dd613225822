package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.ifc.placement.Samples.assorted;
import static org.plenum.ifc.placement.Samples.radiator;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Models;
import org.plenum.problem.InputException;

/** The expected positions are worked out from the plan in SampleHouse. */
class PositionTest {
    private final List<String> warnings = new ArrayList<>();
    private Model model = Samples.house();

    @ParameterizedTest
    @CsvSource({"Living room, 1.9, 0.04, 0", "Kitchen, 8.3, 0.04, 0", "Bedroom, 2.1, 9.46, 180", "Hall, 10.46, 5.27, 90"
    })
    void aRadiatorGoesUnderTheWindow(String room, double x, double y, double rotation) {
        assertAt(place(radiator(800), room).apply(), x, y, 0.15, rotation);
        assertThat(warnings).isEmpty();
    }

    @Test
    void oneTooLongForTheWindowsWallGoesBetweenTheDoors() {
        assertAt(place(radiator(1600), "Hall").apply(), (2.1 + 6.6) / 2, 4.66, 0.15, 0);
    }

    @Test
    void aRotationChoosesTheWall() {
        assertAt(place(radiator(1600), "Kitchen").rotation(-90).apply(), 6.16, 2.25, 0.15, 270);
        assertThatThrownBy(place(radiator(1600), "Kitchen").rotation(45)::apply)
                .hasMessageContaining("no wall runs at that rotation");
    }

    @Test
    void productsKeepClearOfEachOtherUntilTheRoomIsFull() {
        assertThat(List.of(
                        place(radiator(3000), "Bathroom").apply(),
                        place(radiator(3000), "Bathroom").apply()))
                .extracting(PlacedProduct::rotation)
                .containsExactlyInAnyOrder(90.0, 270.0);

        // Only the north wall is left whole.
        assertThatThrownBy(place(radiator(3000), "Bathroom")::apply)
                .isInstanceOf(InputException.class)
                .hasMessageContaining(
                        "does not fit in 06 Bathroom: it needs 3.1 m of free wall, and the longest is 2.78 m");
    }

    @Test
    void floorAndCeilingProductsGoInTheMiddle() {
        assertAt(place(assorted("Tank", 2000), "Living room").apply(), 3, 2.25, 0, null);
        PlacedProduct diffuser =
                place(assorted("Diffuser", 600), "Living room").rotation(0).apply();

        assertAt(diffuser, 3 - 0.3, 2.25 - 0.3, 2.6 - 0.2, 0);
    }

    @Test
    void aProductTallerThanTheRoomIsRefusedWithTheExcess() {
        assertThatThrownBy(place(assorted("Tank", 2800), "Kitchen")::apply)
                .hasMessageContaining("it is 0.2 m too tall");
    }

    @Test
    void aGivenPositionIsTakenAndDoubtedOnlyOutsideTheRoom() {
        assertAt(
                place(radiator(800), "Kitchen").position(8, 2, 0.5).rotation(30).apply(), 8, 2, 0.5, 30);
        assertThat(warnings).isEmpty();

        assertAt(place(radiator(800), "Kitchen").position(1, 2, 0.5).apply(), 1, 2, 0.5, 0);
        assertThat(warnings).singleElement().asString().contains("not wholly inside 02 Kitchen", "X 6.12 m to 10.5 m");
    }

    @Test
    void onAStoreyAProductStandsAtTheOriginWithAWarning() {
        PlacedProduct placed = model.place(radiator(800))
                .in(model.storey("ground floor"))
                .warningsTo(warnings::add)
                .apply();

        assertAt(placed, 0, 0, 0.15, 0);
        assertThat(placed.space()).isEmpty();
        assertThat(warnings).singleElement().asString().contains("Ground floor has no outline");
    }

    /** The room is 4 m by 1 m about (100, 200, 3), with its long side along Y. */
    @Test
    void aRoomWithoutWallsIsFollowedThroughItsPlacement() {
        model = Samples.model(Models.text(Models.METRES, Models.room("Body", 33) + """
                #30=IFCCARTESIANPOINT((100.,200.,3.));
                #31=IFCDIRECTION((0.,1.,0.));
                #32=IFCAXIS2PLACEMENT3D(#30,#12,#31);
                #33=IFCLOCALPLACEMENT($,#32);
                #100=IFCEXTRUDEDAREASOLID(#101,#11,#12,2.5);
                #101=IFCRECTANGLEPROFILEDEF(.AREA.,$,$,4.,1.);"""));

        assertAt(place(radiator(1600), "Room").rotation(90).apply(), 100.46, 200, 3.15, 90);
        assertAt(place(radiator(400), "Room").position(100, 199, 1).apply(), 100, 199, 4, 0);
    }

    private PlaceProduct place(Product product, String room) {
        return model.place(product).in(model.space(room)).warningsTo(warnings::add);
    }

    /** Checks what the written model says, not what placing returned. */
    private void assertAt(PlacedProduct placed, double x, double y, double z, Number rotation) {
        PlacedProduct read = Samples.model(Samples.text(model)).products().stream()
                .filter(product -> product.globalId().equals(placed.globalId()))
                .findFirst()
                .orElseThrow();
        Vector origin = read.position().origin();
        assertThat(new double[] {origin.x(), origin.y(), origin.z()})
                .containsExactly(new double[] {x, y, z}, within(1e-6));
        if (rotation != null) {
            assertThat(read.rotation()).isEqualTo(rotation.doubleValue());
        }
    }
}

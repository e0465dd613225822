package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;

class AccessoriesTest {
    @ParameterizedTest
    @EnumSource
    void aComposedProductIsAnAssemblyOfItsPartsEachWithItsOwnTree(IfcVersion version) {
        Model house = Samples.house(version);
        house.place(Samples.composed("Unit"))
                .in(house.space("Kitchen"))
                .position(8, 2, 0)
                .rotation(90)
                .apply();

        List<PlacedProduct> products = Samples.model(Samples.text(house)).products();

        assertThat(products).hasSize(1);
        List<PlacedAccessory> parts = products.get(0).accessories();
        assertThat(parts)
                .extracting(PlacedAccessory::path)
                .containsExactly("Bolt", "Section", "Section", "Section/Mat", "Section/Mat");
        Samples.assertAt(parts.get(2).position(), 8, 2.5, 0);
        Samples.assertAt(parts.get(4).position(), 8, 2.6, 0.05);
        assertThat(lines(products.get(0)))
                .containsExactly("8 B-8 Example Fixings in 1", "2 S-500 Example Air in 2", "2 M-1 Example Air in 2");
        Entity unit = Foreign.named(house, "Unit 1");
        assertThat(unit.find("Representation")).isEmpty();
        assertThat(unit.referrers("IfcRelAggregates", "RelatingObject").get(0).all("RelatedObjects"))
                .hasSize(3);
        assertThat(Foreign.joints(house)).containsExactly("Section 1:Out > Section 2:In");
        Samples.assertSound(house);
    }

    @Test
    void anAssemblyFindsRoomForAllItsPartsAndTakesThemAlong() {
        Model house = Samples.house();
        house.place(Samples.composed("Unit")).in(house.space("Kitchen")).apply();

        house.move("Unit 1").to(house.space("Study")).apply();

        // The study spans X 4.32 to 7.6 and Y 6.04 to 9.5.
        assertThat(List.of(Foreign.position(house, "Section 1"), Foreign.position(house, "Section 2")))
                .allMatch(origin -> origin.x() > 4.32 && origin.x() < 7.6 && origin.y() > 6.04 && origin.y() < 9.5);
        house.remove("Unit 1");
        assertThat(Samples.text(house)).isEqualTo(SampleHouse.text(IfcVersion.IFC4));
    }

    @Test
    void aValveSitsOnTheSupplyPortAndTheBillNeedsNoCatalogue() {
        Model house = Samples.house();
        PlacedProduct placed = house.place(Samples.radiator(1700))
                .in(house.space("Kitchen"))
                .with("StraightValve")
                .with("Screws")
                .apply();

        assertThat(Foreign.position(house, "Outlet")
                        .minus(Foreign.position(house, "Supply"))
                        .length())
                .isLessThan(1e-6);
        assertThat(lines(Samples.model(Samples.text(house)).products().get(0)))
                .isEqualTo(lines(placed))
                .hasSize(5)
                .contains(
                        "3 WB-300 Example Heating in 3",
                        "1 RS-300-1700 Example Heating in 1",
                        "24 SC-10 Example Heating in 3");
    }

    @Test
    void aChoiceLeftOpenIsAWarningAndOneTooManyARefusal() {
        Model house = Samples.house();
        List<String> warnings = new ArrayList<>();
        Supplier<PlaceProduct> shielded = () ->
                house.place(Samples.radiator(800)).in(house.space("Kitchen")).warningsTo(warnings::add);

        assertThatThrownBy(shielded.get().with("Clips").with("Screws")::apply).hasMessageContaining("at most 1");
        shielded.get().with("Shield").apply();

        assertThat(warnings).singleElement().asString().contains("Shield/Fasteners needs 1 of");
    }

    private static List<String> lines(PlacedProduct placed) {
        return placed.billOfMaterials().lines().stream()
                .map(line -> line.quantity() + " "
                        + line.article().orElseThrow().number() + " " + line.manufacturer() + " in " + line.packs())
                .toList();
    }
}

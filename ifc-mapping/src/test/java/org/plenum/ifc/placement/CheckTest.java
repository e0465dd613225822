package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.check.ModelFinding;
import org.plenum.ifc.check.Rule;
import org.plenum.ifc.schema.IfcVersion;

/**
 * It stands beside the samples that it uses. The kitchen spans X 6.12 to 10.5 and Y 0 to 4.5, and is 2.6 m high. The
 * radiators are 61 mm deep and 300 high, and the section is 500 x 400 x 600 with 700 free before it.
 */
class CheckTest {
    private Model model = Samples.house();

    @ParameterizedTest
    @EnumSource
    void whatPlenumHasPositionedIsCleanThoughNoPipeIsModelled(IfcVersion version) {
        model = Samples.house(version);
        model.spaces()
                .forEach(room -> model.place(Samples.radiator(800))
                        .in(room)
                        .inSystem("Heating")
                        .with("AngleValve")
                        .apply());
        model.place(Samples.composed("Unit")).in(model.space("Living room")).apply();

        assertThat(found()).isEmpty();
        assertThat(model.check().withAllOpenPorts().run().findings())
                .extracting(ModelFinding::rule)
                .containsOnly(Rule.OPEN_PORT)
                .hasSize(6 * 2 + 2);
    }

    @Test
    void productsCollideOnceWhereTheyOverlapAndNotWhereTheyTouch() {
        put(Samples.radiator(800), 8, 2, 0.2);
        put(Samples.radiator(800), 8.8, 2, 0.2);
        put(Samples.radiator(800), 8, 2, 0.5);
        assertThat(found()).isEmpty();

        put(Samples.radiator(800), 7.23, 2, 0.1);

        assertThat(found()).containsExactly("collision: Panel radiator 1 collides with Panel radiator 4, by 30 mm.");
    }

    @Test
    void aRoundTankLeavesTheCornersOfItsBoxFree() {
        put(Samples.assorted("Tank", 2000), 8, 2, 0);
        put(Samples.radiator(400), 8.52, 2.32, 0.2);
        assertThat(found()).isEmpty();

        model.move("Panel radiator 1").position(8.52, 2, 0.2).apply();
        assertThat(found()).singleElement().asString().startsWith("collision: Panel radiator 1 collides with Tank 1");
    }

    @Test
    void aRadiatorInTheWallIsAlsoOutsideItsRoom() {
        put(Samples.radiator(800), 10.12, 2, 0.2);

        assertThat(found())
                .containsExactly(
                        "wall-collision: Panel radiator 1 collides with East wall, by 20 mm.",
                        "outside-room: Panel radiator 1 is not inside 02 Kitchen: it reaches 20 mm beyond the room's edge.");
    }

    @Test
    void anOpeningMakesRoomUnlessADoorFillsIt() {
        model.place(Samples.radiator(400))
                .in(model.storeys().get(0))
                .position(7.05, 4.53, 1)
                .apply();
        assertThat(found()).singleElement().asString().contains("collides with Hall wall south");

        model = Samples.model(Samples.text(model).replaceAll("(?m)^#\\d+=IFCRELFILLSELEMENT.*\n", ""));
        assertThat(found()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2.35, 50 mm above the ceiling", "-0.1, 100 mm below the floor"})
    void aRoomEndsAtItsFloorAndItsCeiling(double height, String excess) {
        put(Samples.radiator(800), 8, 2, height);

        assertThat(found())
                .singleElement()
                .asString()
                .startsWith("outside-room")
                .contains(excess);
    }

    @Test
    void anAccessSpaceIsBlockedByProductsAndWallsButATransportSpaceIsNot() {
        put(Samples.composed("Section"), 8, 3.5, 0);
        put(Samples.radiator(400), 8.25, 4.2, 0.2);
        put(Samples.radiator(400), 8.25, 3.3, 0.2);

        assertThat(found())
                .containsExactly(
                        "blocked-clearance: The access space of Section 1 is blocked by Panel radiator 1, by 61 mm.",
                        "blocked-clearance: The access space of Section 1 is blocked by Hall wall south, by 100 mm.");
    }

    @Test
    void withoutWallsTheRoomsEdgeBlocksAnAccessSpace() {
        model = Samples.model(SampleHouse.text(IfcVersion.IFC4).replace("=IFCWALL(", "=IFCRAILING("));
        put(Samples.composed("Section"), 8, 3.5, 0);

        assertThat(found())
                .singleElement()
                .asString()
                .startsWith("blocked-clearance")
                .contains("100 mm beyond");
    }

    @Test
    void aPortIsOpenOnceItsProductIsJoinedInThatMedium() {
        model.place(Samples.catalogue("boilers.xml").select().with("Size", "15").product())
                .in(model.space("Kitchen"))
                .apply();
        model.place(Samples.radiator(800)).in(model.space("Study")).apply();
        String text = Samples.text(model).replaceAll("('Size',[^,]*,IFC\\w+\\()[\\d.]+", "$115.");
        model = Samples.model(text);
        model.connect("Boiler 1:Supply", "Panel radiator 1:Supply", warning -> {});

        assertThat(found())
                .containsExactly(
                        "open-port: Boiler 1:Return is joined to nothing.",
                        "open-port: Panel radiator 1:Return is joined to nothing.");

        model = Samples.model(Samples.text(model).replace(".SINK.", ".SOURCE."));
        assertThat(found())
                .filteredOn(finding -> finding.startsWith("port-mismatch"))
                .singleElement()
                .asString()
                .contains("Boiler 1:Supply is joined to Panel radiator 1:Supply", "both are outlets");
    }

    @Test
    void pipeworkInItsSystemMakesAPortOpenAndAnotherToolsHeaterIsInTheWay() {
        model = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));
        model.place(Samples.radiator(400))
                .in(model.space("Kitchen"))
                .position(10.19, 2.4, 0.1)
                .inSystem("Old circuit")
                .apply();

        assertThat(found())
                .containsExactly(
                        "collision: Panel radiator 1 collides with Heater, by 40 mm.",
                        "open-port: Panel radiator 1:Supply is joined to nothing.",
                        "open-port: Panel radiator 1:Return is joined to nothing.");
    }

    @Test
    void aPipeThatNoLongerReachesIsReported() {
        model = Samples.model(Foreign.heaterWithPipes(IfcVersion.IFC4));
        model.replace("Heater", Samples.radiator(1600))
                .warningsTo(warning -> {})
                .apply();

        assertThat(found()).hasSize(2).allMatch(finding -> finding.startsWith("port-gap: Heater:"));
    }

    @Test
    void accessoriesBreakTheirRulesWhenAChoiceIsOpenOrAPieceIsGone() {
        model.place(Samples.radiator(800))
                .in(model.space("Kitchen"))
                .with("Shield")
                .with("VentKey")
                .warningsTo(warning -> {})
                .apply();
        assertThat(found()).singleElement().asString().contains("accessory-rule", "Shield/Fasteners needs 1 of");

        model.remove("Radiation shield 1");
        model.remove("Vent key 1");
        assertThat(found()).isEmpty();

        model.remove("Wall bracket 1");
        assertThat(found()).singleElement().asString().endsWith("it needs 2 of WallBracket, but has 1.");

        model.remove("Wall bracket 2");
        assertThat(found())
                .singleElement()
                .asString()
                .endsWith("Fixing needs 1 of its members, but has lost WallBracket.");
    }

    @Test
    void aModelOfFormatOneIsCheckedByItsShapes() throws IOException {
        model = Samples.model(Files.readString(Samples.RESOURCES.resolve("stored-form-1.ifc")));
        assertThat(model.check().run().products()).isEqualTo(2);
        assertThat(found()).isEmpty();

        Vector tank = model.products().get(1).position().origin();
        model.move("Panel radiator 1").position(tank.x(), tank.y(), 0.5).apply();

        assertThat(found()).singleElement().asString().contains("collides with Tank 1");
    }

    private void put(Product product, double x, double y, double z) {
        model.place(product)
                .in(model.space("Kitchen"))
                .position(x, y, z)
                .warningsTo(warning -> {})
                .apply();
    }

    private List<String> found() {
        return Samples.model(Samples.text(model)).check().run().findings().stream()
                .map(finding -> finding.rule() + ": " + finding.message())
                .toList();
    }
}

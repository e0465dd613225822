package org.plenum.ifc.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.plenum.ifc.schedule.ScheduleResult.Change.ADDED;
import static org.plenum.ifc.schedule.ScheduleResult.Change.UNCHANGED;
import static org.plenum.ifc.schedule.ScheduleResult.Change.UPDATED;
import static org.plenum.ifc.schedule.Tables.articles;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.placement.PlacedAccessory;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.problem.InputException;

/** Lengths are worked out from 551 W/m for type 11 at height 300, and rooms from the plan in SampleHouse. */
class PlaceScheduleTest {
    private Tables tables;
    private Model model = Tables.model(Tables.HOUSE);

    @BeforeEach
    void begin(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @Test
    void aRowGivesAProductOrALoadOrLeavesThatToItsRoom() {
        ScheduleResult result = apply("""
                Radiators, second draft;;;;;
                Raum;Heizlast [kW];Anzahl;Article;Length [m];Area
                Kitchen;;;;;19,7
                1;1,2;2;;;27
                Hall;;;PR-22-600-500-WS;;13,7
                Study;-;;;1,5;11,3
                Bedroom;0;;;;14,5
                Total;1,2;;;;86,2
                """);

        // The kitchen loses 880 W, and 1.6 m give 881.6 W. Of 600 W each, 1.1 m give 606.1 W.
        assertThat(articles(result))
                .containsExactly(
                        "PR-11-300-1600-WS",
                        "PR-11-300-1100-WS",
                        "PR-11-300-1100-WS",
                        "PR-22-600-500-WS",
                        "PR-11-300-1500-WS");
        assertThat(result.lines()).extracting(line -> line.row().line()).containsExactly(3, 4, 4, 5, 6);
        assertThat(result.lines().get(1).product().requirements()).hasToString("[HeatOutput >= 600 W]");
        assertThat(result.lines().get(3).product().state().values()).containsEntry("RoomTemperature", "18 °C");
        assertThat(tables.warnings)
                .satisfiesExactly(
                        first -> assertThat(first).contains("rooms.csv:2:6: the column 'Area' is not used"),
                        second -> assertThat(second).contains("rooms.csv:8: this row is taken for a sum"));
    }

    @Test
    void columnsGiveTheStateTheSystemTheCatalogueAndThePosition() {
        ScheduleResult result = apply("""
                Room,Storey,Catalogue,Length,Supply temperature [degF],return_temperature,System,X [mm],Y,Z,Rotation,Accessories
                Kitchen,,,1600,131,45,Low,8000,2,0.5,30,"AngleValve, VentKey=2"
                ,Ground floor,%s,400,,,,1000,1,0,,
                """.formatted(Tables.CATALOGUES.resolve("radiators.xml")));

        PlacedProduct kitchen = result.lines().get(0).product();
        assertThat(kitchen.performance().quantity("HeatOutput").value()).isCloseTo(469.4, within(0.05));
        assertThat(kitchen.system()).contains("Low");
        assertThat(kitchen.position().origin()).isEqualTo(new Vector(8, 2, 0.5));
        assertThat(kitchen.rotation()).isEqualTo(30);
        assertThat(kitchen.accessories()).extracting(PlacedAccessory::path).contains("AngleValve", "VentKey");
        assertThat(result.lines().get(1).product().space()).isEmpty();
    }

    /** The bathroom's south wall is 2.78 m long and has its door, and 1650 W fit best with 3 m at height 300. */
    @Test
    void theBestFitGivesWayToOneThatHasRoom() {
        String table = "Room,Load,Height,Rotation,RoomTemperature\nBathroom,1650,<=400,%d,20";

        assertThat(articles(apply(table.formatted(90)))).containsExactly("PR-11-300-3000-WS");
        // 2.4 m at 694 W/m give 1666 W.
        assertThat(articles(apply(table.formatted(180)))).containsExactly("PR-11-400-2400-WS");
    }

    /** At height 900, 0.6 m give 796 W, but reach above the sill. At height 500, 1 m gives 829 W, and 1.2 m at 400 833 W. */
    @Test
    void oneThatGoesUnderTheWindowComesFirst() {
        ScheduleResult result = apply("Room,Load,Height\nKitchen,790,>=400");

        assertThat(articles(result)).containsExactly("PR-11-500-1000-WS");
        assertThat(result.lines().get(0).product().position().origin().x()).isCloseTo(8.3, within(1e-6));
    }

    @Test
    void allBadRowsAreReportedTogetherAndNothingChanges() {
        assertThatThrownBy(() -> apply("""
                        Room,Load,Length,Count,X,PressureLoss
                        Study,400,,,,
                        Kichen,500,,,,
                        Hall,lots,,,,
                        Hall,90000,,,,
                        Bathroom,,3000,3,,
                        Bedroom,,450,,,
                        Bedroom,500,,1.5,,
                        Bedroom,500,,,2,
                        Bedroom,-5,,,,
                        Bedroom,500,,,,20
                        Kitchen,,,,,
                        Kitchen,,,,,
                        ,500,,,,
                        ,600,,,,
                        """))
                .isInstanceOf(InputException.class)
                .satisfies(refusal -> assertThat(refusal.getSuppressed()).hasSize(12))
                .hasMessageContainingAll(
                        "12 rows cannot be placed",
                        "rooms.csv:3: m.ifc: there is no space 'Kichen'",
                        "rooms.csv:4:2: Load: 'lots' is not a number",
                        "rooms.csv:5: no product meets HeatOutput >= 90000 W",
                        "rooms.csv:6: Panel radiator type 11, 300 x 3000 does not fit in 06 Bathroom: "
                                + "there is room for 2 of 3",
                        "rooms.csv:7: ",
                        "rooms.csv:8:4: a count is a whole number",
                        "rooms.csv:9: a position needs X, Y and Z",
                        "rooms.csv:10:2: a heat load cannot be negative",
                        "rooms.csv:11:6: PressureLoss cannot be chosen",
                        "rooms.csv:13: row 12 covers the load of 02 Kitchen",
                        "rooms.csv:14: the row names no room. Likewise row 15.");

        assertThat(Tables.text(model)).isEqualTo(Tables.HOUSE);
        assertThat(apply("Room\nStudy").lines().get(0).product().name()).isEqualTo("Panel radiator 1");
    }

    @Test
    void wholeNumbersMayComeWithDecimals() {
        assertThat(articles(apply("Room,Type,Length,Count\n2.0,22.0,800.0,1.0")))
                .containsExactly("PR-22-300-800-WS");
    }

    @Test
    void aDefaultThatNoProductKnowsIsRefused() {
        assertThatThrownBy(tables.of(model, "Room\nStudy").choosing("Hight", "600")::apply)
                .hasMessageContainingAll("no property 'Hight'", "Height");
    }

    @Test
    void theSameInputGivesTheSameFileAndASecondRunChangesNothing() {
        String table = "Room,Count,System\nKitchen,2,Heating\nBathroom,,heating\nKitchen,0,\n";
        apply(table);
        String once = Tables.text(model);
        model = Tables.model(Tables.HOUSE);
        apply(table);
        assertThat(Tables.text(model)).isEqualTo(once);

        model = Tables.model(once);

        assertThat(apply(table).count(UNCHANGED)).isEqualTo(3);
        assertThat(Tables.text(model)).isEqualTo(once);
    }

    @Test
    void aChangedScheduleUpdatesAddsAndRemoves() {
        List<ScheduleResult.Line> first = apply("Room,Load,Count\nKitchen,800,2\nStudy,400,\nHall,300,\nBedroom,500,")
                .lines();
        model = Tables.model(Tables.text(model));

        ScheduleResult second = apply("Room,Load,Count\nStudy,410,\nKitchen,800,1\nBedroom,0,\nLiving room,700,");

        assertThat(second.lines()).extracting(ScheduleResult.Line::change).containsExactly(UPDATED, UPDATED, ADDED);
        assertThat(articles(second)).containsExactly("PR-11-300-800-WS", "PR-11-300-1500-WS", "PR-11-300-1300-WS");
        assertThat(second.lines().get(1).product().globalId())
                .isEqualTo(first.get(0).product().globalId());
        assertThat(second.removed())
                .extracting(PlacedProduct::name)
                .containsExactly("Panel radiator 2", "Panel radiator 5");
        assertThat(model.products()).hasSize(4);
        assertThat(tables.warnings).singleElement().asString().contains("Panel radiator 4, whose room or key no row");
    }

    @Test
    void aProductThatSomeoneMovedStaysThereAndAKeyFollowsItsRow() {
        String id =
                apply("Key,Room,Load\nH1,Kitchen,500").lines().get(0).product().globalId();
        model.move(id).position(8, 2, 0.3).apply();

        assertThat(apply("Key,Room,Load\nH1,Kitchen,510")
                        .lines()
                        .get(0)
                        .product()
                        .position()
                        .origin())
                .isEqualTo(new Vector(8, 2, 0.3));
        apply("Key,Room,Load\nh1,Study,510");

        assertThat(model.products()).singleElement().satisfies(moved -> {
            assertThat(moved.globalId()).isEqualTo(id);
            assertThat(moved.space()).contains(model.space("Study"));
        });
        assertThatThrownBy(() -> apply("Key,Room\nH1,Study\nH1,Hall")).hasMessageContaining("row 2 has the key 'H1'");
    }

    private ScheduleResult apply(String table) {
        return tables.of(model, table).apply();
    }

    @Test
    void readsTheHeadingsOfAGermanHeatLoadCalculation() {
        ScheduleResult result = apply("""
        Raum;Normheizlast in kW;Bauhöhe [mm];Innentemperatur [°C];Vorlauf [°C];Rücklauf [°C]
        Kitchen;0,46;300;20;55;45
        """);

        // At 55/45/20, 1.6 m give 469.4 W.
        assertThat(articles(result)).containsExactly("PR-11-300-1600-WS");
        assertThat(tables.warnings).isEmpty();
    }

    @Test
    void aLoadThatMayBeMisreadIsNotPassedOver() {
        assertThatThrownBy(() -> apply("Room;Phi HL [W]\nKitchen;1200\n"))
                .hasMessageContaining("the column 'Phi HL [W]' may hold one");

        apply("Room;Load\nKitchen;2,1\n");

        assertThat(tables.warnings).anySatisfy(warning -> assertThat(warning).contains("If it is in kW"));
    }
}

package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.check.ModelFinding;
import org.plenum.ifc.check.Rule;
import org.plenum.ifc.plan.Figure;
import org.plenum.ifc.plan.Footprint;
import org.plenum.ifc.plan.StoreyPlan;
import org.plenum.ifc.plan.StoreyPlan.Kind;
import org.plenum.ifc.schema.IfcVersion;

/** The expected measures are those that SampleHouse builds with. */
class StoreyPlanTest {
    /** The shoelace formula, which is positive for a ring with the area on its left. */
    private static double area(Figure figure) {
        double twice = 0;
        for (List<Vector> ring : figure.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                Vector next = ring.get((i + 1) % ring.size());
                twice += ring.get(i).x() * next.y() - next.x() * ring.get(i).y();
            }
        }
        return twice / 2;
    }

    private static List<Figure> figures(StoreyPlan plan, Kind kind) {
        return plan.parts().stream()
                .filter(part -> part.kind() == kind)
                .map(StoreyPlan.Part::figure)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void thePlanHasTheRoomsAndTheWallsWithTheirGaps(IfcVersion version) {
        try (Model model = Samples.house(version)) {
            StoreyPlan plan = model.draw(model.storey("Ground floor")).plan();
            StoreyPlan.Floor kitchen = plan.rooms().get(1).floor().orElseThrow();

            assertThat(plan.rooms())
                    .extracting(room -> room.space().name())
                    .containsExactly("01", "02", "03", "04", "05", "06");
            assertThat(area(kitchen.figure())).isCloseTo(4.38 * 4.5, within(1e-6));
            assertThat(new double[] {kitchen.middle().x(), kitchen.middle().y(), kitchen.width(), kitchen.depth()})
                    .containsExactly(new double[] {8.31, 2.25, 4.38, 4.5}, within(1e-6));
            assertThat(figures(plan, Kind.WINDOW)).hasSize(6);
            assertThat(figures(plan, Kind.DOOR)).hasSize(7);
            double outer = 2 * 11.1 + 2 * 9.5 - (2.4 + 1.2 + 1.6 + 1.6 + 1.2 + 1.0 + 1.0 + 0.8);
            double inner = 2 * 10.5 + 4.5 + 2 * 3.46 - (4 * 0.9 + 0.8);
            assertThat(figures(plan, Kind.WALL).stream()
                            .mapToDouble(StoreyPlanTest::area)
                            .sum())
                    .isCloseTo(0.3 * outer + 0.12 * inner, within(1e-4));
        }
    }

    @Test
    void aProductIsAFootprintAndNoPartOfThePlan() {
        try (Model model = Samples.house()) {
            Storey storey = model.storey("Ground floor");
            StoreyPlan before = model.draw(storey).plan();
            model.place(Samples.radiator(1200))
                    .in(model.space("Kitchen"))
                    .position(8, 2, 0.3)
                    .apply();

            Footprint footprint = model.draw(storey).products().get(0);

            assertThat(footprint.height()).isCloseTo(0.3, within(1e-9));
            assertThat(footprint.body().orElseThrow().size().x()).isBetween(1.2, 1.4);
            assertThat(footprint.mounting().on()).isEqualTo(Mounting.Surface.WALL);
            assertThat(model.draw(storey).plan()).isEqualTo(before);
        }
    }

    @Test
    void aStoreyIsCheckedAndDrawnWithoutTheOthers() {
        String cellar =
                "#900001=IFCBUILDINGSTOREY('0Cellar000000000000000',$,'Cellar',$,$,$,$,$,.ELEMENT.,-3000.);\nENDSEC;\nEND-";
        try (Model model = Samples.model(SampleHouse.text(IfcVersion.IFC4).replace("ENDSEC;\nEND-", cellar))) {
            for (int i = 0; i < 2; i++) {
                model.place(Samples.radiator(1200))
                        .in(model.storey("Cellar"))
                        .position(8, 2, 0.3)
                        .apply();
            }

            assertThat(model.check().on(model.storey("Cellar")).run().findings())
                    .extracting(ModelFinding::rule)
                    .contains(Rule.COLLISION);
            assertThat(model.check().on(model.storey("Ground floor")).run().products())
                    .isZero();
            assertThat(model.draw(model.storey("Ground floor")).products()).isEmpty();
            assertThat(model.draw(model.storey("Cellar")).products()).hasSize(2);
            assertThat(model.draw(model.storey("Cellar")).plan().parts()).isEmpty();
        }
    }
}

package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.catalogue.Product;
import org.plenum.ifc.Model;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.InputException;

class ConnectTest {
    private static final Product BOILER =
            Samples.catalogue("boilers.xml").select().with("Size", "15").product();
    private static final Product VALVE = Samples.catalogue("valves.xml")
            .select()
            .with("Series", "Balancing")
            .with("Size", "25")
            .product();

    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @EnumSource
    void aProductIsJoinedToAnotherToolsPipeWithTheFlow(IfcVersion version) {
        Model model = plant(version);

        Connection joint = model.connect("panel radiator 1:return", "Flow pipe", warnings::add);

        assertThat(Foreign.joints(model))
                .contains("Panel radiator 1:Return > Flow pipe:Start")
                .hasSize(3);
        // From (7, 2.0305, 0.027) to (10.4, 1, 0.37).
        assertThat(joint.distance()).isCloseTo(Math.sqrt(3.4 * 3.4 + 1.0305 * 1.0305 + 0.343 * 0.343), within(1e-6));
        assertThat(warnings).singleElement().asString().contains("which ends 3.57 m from it");
        assertThat(model.remove("Panel radiator 1").opened()).containsExactly("Flow pipe:Start");
        assertThat(Foreign.joints(model)).hasSize(2);
    }

    @TestFactory
    Stream<DynamicTest> whatDoesNotFitIsRefused() {
        Model model = plant(IfcVersion.IFC2X3);
        String before = Samples.text(model);
        return """
                Boiler 1:Gas            | Panel radiator 1:Return  | the medium differs (fuel gas and water)
                Boiler 1:Flue           | Flow pipe:Start          | the medium differs (a duct and a pipe)
                Panel radiator 1:Supply | Flow pipe:Start          | the direction is wrong (both are inlets)
                Panel radiator 1:Return | Balancing valve 1:Inlet  | the size differs (15 mm and 25 mm)
                Panel radiator 1:Return | Heater:In                | Heater:In is in use, joined to Flow pipe:End
                Panel radiator 1:Return | Panel radiator 1:Supply  | they belong to one element
                Panel radiator 1        | Flow pipe                | may mean Panel radiator 1:
                Panel radiator 1:Retrun | Flow pipe                | Panel radiator 1:Return, Boiler 1:Supply
                """.lines().map(line -> line.split("\\s*\\|\\s*")).map(row -> dynamicTest(row[2], () -> {
            assertThatThrownBy(() -> model.connect(row[0], row[1], warnings::add))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(row[2]);
            assertThat(Samples.text(model)).isEqualTo(before);
        }));
    }

    private static Model plant(IfcVersion version) {
        Model model = Samples.model(Foreign.heaterWithPipes(version));
        model.place(Samples.radiator(800))
                .in(model.space("Kitchen"))
                .position(7.4, 2, 0)
                .apply();
        model.place(BOILER).in(model.space("Living room")).apply();
        model.place(VALVE).in(model.space("Hall")).apply();
        return model;
    }
}

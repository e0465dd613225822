package org.plenum.ifc.placement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.ifc.placement.Samples.DESIGN;
import static org.plenum.ifc.placement.Samples.assorted;
import static org.plenum.ifc.placement.Samples.radiator;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepFiles;
import org.plenum.problem.InputException;

class PlaceProductTest {
    private final List<String> warnings = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({
        "IFC2X3, IfcEnergyConversionDevice, PANELRADIATOR, IfcSystem, IfcRelConnectsPortToElement, 2",
        "IFC4, IfcSpaceHeater, RADIATOR, IfcDistributionSystem, IfcRelNests, 2",
        "IFC4X3, IfcSpaceHeater, RADIATOR, IfcDistributionSystem, IfcRelNests, 2"
    })
    void writesWhatEachSchemaAsksFor(
            IfcVersion version, String element, String kind, String system, String link, int links) {
        Model house = Samples.house(version);
        PlacedProduct placed = heat(house, "Kitchen", 1600);

        StepFile file = written(house);
        assertThat(file.all(element)).singleElement().returns(placed.globalId(), it -> it.text("GlobalId"));
        assertThat(file.all("IfcSpaceHeaterType")).singleElement().returns(kind, it -> it.text("PredefinedType"));
        assertThat(file.all("IfcSystem"))
                .singleElement()
                .returns(system, it -> it.type().name());
        assertThat(file.all("IfcDistributionPort").map(port -> port.text("FlowDirection")))
                .containsExactly("SINK", "SOURCE");
        // Both pipes come from the left, and IFC has each axis run with the water.
        assertThat(file.all("IfcDistributionPort")
                        .map(port -> port.get("ObjectPlacement")
                                .get("RelativePlacement")
                                .get("Axis"))
                        .map(axis -> axis.numbers(axis.value("DirectionRatios"))[0]))
                .containsExactly(1.0, -1.0);
        assertThat(file.all(link)).hasSize(links);
        assertThat(Samples.text(house).lines())
                .containsSubsequence(SampleHouse.text(version).lines().toList());
    }

    @Test
    void aLaterRunFindsTheTypeAndTheSystemAgainThoughTheTypeIsRenamed() {
        Model first = Samples.house();
        heat(first, "Kitchen", 1600);
        Model second = Samples.model(Samples.text(first).replace("Panel radiator type 11, 300 x 1600", "HK 1"));

        assertThat(heat(second, "Study", 1600).type().name()).isEqualTo("HK 1");
        heat(second, "Bedroom", 800);

        StepFile file = written(second);
        assertThat(file.all("IfcRepresentationMap"))
                .as("a body and a symbol for each of two types")
                .hasSize(4);
        assertThat(file.all("IfcRelDefinesByType").map(PlaceProductTest::members))
                .as("two long radiators, six brackets, one short radiator")
                .containsExactly(2, 6, 1);
        assertThat(file.all("IfcRelAssignsToGroup").map(PlaceProductTest::members))
                .containsExactly(3);
        assertThat(file.all("IfcRoot").map(root -> root.text("GlobalId"))).doesNotHaveDuplicates();
        assertThat(second.products())
                .extracting(PlacedProduct::name)
                .containsExactly("Panel radiator 1", "Panel radiator 2", "Panel radiator 3");
    }

    @Test
    void aSystemIsFoundInAnyCaseAndANewOneBesideItIsPointedOut() {
        Model house = Samples.house();
        heat(house, "Kitchen", 800);

        assertThat(inStudy(house).inSystem("HEATING").apply().system()).contains("Heating");
        assertThat(warnings).isEmpty();
        assertThat(inStudy(house).inSystem("Haeting").apply().system()).contains("Haeting");
        assertThat(warnings).containsExactly("the system 'Haeting' is new. The model had Heating.");
    }

    @Test
    void theSameEditGivesTheSameFileAndAnotherEditOtherGlobalIds() {
        List<Model> houses = List.of(Samples.house(), Samples.house(), Samples.house());
        String kitchen = heat(houses.get(0), "Kitchen", 800).globalId();
        heat(houses.get(1), "Kitchen", 800);

        assertThat(Samples.text(houses.get(1))).isEqualTo(Samples.text(houses.get(0)));
        assertThat(heat(houses.get(2), "Study", 800).globalId()).isNotEqualTo(kitchen);
    }

    @Test
    void aRefusalHalfWayLeavesTheModelAsItWasAndFitForMore() {
        Model house = Samples.house(IfcVersion.IFC2X3);

        assertThatThrownBy(house.place(assorted("Mismapped", 1)).in(house.space("Hall"))::apply)
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("assorted.xml", "cannot fill Pset_TankTypeCommon.OperatingWeight");
        assertThat(Samples.text(house)).isEqualTo(SampleHouse.text(IfcVersion.IFC2X3));

        heat(house, "Hall", 800);
        assertThat(written(house)
                        .all("IfcRoot")
                        .map(root -> root.get("OwnerHistory").type().name()))
                .containsOnly("IfcOwnerHistory");
    }

    @Test
    void whatTheSchemaHasNoNameForIsUserDefinedOrAProxy() {
        Model house = Samples.house();
        house.place(assorted("Tank", 2000)).in(house.space("Kitchen")).apply();
        house.place(assorted("Unmapped", 1))
                .in(house.space("Study"))
                .warningsTo(warnings::add)
                .apply();

        StepFile file = written(house);
        assertThat(file.all("IfcTankType"))
                .singleElement()
                .returns("USERDEFINED", type -> type.text("PredefinedType"))
                .returns("Tank", type -> type.text("ElementType"));
        assertThat(file.all("IfcBuildingElementProxy")).hasSize(1);
        assertThat(warnings).singleElement().asString().contains("class Unmapped is mapped to no class of IFC4");
    }

    private PlaceProduct inStudy(Model house) {
        return house.place(radiator(800)).in(house.space("Study")).warningsTo(warnings::add);
    }

    private static PlacedProduct heat(Model house, String room, int length) {
        return house.place(radiator(length))
                .in(house.space(room))
                .inSystem("Heating")
                .at(DESIGN)
                .apply();
    }

    private static StepFile written(Model model) {
        return StepFiles.read(Samples.text(model));
    }

    private static int members(Entity relation) {
        return relation.all("RelatedObjects").size();
    }
}

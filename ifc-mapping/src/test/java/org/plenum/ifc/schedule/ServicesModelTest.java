package org.plenum.ifc.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Models;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepFiles;

class ServicesModelTest {
    private static final String ROOMS = "Room\nKitchen\nHall";

    private Tables tables;

    @BeforeEach
    void begin(@TempDir Path folder) {
        tables = new Tables(folder);
    }

    @ParameterizedTest
    @EnumSource(IfcVersion.class)
    void sharesTheRoomsAndPlacesAsInTheArchitectsModel(IfcVersion version) {
        String house = SampleHouse.text(version);
        Model architect = Tables.model(house);
        Model services = architect.newServicesModel("s.ifc");
        String rooms = "Room,Load\nKitchen,800\nHall,600";
        tables.of(services, rooms).apply();
        assertThat(Tables.text(architect)).isEqualTo(house);
        tables.of(architect, rooms).apply();

        Model saved = Tables.model(Tables.text(services));

        assertThat(Tables.text(saved)).doesNotContain("IFCWALL", "IFCDOOR", "IFCSLAB");
        assertThat(saved.spaces())
                .extracting(Place::globalId)
                .isEqualTo(architect.spaces().stream().map(Place::globalId).toList());
        assertThat(saved.products())
                .extracting(PlacedProduct::position)
                .hasSize(2)
                .isEqualTo(architect.products().stream()
                        .map(PlacedProduct::position)
                        .toList());
    }

    @Test
    void aLaterRunKeepsWhatIsThere() {
        String once = services();
        Model services = Tables.model(once);
        services.follow(Tables.model(Tables.HOUSE), tables.warnings::add);
        tables.of(services, ROOMS).apply();
        assertThat(Tables.text(services)).isEqualTo(once);

        tables.of(services, ROOMS + "\nStudy").apply();

        assertThat(services.products()).hasSize(3);
        assertThat(tables.warnings).isEmpty();
    }

    @Test
    void followsWhatTheArchitectChanges() {
        Model services = Tables.model(services());
        Vector before = services.products().get(0).position().origin();
        StepFile changed = StepFiles.read(Tables.HOUSE);
        Building house = new Building(changed);
        changed.edit(() -> {
            Entity point = changed.add("IfcCartesianPoint").set("Coordinates", List.of(100_000, 0, 0));
            changed.all("IfcSite")
                    .forEach(site -> site.get("ObjectPlacement")
                            .set(
                                    "RelativePlacement",
                                    changed.add("IfcAxis2Placement3D").set("Location", point)));
            house.entity(house.space("Hall")).set("GlobalId", "0aNewHall0000000000000");
            return house.entity(house.space("Kitchen")).set("LongName", "Galley");
        });

        services.follow(Tables.model(StepFiles.written(changed)), tables.warnings::add);

        PlacedProduct kitchen = services.products().get(0);
        assertThat(kitchen.space().orElseThrow().longName()).isEqualTo("Galley");
        assertThat(kitchen.position().origin().x()).isCloseTo(before.x() + 100, within(1e-9));
        assertThat(services.space("Hall").globalId()).isEqualTo("0aNewHall0000000000000");
        assertThat(tables.warnings)
                .singleElement()
                .asString()
                .contains("03 Hall is no longer in the architect's model");
    }

    @Test
    void refusesAModelOfAnotherSchemaOrProject() {
        Model services = Tables.model(services());

        assertThatThrownBy(() -> services.follow(Tables.model(Models.text(Models.METRES, "")), tables.warnings::add))
                .hasMessageContaining("it belongs to another project");
        assertThatThrownBy(
                        () -> services.follow(Tables.model(SampleHouse.text(IfcVersion.IFC2X3)), tables.warnings::add))
                .hasMessageContaining("it is in IFC4, and that is in IFC2X3");
    }

    @Test
    void sharesTheGeoreferencingAndPassesOverAFaultyShape() {
        Model architect = Tables.model(Models.text(Models.METRES, Models.room("Body", 13) + """
                #30=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#11,$);
                #31=IFCPROJECTEDCRS('EPSG:25832',$,$,$,$,$,$);#32=IFCMAPCONVERSION(#30,#31,500000.,5400000.,300.,$,$,$);"""));

        assertThat(Tables.text(architect.newServicesModel("s.ifc")))
                .contains("IFCPROJECTEDCRS('EPSG:25832'", ",500000.,5400000.,300.,", "'Room'")
                .doesNotContain("IFCSHAPEREPRESENTATION");
    }

    private String services() {
        Model services = Tables.model(Tables.HOUSE).newServicesModel("s.ifc");
        tables.of(services, ROOMS).apply();
        return Tables.text(services);
    }
}

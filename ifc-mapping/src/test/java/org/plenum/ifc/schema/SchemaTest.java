package org.plenum.ifc.schema;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaTest {

    @Test
    void inheritsAttributesInTheOrderOfTheRecord() {
        assertThat(entity(IfcVersion.IFC4, "IFCSPACEHEATER").attributes())
                .extracting(Attribute::name)
                .containsExactly(
                        "GlobalId",
                        "OwnerHistory",
                        "Name",
                        "Description",
                        "ObjectType",
                        "ObjectPlacement",
                        "Representation",
                        "Tag",
                        "PredefinedType");
    }

    @Test
    void knowsWhatChangedBetweenSchemas() {
        assertThat(entity(IfcVersion.IFC2X3, "IfcRoot")
                        .attribute("OwnerHistory")
                        .map(Attribute::presence))
                .contains(Attribute.Presence.REQUIRED);
        assertThat(entity(IfcVersion.IFC4, "IfcRoot").attribute("OwnerHistory").map(Attribute::presence))
                .contains(Attribute.Presence.OPTIONAL);
        assertThat(IfcVersion.IFC4.schema().findType("IfcCountMeasure").map(ValueType::kind))
                .contains(ValueType.Kind.REAL);
        assertThat(IfcVersion.IFC4X3.schema().findType("IfcCountMeasure").map(ValueType::kind))
                .contains(ValueType.Kind.INTEGER);
        assertThat(IfcVersion.IFC4.schema().findType("IfcLabel").map(ValueType::width))
                .contains(255);
    }

    @ParameterizedTest
    @CsvSource({
        "IFC2X3, IfcSpaceHeaterType, IfcEnergyConversionDevice",
        "IFC2X3, IfcPumpType, IfcFlowMovingDevice",
        "IFC2X3, IfcValveType, IfcFlowController",
        "IFC4, IfcSpaceHeaterType, IfcSpaceHeater",
        "IFC4X3, IfcPumpType, IfcPump"
    })
    void findsTheOccurrenceOfAType(IfcVersion version, String type, String occurrence) {
        assertThat(version.occurrenceOf(entity(version, type)).map(EntityType::name))
                .contains(occurrence);
    }

    private static EntityType entity(IfcVersion version, String name) {
        return version.schema().findEntity(name).orElseThrow();
    }
}

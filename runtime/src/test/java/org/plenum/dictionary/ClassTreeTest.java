package org.plenum.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Sketch;
import org.plenum.catalogue.Product;

/** Is-a, case-of, visible and applicable (ISO/IEC Guide 77-2). */
class ClassTreeTest {
    private static final String TREE = """
            <class id='Screw' isA='Fastener'><applies properties='Pitch'/><property id='Head'/></class>
            <class id='Nail' isA='Fastener'/>
            <class id='Fastener'>
              <property id='Length' unit='mm' irdi='0999-1#02-AAA001#003'/><property id='Weight' unit='g'/>
              <property id='Pitch' unit='mm' applicable='false'/>
              <property id='Load' role='bss' unit='N' applicable='false'/>
              <property id='Strain' role='dynamic' unit='%' applicable='false'><parameter property='Load'/></property>
              <property id='Metal' role='class-selector' applicable='false'><code value='steel'/><code value='brass'/></property>
            </class>
            """.replace('\n', ' ');

    @TempDir
    Path folder;

    @Test
    void aClassInheritsTheApplicablePropertiesOfThoseAboveIt() {
        ProductClass screw = read("<class id='WoodScrew' isA='screw'/>").productClass("WoodScrew");
        assertThat(screw.properties())
                .extracting(Property::id, Property::definedIn)
                .containsExactlyInAnyOrder(
                        tuple("Length", "Fastener"),
                        tuple("Weight", "Fastener"),
                        tuple("Pitch", "Fastener"),
                        tuple("Head", "Screw"));
        assertThat(List.of("WoodScrew", "Screw", "Fastener")).allMatch(screw::isA);
        assertThat(screw.isA("Nail")).isFalse();
    }

    @Test
    void onlyAnApplicablePropertyDescribesAProduct() {
        String series = "<series id='S' class='%s'><values Pitch='1.5'/></series>";
        assertThat(Sketch.read(folder, TREE + series.formatted("Screw"))
                        .select()
                        .product()
                        .value("Pitch")
                        .orElseThrow())
                .hasToString("1.5 mm");
        assertThatThrownBy(() -> Sketch.read(folder, TREE + series.formatted("Nail")))
                .hasMessageContaining("Pitch is visible in class Nail but not applicable");
    }

    @Test
    void caseOfImportsTheChosenPropertiesWithTheirIdentifiersAndNothingElse() {
        Dictionary dictionary = read("<class id='Dowel'><caseOf class='Screw' properties='Length Head'/></class>");
        ProductClass dowel = dictionary.productClass("Dowel");
        assertThat(dowel.properties()).extracting(Property::id).containsExactly("Length", "Head");
        assertThat(dowel.property("Length").identity())
                .isEqualTo(
                        dictionary.productClass("Fastener").property("Length").identity());
        assertThat(dowel.findVisible("Weight")).isEmpty();
        assertThat(dowel.isA("Screw")).isFalse();
        assertThat(dowel.definition().caseOf()).extracting(ProductClass::id).containsExactly("Screw");
    }

    @Test
    void anImportedFunctionBringsItsParameters() {
        ProductClass cord = read("""
                <class id='Line'><caseOf class='Fastener' properties='Strain'/></class>
                <class id='Rope' isA='Line'>
                  <caseOf class='Fastener' properties='Load'/>
                </class>
                <class id='Cord' isA='Line'>
                  <property id='Sag' role='dynamic' unit='mm'><parameter property='Load'/></property>
                </class>
                """).productClass("Cord");
        assertThat(cord.properties()).extracting(Property::id).containsExactly("Load", "Strain", "Sag");
    }

    @Test
    void aPropertyHidesAnInheritedOneUnlessAFunctionNeedsThat() {
        String staple =
                "<class id='Staple' isA='Nail'><applies properties='Strain'/><property id='Load' type='integer'/></class>";
        assertThat(read(staple).productClass("Staple").property("Load").definedIn())
                .isEqualTo("Staple");
        assertThatThrownBy(
                        () -> read(
                                staple
                                        + "<series id='T' class='Staple'><function property='Strain'><formula>Load</formula></function></series>"))
                .hasMessageContaining("Strain depends on the Load of class Fastener, which that of class Staple hides");
    }

    @Test
    void aClassSelectorIsConstantInAClassAndBelow() {
        Product product = Sketch.read(folder, TREE + """
                <class id='Tack' isA='Nail'><selector property='Metal' value='BRASS'/></class>
                <class id='Pin' isA='Tack'/><series id='S' class='Pin'/>
                """).select().product();
        assertThat(product.staticValues()).isEqualTo(Map.of("Metal", new Value.Text("brass")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <class id='A' isA='Bolt'/>                                          | there is no class 'Bolt'
            <class id='A' isA='B'/><class id='B' isA='A'/>                      | class A builds on itself: A > B > A.
            <class id='nail'/>                                                  | line 1 defines class Nail already
            <class id='A-1'/>                                                   | A-1
            <class id='A' categories='Tools'/>                                  | there is no category 'Tools'
            <category id='C' isA='C'/>                                          | category C builds on itself
            <category id='C'><property id='P'/></category>                      | property
            <class id='A' isA='Nail'><applies properties='Head'/></class>       | no property 'Head' is visible in class A
            <class id='A'><caseOf class='Nail' properties='Head'/></class>      | class Nail has no property 'Head'
            <class id='A'><property id='P'/><property id='p'/></class>          | class A has a property p already
            <class id='A'><property id='Load'/><caseOf class='Nail' properties='Strain'/></class> | class A has a property Load already, from Fastener
            <class id='A'><property id='P' role='dynamic' unit='W'/></class>    | needs at least one <parameter> that is a BSS property
            <class id='A' isA='Nail'><property id='P'><parameter property='Load'/></property></class> | only a dynamic property has parameters
            <class id='A' isA='Nail'><property id='P' role='dynamic'><parameter property='Weight'/></property></class> | neither a BSS nor a controlling property
            <class id='A'><property id='P' role='selection' collection='set'/></class> | takes a single value
            <class id='A'><property id='P' role='class-selector'/></class>      | a class selector needs its codes
            <class id='A' isA='Nail'><selector property='Metal' value='tin'/></class> | 'tin' is not one of its codes
            <class id='A' isA='Nail'><selector property='Metal' value='steel'/><selector property='Metal' value='brass'/></class> | Metal has a value in this class already
            <class id='A' isA='Nail'><selector property='Metal' value='steel'/></class><class id='B' isA='A'><selector property='Metal' value='brass'/></class> | Metal is 'steel' in the superclass
            """)
    void aFaultyClassIsRefusedAtItsLine(String classes, String message) {
        assertThatThrownBy(() -> read("\n" + classes)).hasMessageContainingAll("sketch.xml:2", message);
    }

    private Dictionary read(String classes) {
        return Sketch.read(folder, TREE + classes + "<series id='S' class='Fastener'/>")
                .dictionary();
    }
}

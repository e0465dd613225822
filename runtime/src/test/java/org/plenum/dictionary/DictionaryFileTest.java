package org.plenum.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.Sketch;
import org.plenum.units.Unit;

/** Dictionaries as files: identifiers, versions, terms and imports (ISO 16757-1, 3.7 and 9.3; Guide 77-2). */
class DictionaryFileTest {
    private static final String GUID = "3f2504e0-4f89-41d3-9a0c-0305e82c3301";
    private static final String TAPS = """
            <class id='Tap' guid='2O2Fr$t4X7Zf8NOew3FLOH'>
              <name>Hahn</name><name lang='en'>Tap</name>
              <property id='Bore' unit='mm' otherUnits='in' guid='%s' irdi='0999-1#02-AAA001#003' revision='2'
                        definedOn='2001-02-03' versionOn='2010-04-05' revisionOn='2020-06-07'>
                <name>Bohrung</name><name lang='en'>Bore</name><name lang='fr'>Alésage</name>
                <definition>Der kleinste
                  Durchmesser.</definition><definition lang='en'>The least diameter.</definition>
                <synonym>Durchgang</synonym><synonym lang='en'>Passage</synonym>
                <detail kind='symbol'>d</detail><detail kind='note' lang='en'>Fully open.</detail>
              </property>
              <property id='Hebel' role='selection'><name>Griffart</name>
                <code value='long'><name>lang</name><name lang='en'>long lever</name></code>
              </property>
            </class>
            """.formatted(GUID);

    @TempDir
    Path folder;

    @Test
    void aPropertyHasItsIdentifiersVersionAndDates() throws IOException {
        ProductClass tap = Catalogues.dictionary(write("taps", TAPS)).productClass("Tap");
        assertThat(tap.property("Bore").identity())
                .isEqualTo(new Identity(
                        "taps",
                        "Guild",
                        3,
                        2,
                        GUID,
                        Optional.of(new Irdi("0999-1", "02-AAA001", 3)),
                        LocalDate.of(2001, 2, 3),
                        LocalDate.of(2010, 4, 5),
                        LocalDate.of(2020, 6, 7)));
        assertThat(tap.property("Bore").identity().irdi().orElseThrow()).hasToString("0999-1#02-AAA001#003");
        assertThat(tap.definition().identity().guid()).isEqualTo("2O2Fr$t4X7Zf8NOew3FLOH");
    }

    /** The GUID is the MD5 of "taps/Tap.Hebel" as a version 3 UUID, worked out with Python. Models keep it. */
    @Test
    void whatAPropertyLeavesOutComesFromItsFile() throws IOException {
        LocalDate date = LocalDate.of(2026, 3, 1);
        assertThat(Catalogues.dictionary(write("taps", TAPS))
                        .productClass("Tap")
                        .property("Hebel")
                        .identity())
                .isEqualTo(new Identity(
                        "taps",
                        "Guild",
                        1,
                        1,
                        "2ebae2ea-a127-373f-80d4-d2dbd826a9a6",
                        Optional.empty(),
                        date,
                        date,
                        date));
    }

    @Test
    void namesAndDefinitionsAreTranslated() throws IOException {
        ProductClass tap = Catalogues.dictionary(write("taps", TAPS)).productClass("Tap");
        Property bore = tap.property("Bore");
        assertThat(Stream.of("de", "de-AT", "FR", "it").map(bore::name))
                .containsExactly("Bohrung", "Bohrung", "Alésage", "Bore");
        assertThat(tap.property("Hebel").name("en")).as("the source language").isEqualTo("Griffart");
        assertThat(tap.name("en")).isEqualTo("Tap");
        assertThat(bore.terms().definition().in("de")).isEqualTo("Der kleinste Durchmesser.");
        assertThat(tap.property("Hebel").simpleType().codes().get("long").in("en"))
                .isEqualTo("long lever");
    }

    @Test
    void theOptionalTermsAreKept() throws IOException {
        Property bore =
                Catalogues.dictionary(write("taps", TAPS)).productClass("Tap").property("Bore");
        assertThat(bore.terms().synonyms())
                .extracting(Translated::texts)
                .containsExactly(Map.of("de", "Durchgang"), Map.of("en", "Passage"));
        assertThat(bore.terms().details())
                .isEqualTo(Map.of(
                        Terms.Detail.SYMBOL,
                        new Translated(Map.of("de", "d")),
                        Terms.Detail.NOTE,
                        Translated.of("Fully open.")));
        assertThat(bore.simpleType().otherUnits()).containsExactly(Unit.of("in"));
    }

    @Test
    void dictionariesBuildOnEachOtherAndOnTheBuiltInOne() throws IOException {
        write("taps", TAPS);
        write("left", "<import file='taps.xml'/><class id='Mixer' isA='Tap'/>");
        write("right", "<import file='./taps.xml'/><class id='Hose'><caseOf class='Tap' properties='Bore'/></class>");
        Dictionary all = Sketch.read(folder, """
                        <import file='left.xml' id='left' version='3'/><import file='right.xml' version='4'/>
                        <class id='Rail' isA='Radiator'><caseOf class='Hose' properties='Bore'/></class>
                        <series id='S' class='Mixer'/>
                        """).dictionary();
        assertThat(all.productClass("Rail").property("Bore"))
                .isSameAs(all.productClass("Mixer").property("Bore"));
        assertThat(all.productClass("Rail").findApplicable("HeatOutput")).isPresent();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <import file='tabs.xml'/>                       | there is no file 'tabs.xml'
            <import file='taps.xml' id='valves'/>           | is the dictionary 'taps', not 'valves'
            <import file='taps.xml' version='5'/>           | has version 4, but version 5 or later is needed
            <import file='own.xml'/>                        | import each other in a cycle
            <class id='A' irdi='0999-1#01-A.1#001'/>        | is not an IRDI
            <class id='A' irdi='0999-1#01-A1#001' version='2'/> | is not that of version 2
            <class id='A' guid='1234'/>                     | '1234' is not a GUID
            <class id='A' irdi='9#A#1'><property id='P' irdi='9#A#2'/></class> | has the identifier 9#A already
            <class id='A' guid='3f2504e0-4f89-41d3-9a0c-0305e82c3301'/><class id='B' guid='3F2504E0-4F89-41D3-9A0C-0305E82C3301'/> | A at line 2 has the identifier 3f2504e0
            <class id='A' definedOn='2020-01-01' versionOn='2019-01-01'/> | a version cannot be older than its definition
            <class id='A'><name>x</name><name lang='de'>y</name></class> | de
            """)
    void aFaultyDictionaryIsRefusedAtItsLine(String body, String message) throws IOException {
        write("taps", TAPS);
        Path file = write("own", "\n" + body);
        assertThatThrownBy(() -> Catalogues.dictionary(file)).hasMessageContainingAll("own.xml:2", message);
    }

    @Test
    void aDictionaryIsNotTakenForACatalogueNorTheOtherWayRound() throws IOException {
        Path dictionary = write("taps", TAPS);
        assertThatThrownBy(() -> Catalogues.read(dictionary)).hasMessageContaining("this is a dictionary");
        assertThatThrownBy(() -> Catalogues.dictionary(Sketch.sample("radiators.xml")))
                .hasMessageContaining("this is a catalogue");
    }

    private Path write(String id, String body) throws IOException {
        String head = "<dictionary xmlns='urn:plenum:iso16757' format='1' id='%s' version='4' date='2026-03-01'"
                + " supplier='Guild' language='de'>";
        return Files.writeString(folder.resolve(id + ".xml"), head.formatted(id) + body + "</dictionary>");
    }
}

package org.plenum.facility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.problem.InputException;

/** What a catalogue says for the facility manager. */
class FacilityDataTest {
    private static final String TEXT = """
            <catalogue xmlns='urn:plenum:iso16757' format='1' id='c' version='1' date='2026-01-01'>
              <manufacturer name='Maker' email='service@maker.example' street='1 Road' postalCode='123' town='Town'>
                <warranty parts='2 years'/>
                <partner name='Drives' email='parts@drives.example'/>
              </manufacturer>
              <class id='Box'><property id='Size' role='selection'/></class>
              <series id='S' class='Box'>
                <selection><choose property='Size' values='S | L'/></selection>
                <serviceLife expected='20 a'/>
                <job kind='test' every='6 months' takes='2 h'><name>Test</name></job>
                <job><name>Clean</name></job>
                <spare number='F-{Size}'><name>Filter</name></spare>
                <spare number="{MERGE('M-1', '', Size == 'L')}" supplier='drives'><name>Motor</name></spare>
                <when Size='L'>
                  <warranty parts='5 years' labour='18 months' guarantor='Drives'/>
                  <job kind='test' every='3 months'><name>test</name></job>
                </when>
              </series>
            </catalogue>
            """;

    @TempDir
    Path folder;

    @Test
    void aProductHasItsSeriesDataAndItsMakersWarranty() throws IOException {
        FacilityData data = read(TEXT, "S");

        assertThat(data.manufacturer().address()).hasToString("1 Road, 123 Town");
        assertThat(data.warranty().orElseThrow().parts().iso()).isEqualTo("P2Y");
        assertThat(data.warranty().orElseThrow().guarantor()).isEqualTo(data.manufacturer());
        assertThat(data.serviceLife()).contains(new Span(20, Span.Step.YEAR));
        assertThat(data.jobs())
                .extracting(
                        Job::kind,
                        job -> job.interval().map(Span::iso),
                        job -> job.duration().map(Span::iso))
                .containsExactly(
                        tuple(Job.Kind.TEST, Optional.of("P6M"), Optional.of("PT120M")),
                        tuple(Job.Kind.MAINTENANCE, Optional.empty(), Optional.empty()));
        assertThat(data.spares()).extracting(Spare::number).containsExactly("F-S");
    }

    @Test
    void whatIsSaidOfSomeProductsTakesThePlaceOfItsNamesake() throws IOException {
        FacilityData data = read(TEXT, "L");

        assertThat(data.warranty().orElseThrow().guarantor().email()).contains("parts@drives.example");
        assertThat(data.jobs())
                .extracting(job -> job.interval().map(Span::iso))
                .containsExactly(Optional.of("P3M"), Optional.empty());
        assertThat(data.spares())
                .extracting(Spare::number, spare -> spare.supplier().company())
                .containsExactly(tuple("F-L", "Maker"), tuple("M-1", "Drives"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6 months              | twice a year             | 10 | is no span of time
            6 months              | 2000 h                   | 10 | operating hours
            20 a                  | 0 a                      | 9  | more than 0
            drives'>              | Drivers'>                | 13 | no firm named
            service@maker.example | a@b.example, c@d.example | 2  | not one e-mail address
            >Clean<               | >TEST<                   | 11 | here already
            """)
    void aFaultIsRefusedAtItsLine(String right, String wrong, int line, String message) {
        assertThatThrownBy(() -> read(TEXT.replace(right, wrong), "S"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("c.xml:" + line + ":")
                .hasMessageContaining(message);
    }

    private FacilityData read(String text, String size) throws IOException {
        return Catalogues.read(Files.writeString(folder.resolve("c.xml"), text))
                .select()
                .with("Size", size)
                .product()
                .facility();
    }
}

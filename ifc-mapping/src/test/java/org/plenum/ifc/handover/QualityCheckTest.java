package org.plenum.ifc.handover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.ifc.Model;
import org.plenum.ifc.handover.quality.CobieFinding;
import org.plenum.ifc.handover.quality.QualityCheck;
import org.plenum.ifc.handover.quality.Stage;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** Faults that Plenum's own sheets do not have, but an application that changes rows can bring in. */
class QualityCheckTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            COMPONENT  | 1 | Name           | Boiler          | duplicate
            COMPONENT  | 0 | TypeName       | Other           | reference
            COMPONENT  | 0 | Space          | P2              | reference
            COMPONENT  | 0 | CreatedOn      | 2027-01-15      | date
            COMPONENT  | 0 | CreatedBy      | who@else.example| contact
            SPACE      | 0 | FloorName      | Attic           | reference
            SYSTEM     | 0 | ComponentNames | Fan             | reference
            JOB        | 0 | TypeName       | Other           | reference
            ATTRIBUTE  | 0 | RowName        | Boiler          | reference
            DOCUMENT   | 0 | File           | n/a             | missing
            CONNECTION | 0 | RowName2       | Fan             | reference
            TYPE       | 0 | Name           | Other           | unused
            TYPE       | 0 | AssetType      | Loose           | value
            TYPE       | 0 | NominalHeight  | tall            | value
            TYPE       | 0 | Manufacturer   | Example Boilers | contact
            CONTACT    | 1 | Email          | nobody          | email
            FACILITY   | 0 | AreaUnits      | n/a             | missing
            """)
    void aFaultIsFoundInItsCell(CobieSheet sheet, int index, String column, String text, String rule) {
        try (Model model = Model.read(Handovers.PLANT)) {
            Handover sound = model.handover().run();
            sound.sheets().rows(sheet).get(index).set(column, text);
            // Adding a row renews the look-up by name.
            sound.sheets().add(sheet, Optional.empty());

            assertThat(QualityCheck.of(sound.sheets(), Stage.HANDOVER))
                    .filteredOn(finding -> !sound.findings().contains(finding))
                    .extracting(CobieFinding::sheet, CobieFinding::row, CobieFinding::column, CobieFinding::rule)
                    .contains(tuple(sheet, index + 2, column, rule));
        }
    }
}

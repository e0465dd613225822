package org.plenum.ifc.handover.fillin;

import java.util.List;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Refuses a name that no row of a sheet has, and says what may have been meant. */
final class UnknownName {
    private UnknownName() {}

    static InputException refusal(Cobie sheets, CobieSheet sheet, String name, Location where) {
        List<String> known = sheets.rows(sheet).stream().map(CobieRow::name).toList();
        String advice = known.stream()
                .filter(one -> name.matches("\\d+") && one.matches("0+" + name))
                .findFirst()
                .map(one -> "A spreadsheet drops the leading zeros of '" + one
                        + "'. Format the column as text, and enter it again.")
                .orElseGet(() -> "There are " + Candidates.near(name, known) + ".");
        return new InputException(where, "there is no " + Names.key(sheet.title()) + " '" + name + "'. " + advice);
    }
}

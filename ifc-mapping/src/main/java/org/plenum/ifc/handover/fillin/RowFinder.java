package org.plenum.ifc.handover.fillin;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Finds the rows that an entry is about: by its GlobalId, or else by its name. A zone or a system has several. */
final class RowFinder {
    private final Cobie sheets;
    private final String now;
    private final Map<CobieSheet, Map<String, List<CobieRow>>> byGlobalId = new EnumMap<>(CobieSheet.class);
    private final Map<CobieSheet, Map<String, List<CobieRow>>> byName = new EnumMap<>(CobieSheet.class);

    RowFinder(Cobie sheets, String now) {
        this.now = now;
        this.sheets = sheets;
    }

    List<CobieRow> find(Entry entry) {
        CobieSheet sheet = entry.sheet();
        if (sheet == CobieSheet.FACILITY) {
            return sheets.rows(sheet);
        }
        List<CobieRow> found = entry.globalId().isEmpty() || sheet == CobieSheet.CONTACT
                ? named(sheet).getOrDefault(Names.key(entry.name()), List.of())
                : byGlobalId
                        .computeIfAbsent(sheet, same -> sheets.by(sheet, "ExtIdentifier"))
                        .getOrDefault(entry.globalId(), List.of());
        List<CobieRow> exact =
                found.stream().filter(row -> row.name().equals(entry.name())).toList();
        return exact.isEmpty() ? found : exact;
    }

    /** Adds a contact that is new. It finds nothing only for a GlobalId that has left the model. */
    List<CobieRow> require(Entry entry) {
        List<CobieRow> found = find(entry);
        String kind = entry.sheet().title().toLowerCase(Locale.ROOT);
        if (found.size() > 1 && entry.sheet().key().size() == 1) {
            throw new InputException(
                    entry.where(),
                    "this may mean "
                            + Candidates.near(
                                    entry.name(),
                                    found.stream().map(CobieRow::name).toList()) + ". Give the " + kind
                            + "'s exact name.");
        } else if (found.isEmpty() && entry.sheet() == CobieSheet.CONTACT) {
            return List.of(newContact(entry));
        } else if (found.isEmpty() && entry.globalId().isEmpty()) {
            throw UnknownName.refusal(sheets, entry.sheet(), entry.name(), entry.where());
        }
        return found;
    }

    private CobieRow newContact(Entry entry) {
        CobieRow contact = sheets.add(CobieSheet.CONTACT, Optional.empty())
                .set("Email", CellReader.email(entry.name(), entry.where()))
                .set("CreatedOn", now);
        byName.remove(CobieSheet.CONTACT);
        return contact;
    }

    private Map<String, List<CobieRow>> named(CobieSheet sheet) {
        return byName.computeIfAbsent(
                sheet,
                same -> sheets.rows(sheet).stream().collect(Collectors.groupingBy(row -> Names.key(row.name()))));
    }
}

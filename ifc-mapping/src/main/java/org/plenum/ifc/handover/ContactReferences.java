package org.plenum.ifc.handover;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.ifc.handover.quality.QualityCheck;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieColumn;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.text.Names;

/** Makes the sheets refer to contacts as COBie does, by their e-mail addresses. Models mostly name companies. */
final class ContactReferences {
    private final Cobie sheets;
    private final Map<String, String> emails = new HashMap<>();
    private final Map<String, String> resolved = new HashMap<>();

    ContactReferences(Cobie sheets) {
        this.sheets = sheets;
        List<CobieRow> contacts = sheets.rows(CobieSheet.CONTACT);
        contacts.forEach(contact -> emails.put(Names.key(contact.name()), contact.name()));
        // A company's own address comes before that of one of its people.
        contacts.stream()
                .filter(contact -> contact.has("Company"))
                .sorted(Comparator.comparing(contact -> contact.has("FamilyName")))
                .forEach(contact -> emails.putIfAbsent(Names.key(contact.text("Company")), contact.name()));
    }

    /** Resolves all firms and authors, and gives the rows whose author is not known to the one who answers for them. */
    void resolve(Optional<String> author) {
        for (CobieSheet sheet : CobieSheet.values()) {
            List<String> firms = sheet.columns().stream()
                    .filter(CobieColumn::namesFirm)
                    .map(CobieColumn::name)
                    .toList();
            for (CobieRow row : sheets.rows(sheet)) {
                row.set("CreatedBy", email(row.has("CreatedBy") ? row.text("CreatedBy") : author.orElse("")));
                firms.stream().filter(row::has).forEach(column -> row.set(column, emails(row.text(column))));
            }
        }
    }

    /** A company's name may hold commas, so only addresses can be a list. */
    private List<String> emails(String firms) {
        List<String> listed = List.of(firms.split("\\s*[,;]\\s*", -1));
        return (listed.stream().allMatch(QualityCheck::isEmail) ? listed : List.of(firms))
                .stream().map(this::email).toList();
    }

    private String email(String name) {
        return resolved.computeIfAbsent(name, same -> emails.getOrDefault(Names.key(name), name));
    }
}

package org.plenum.ifc.handover.extraction;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.ifc.step.Entity;

/** Fills the Document sheet, with a row for each document of each thing. */
final class Documents {
    private final Reading reading;
    private final Rows rows;
    private final Set<List<String>> written = new HashSet<>();

    /** IFC describes a document in one entity, and says in another where it is. Either may be missing. */
    private record Document(Entity related, Optional<Entity> information, Optional<Entity> reference) {
        String says(String attribute) {
            return Stream.concat(information.stream(), reference.stream())
                    .filter(part -> part.has(attribute))
                    .map(part -> part.text(attribute))
                    .filter(text -> !CobieRow.isBlank(text))
                    .findFirst()
                    .orElse("");
        }

        String location() {
            return reference
                    .map(known -> known.text("Location"))
                    .filter(location -> !location.isBlank())
                    .orElseGet(() -> says("Location"));
        }
    }

    Documents(Reading reading) {
        this.reading = reading;
        this.rows = reading.rows();
    }

    void add() {
        reading.all("IfcRelAssociatesDocument")
                .forEach(relation -> relation.present("RelatingDocument")
                        .map(Documents::document)
                        .forEach(document -> relation.present("RelatedObjects")
                                .forEach(subject -> add(document, subject, relation))));
    }

    private static Document document(Entity related) {
        if (related.is("IfcDocumentInformation")) {
            Stream<Entity> references = related.has("DocumentReferences")
                    ? related.present("DocumentReferences")
                    : related.referrers("IfcDocumentReference", "ReferencedDocument").stream();
            return new Document(related, Optional.of(related), references.findFirst());
        }
        Stream<Entity> information = related.has("ReferencedDocument")
                ? related.present("ReferencedDocument")
                : related.referrers("IfcDocumentInformation", "DocumentReferences").stream();
        return new Document(related, information.findFirst(), Optional.of(related));
    }

    private void add(Document document, Entity subject, Entity relation) {
        Optional<CobieRow> about = subject.is("IfcProject") || subject.is("IfcSite")
                ? rows.sheets().rows(CobieSheet.FACILITY).stream().findFirst()
                : rows.of(subject);
        String location = document.location();
        int slash = Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\'));
        String file = location.substring(slash + 1);
        String name = document.says("Name").isEmpty() ? file : document.says("Name");
        if (about.isEmpty()) {
            rows.leaveOut(new Omission(document.related.type().name(), name, "", "what it is about has no row"));
            return;
        }
        CobieRow row = about.get();
        if (written.add(List.of(row.sheet().title(), row.name(), name, location))) {
            boolean isFirst = written.add(List.of(row.sheet().title(), row.name(), name));
            rows.add(
                            CobieSheet.DOCUMENT,
                            isFirst ? name : name + " (" + location + ")",
                            Optional.of(document.related),
                            relation)
                    .set("Category", document.says("Purpose"))
                    .set("ApprovalBy", document.says("IntendedUse"))
                    .set("Stage", document.says("Scope"))
                    .set("SheetName", row.sheet().title())
                    .set("RowName", row.name())
                    .set("Directory", slash < 0 && !file.isEmpty() ? "." : location.substring(0, Math.max(0, slash)))
                    .set("File", file)
                    .set("Description", document.says("Description"))
                    .set("Reference", location.matches("(?i)https?://.*") ? location : "");
        }
    }
}

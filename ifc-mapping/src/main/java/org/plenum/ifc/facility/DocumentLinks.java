package org.plenum.ifc.facility;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Document;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Links types to their documents. Types that have the same file share one document. */
final class DocumentLinks {
    private static final String ASSOCIATION = "IfcRelAssociatesDocument";

    private final StepFile file;
    private final Author author;
    private final DocumentFolder folder;

    /** The relationship that ties each location to its types. */
    private final Map<String, Entity> associations = new HashMap<>();

    DocumentLinks(StepFile file, Author author, DocumentFolder folder) {
        this.file = file;
        this.author = author;
        this.folder = folder;
        file.all(ASSOCIATION)
                .forEach(link -> link.present("RelatingDocument")
                        .flatMap(DocumentLinks::references)
                        .map(reference -> reference.text("Location"))
                        .filter(DocumentLocation::isOurs)
                        .forEach(location -> associations.putIfAbsent(location, link)));
    }

    /** Returns the name that its catalogue has for a document that Plenum wrote, given as a relationship names it. */
    static Optional<String> nameInCatalogue(Entity document) {
        return document.has("ReferencedDocument")
                ? document.present("ReferencedDocument")
                        .map(known -> known.text("Identification"))
                        .findFirst()
                : Optional.of(document).filter(known -> known.has("DocumentId")).map(known -> known.text("DocumentId"));
    }

    void attach(Entity type, Catalogue catalogue, List<Document> documents) {
        Set<String> done = new HashSet<>();
        for (Document document : documents) {
            String location = folder.offer(catalogue, document.file());
            if (done.add(location)) {
                associations
                        .compute(
                                location,
                                (same, known) -> known != null && known.exists()
                                        ? known
                                        : author.rooted(ASSOCIATION).set("RelatingDocument", write(document, location)))
                        .append("RelatedObjects", type);
            }
        }
    }

    private static Stream<Entity> references(Entity document) {
        if (document.has("DocumentReferences")) {
            return document.present("DocumentReferences");
        }
        return Stream.of(document).filter(entity -> entity.is("IfcDocumentReference"));
    }

    /** Returns the one of the two entities that refers to the other, which IFC4 turned round. */
    private Entity write(Document document, String location) {
        String fileName = Author.label(location.substring(location.lastIndexOf('/') + 1));
        Entity reference = file.add("IfcDocumentReference")
                .set("Location", location)
                .offer("ItemReference", fileName)
                .offer("Identification", fileName);
        Entity information = file.add("IfcDocumentInformation")
                .offer("DocumentId", Author.label(document.file()))
                .offer("Identification", Author.label(document.file()))
                .set("Name", Author.label(document.name().in(FacilityWriter.LANGUAGE)))
                .set("Purpose", purpose(document.kind()))
                .set("IntendedUse", "Information Only")
                .set("Scope", "As Built");
        return reference.has("ReferencedDocument")
                ? reference.set("ReferencedDocument", information)
                : information.append("DocumentReferences", reference);
    }

    /** Returns COBie's category. */
    private static String purpose(Document.Kind kind) {
        return switch (kind) {
            case MANUAL -> "Operation and Maintenance";
            case DRAWING -> "Shop Drawings";
            case CERTIFICATE -> "Certificates";
            case PICTURE, DATA_SHEET, VIDEO, OTHER -> "Product Data";
        };
    }
}

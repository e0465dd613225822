package org.plenum.ifc.handover.extraction;

import java.util.Locale;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Finds what a model says that a thing is: its classification, or else a property to that effect. */
final class Categories {
    private final Links references;

    Categories(StepFile file) {
        this.references =
                new Links(file.all("IfcRelAssociatesClassification"), "RelatedObjects", "RelatingClassification");
    }

    /** Returns it as COBie writes it, {@code code: title}; empty if the model does not say. */
    String of(Entity entity, Facts facts) {
        String classified = classified(entity);
        return classified.isEmpty() ? stated(facts) : classified;
    }

    String classified(Entity entity) {
        return references.from(entity).stream()
                .filter(reference -> reference.is("IfcClassificationReference"))
                .map(reference -> joined(
                        reference.text(reference.has("ItemReference") ? "ItemReference" : "Identification"),
                        reference.text("Name")))
                .filter(category -> !category.isEmpty())
                .findFirst()
                .orElse("");
    }

    static String stated(Facts facts) {
        return joined(
                facts.text("Category Code", "Classification Code", "OmniClass Number", "OmniClass Table 13 Category"),
                facts.text("Category Description", "Classification Description", "OmniClass Title"));
    }

    /** Returns an object's own word for its kind, or else IFC's. */
    static String kind(Entity object) {
        String own = object.has("ObjectType") ? object.text("ObjectType") : "";
        String predefined = object.has("PredefinedType") ? object.text("PredefinedType") : "";
        return CobieRow.isBlank(own) && !predefined.endsWith("DEFINED") ? word(predefined) : own;
    }

    /** Writes a value of an enumeration as a word. */
    static String word(String literal) {
        return literal.isEmpty() ? "" : literal.charAt(0) + literal.substring(1).toLowerCase(Locale.ROOT);
    }

    private static String joined(String code, String title) {
        if (CobieRow.isBlank(title)) {
            return CobieRow.isBlank(code) ? "" : code;
        }
        return CobieRow.isBlank(code) || title.startsWith(code) ? title : code + ": " + title;
    }
}

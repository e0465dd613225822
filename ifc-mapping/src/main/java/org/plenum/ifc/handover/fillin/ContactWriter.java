package org.plenum.ifc.handover.fillin;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.handover.extraction.Extraction;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;

/** Writes a row of the Contact sheet as an actor of the project. */
final class ContactWriter {
    private final Entity project;
    private final StepFile file;
    private final Author author;

    ContactWriter(Entity project, Author author) {
        this.project = project;
        this.file = project.file();
        this.author = author;
    }

    static boolean isOurs(Entity party) {
        return party.is("IfcActor") && party.text("ObjectType").equals(Extraction.FILLED_IN_CONTACT);
    }

    void write(CobieRow contact) {
        Entity organization = file.add("IfcOrganization").set("Name", CobieRow.BLANK);
        copy(
                contact,
                organization,
                "Company Name",
                "Department Description",
                "OrganizationCode Id",
                "OrganizationCode Identification");
        if (contact.has("Category")) {
            Entity role = file.add("IfcActorRole").set("Role", "USERDEFINED");
            organization.append("Roles", copy(contact, role, "Category UserDefinedRole"));
        }
        Entity actor = author.rooted("IfcActor", contact.name())
                .set("ObjectType", Extraction.FILLED_IN_CONTACT)
                .set("TheActor", party(contact, organization));
        author.rooted("IfcRelAssignsToActor").set("RelatingActor", actor).set("RelatedObjects", List.of(project));
        List<Entity> properties = new ArrayList<>();
        Map<String, List<String>> addresses = Map.of(
                "IfcTelecomAddress", List.of("Email ElectronicMailAddresses", "Phone TelephoneNumbers"),
                "IfcPostalAddress",
                        List.of(
                                "Street AddressLines",
                                "PostalBox PostalBox",
                                "Town Town",
                                "StateRegion Region",
                                "PostalCode PostalCode",
                                "Country Country"));
        new TreeMap<>(addresses).forEach((kind, pairs) -> {
            String[] known =
                    pairs.stream().filter(pair -> contact.has(column(pair))).toArray(String[]::new);
            if (!file.version().hasAddressEntities()) {
                Stream.of(known).forEach(pair -> properties.add(property(attribute(pair), contact.text(column(pair)))));
            } else if (known.length > 0) {
                organization.append("Addresses", copy(contact, file.add(kind), known));
            }
        });
        author.define(actor, "Pset_Address", properties);
    }

    private Entity party(CobieRow contact, Entity organization) {
        if (!contact.has("GivenName") && !contact.has("FamilyName")) {
            return organization;
        }
        return file.add("IfcPersonAndOrganization")
                .set("ThePerson", copy(contact, file.add("IfcPerson"), "GivenName GivenName", "FamilyName FamilyName"))
                .set("TheOrganization", organization);
    }

    /** Each pair names a column and, after a space, an attribute. */
    private static Entity copy(CobieRow contact, Entity target, String... pairs) {
        for (String pair : pairs) {
            String text = Author.label(contact.text(column(pair)));
            if (!text.isEmpty()) {
                target.offer(attribute(pair), isList(attribute(pair)) ? List.of(text) : text);
            }
        }
        return target;
    }

    private Entity property(String name, String text) {
        StepValue label = file.typed("IfcLabel", Author.label(text));
        return isList(name)
                ? file.add("IfcPropertyListValue").set("Name", name).set("ListValues", List.of(label))
                : file.add("IfcPropertySingleValue").set("Name", name).set("NominalValue", label);
    }

    private static boolean isList(String attribute) {
        return attribute.endsWith("s");
    }

    private static String column(String pair) {
        return pair.substring(0, pair.indexOf(' '));
    }

    private static String attribute(String pair) {
        return pair.substring(pair.indexOf(' ') + 1);
    }
}

package org.plenum.ifc.handover.extraction;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Fills the Contact sheet: one row for each e-mail address. */
final class Contacts {
    /** The attributes of an address, which IFC4X3 has as properties of an actor, by their columns. */
    private static final Map<String, String> ADDRESS = Map.of(
            "Phone", "TelephoneNumbers",
            "Department", "InternalLocation",
            "Street", "AddressLines",
            "PostalBox", "PostalBox",
            "Town", "Town",
            "StateRegion", "Region",
            "PostalCode", "PostalCode",
            "Country", "Country");

    private final Reading reading;
    private final Set<String> emails = new HashSet<>();
    private final Set<Entity> seen = new HashSet<>();

    Contacts(Reading reading) {
        this.reading = reading;
    }

    void add() {
        reading.all("IfcActor")
                .sorted(Comparator.comparing(actor -> !actor.text("ObjectType").equals(Extraction.FILLED_IN_CONTACT)))
                .forEach(actor -> actor.present("TheActor").forEach(party -> add(party, actor, reading.facts(actor))));
        Stream.of("IfcPersonAndOrganization", "IfcOrganization", "IfcPerson")
                .flatMap(reading::all)
                .forEach(party -> {
                    if (!seen.contains(party)) {
                        add(party, party, new Facts(List.of()));
                    }
                });
    }

    private void add(Entity entity, Entity source, Facts facts) {
        Party party = Party.of(entity);
        seen.addAll(party.parts());
        String email = party.email()
                .orElseGet(() -> facts.text("ElectronicMailAddresses").replaceFirst(",.*", ""));
        String company = party.text("IfcOrganization", "Name");
        if (email.isEmpty()) {
            String name = company.isEmpty() ? party.text("IfcPerson", "FamilyName", "GivenName") : company;
            if (!name.isEmpty()
                    && entity.referrers("IfcApplication", "ApplicationDeveloper")
                            .isEmpty()) {
                reading.rows()
                        .leaveOut(new Omission(
                                entity.type().name(),
                                name,
                                "",
                                "it has no e-mail address, by which COBie names a contact"));
            }
        } else if (emails.add(Names.key(email))) {
            // One who is no actor has no history, and came into the model with the project.
            boolean isActor = source.is("IfcActor");
            CobieRow row = reading.rows()
                    .add(
                            CobieSheet.CONTACT,
                            email,
                            Optional.of(source),
                            isActor ? source : reading.building().project())
                    .set("ExternalObject", source.type().name())
                    .set("ExternalIdentifier", isActor ? source.text("GlobalId") : "")
                    .set("Category", party.role())
                    .set("Company", company)
                    .set("OrganizationCode", party.text("IfcOrganization", "Id", "Identification"))
                    .set("GivenName", party.text("IfcPerson", "GivenName"))
                    .set("FamilyName", party.text("IfcPerson", "FamilyName"));
            ADDRESS.forEach((column, attribute) ->
                    row.set(column, party.address(attribute)).offer(column, facts.text(attribute)));
            row.offer("Department", party.text("IfcOrganization", "Description"));
        }
    }
}

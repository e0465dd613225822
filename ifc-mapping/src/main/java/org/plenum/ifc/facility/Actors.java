package org.plenum.ifc.facility;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.facility.Contact;
import org.plenum.facility.FacilityData;
import org.plenum.facility.Spare;
import org.plenum.facility.Warranty;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Keeps one {@code IfcActor} for each firm. It is found again by its name and e-mail address. */
final class Actors {
    private final StepFile file;
    private final Author author;
    private final PropertyWriter writer;

    /** The relationship that ties each firm to its types. */
    private final Map<Key, Entity> assignments = new HashMap<>();

    private record Key(String company, String email) {}

    Actors(StepFile file, Author author, PropertyWriter writer) {
        this.file = file;
        this.author = author;
        this.writer = writer;
        file.all("IfcRelAssignsToActor")
                .filter(Assignments::isOurs)
                .forEach(link -> link.present("RelatingActor")
                        .forEach(actor ->
                                assignments.putIfAbsent(new Key(actor.text("Name"), actor.text("Description")), link)));
    }

    /** Returns what a property calls a firm. COBie knows firms by their e-mail addresses. */
    static String reference(Contact firm) {
        return firm.email().orElse(firm.company());
    }

    /** Ties a type to its maker, guarantor and suppliers, as far as more than their names is known. */
    void assign(Entity type, FacilityData data) {
        Stream.of(
                        Stream.of(data.manufacturer()),
                        data.warranty().map(Warranty::guarantor).stream(),
                        data.spares().stream().map(Spare::supplier))
                .flatMap(firms -> firms)
                .filter(Contact::isReachable)
                .distinct()
                .forEach(firm -> assignment(firm, firm.equals(data.manufacturer()) ? "Manufacturer" : "Supplier")
                        .append("RelatedObjects", type));
    }

    private Entity assignment(Contact firm, String role) {
        return assignments.compute(
                new Key(Author.label(firm.company()), firm.email().orElse("")),
                (key, known) -> known != null && known.exists()
                        ? known
                        : Assignments.ours(author.rooted("IfcRelAssignsToActor"))
                                .set("RelatingActor", actor(firm, role)));
    }

    private Entity actor(Contact firm, String role) {
        Entity organization = file.add("IfcOrganization")
                .set("Name", Author.label(firm.company()))
                .set("Roles", List.of(file.add("IfcActorRole").set("Role", role.toUpperCase(Locale.ROOT))));
        firm.gln()
                .map(Author::label)
                .ifPresent(gln -> organization.offer("Id", gln).offer("Identification", gln));
        Entity actor = author.rooted("IfcActor", firm.company())
                .set("ObjectType", role)
                .set("TheActor", organization);
        firm.email().ifPresent(email -> actor.set("Description", email));
        if (file.version().hasAddressEntities()) {
            address("IfcTelecomAddress", telecom(firm)).ifPresent(made -> organization.append("Addresses", made));
            address("IfcPostalAddress", postal(firm.address()))
                    .ifPresent(made -> organization.append("Addresses", made));
        } else {
            defineAddress(actor, firm);
        }
        return actor;
    }

    /** One part of an address, named as both the entities and {@code Pset_Address} name it. */
    private record Part(String name, Optional<String> text) {
        boolean isList() {
            return name.endsWith("s");
        }
    }

    private static List<Part> telecom(Contact firm) {
        return List.of(
                new Part("ElectronicMailAddresses", firm.email()),
                new Part("TelephoneNumbers", firm.phone()),
                new Part("WWWHomePageURL", firm.url()));
    }

    private static List<Part> postal(Contact.Address address) {
        return List.of(
                new Part("AddressLines", address.street()),
                new Part("Town", address.town()),
                new Part("Region", address.region()),
                new Part("PostalCode", address.postalCode()),
                new Part("Country", address.country()));
    }

    private Optional<Entity> address(String kind, List<Part> parts) {
        if (parts.stream().allMatch(part -> part.text().isEmpty())) {
            return Optional.empty();
        }
        Entity address = file.add(kind).set("Purpose", "OFFICE");
        for (Part part : parts) {
            part.text()
                    .map(Author::label)
                    .ifPresent(text -> address.set(part.name(), part.isList() ? List.of(text) : text));
        }
        return Optional.of(address);
    }

    private void defineAddress(Entity actor, Contact firm) {
        PropertyList set = new PropertyList(file, writer);
        Stream.concat(telecom(firm).stream(), postal(firm.address()).stream()).forEach(part -> {
            String text = Author.label(part.text().orElse(""));
            if (part.isList()) {
                set.listed(part.name(), text);
            } else {
                set.text(part.name(), part.name().endsWith("URL") ? "IfcURIReference" : "IfcLabel", text);
            }
        });
        author.define(actor, "Pset_Address", set.all());
    }
}

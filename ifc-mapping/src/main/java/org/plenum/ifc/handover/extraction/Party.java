package org.plenum.ifc.handover.extraction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.handover.quality.QualityCheck;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.step.Entity;

/**
 * A person, an organisation, or a person in an organisation.
 *
 * @param parts the entities that describe it, the most particular first
 */
record Party(List<Entity> parts) {
    /** Any other entity gives a party of which nothing is known. */
    static Party of(Entity entity) {
        if (entity.is("IfcPersonAndOrganization")) {
            return new Party(
                    Stream.of(Stream.of(entity), entity.present("ThePerson"), entity.present("TheOrganization"))
                            .flatMap(part -> part)
                            .toList());
        }
        return new Party(entity.is("IfcPerson") || entity.is("IfcOrganization") ? List.of(entity) : List.of());
    }

    /** Some tools have no other place for the address than a person's identifier or name. */
    Optional<String> email() {
        return Optional.of(address("ElectronicMailAddresses"))
                .filter(email -> !email.isEmpty())
                .or(() -> Stream.of("Id", "Identification", "FamilyName", "GivenName")
                        .map(attribute -> text("IfcPerson", attribute))
                        .filter(QualityCheck::isEmail)
                        .findFirst());
    }

    /** Returns an attribute of the first address that has it. Of several numbers or e-mail addresses, it is the first. */
    String address(String attribute) {
        return first(all("Addresses")
                .filter(address -> address.has(attribute))
                .map(address -> address.value(attribute).items().stream()
                        .flatMap(item -> item.asText().stream())
                        .limit(attribute.equals("AddressLines") ? Long.MAX_VALUE : 1)
                        .collect(Collectors.joining(", "))));
    }

    /** Returns an attribute of its person or its organisation, by any of the names that the schemas give it. */
    String text(String type, String... attributes) {
        return first(parts.stream()
                .filter(part -> part.is(type))
                .flatMap(part -> Stream.of(attributes).filter(part::has).map(part::text)));
    }

    String role() {
        return first(all("Roles")
                .map(role -> role.text("Role").equals("USERDEFINED")
                        ? role.text("UserDefinedRole")
                        : Categories.word(role.text("Role"))));
    }

    private Stream<Entity> all(String attribute) {
        return parts.stream().filter(part -> part.has(attribute)).flatMap(part -> part.present(attribute));
    }

    private static String first(Stream<String> texts) {
        return texts.filter(text -> !CobieRow.isBlank(text))
                .map(String::strip)
                .findFirst()
                .orElse("");
    }
}

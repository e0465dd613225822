package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.facility.Contact;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.xml.internal.FirmElement;
import org.plenum.xml.internal.ManufacturerElement;
import org.plenum.xml.internal.PartnerElement;

/** The manufacturer of a catalogue and its partners, which warranties and spares name. */
record Firms(Contact manufacturer, List<Contact> partners) {
    /** No list, display name or second header can hide in what this allows. */
    private static final Pattern EMAIL = Pattern.compile("[^\\s@,;:<>\"]+@[^\\s@,;:<>\"]+\\.[^\\s@,;:<>\".]+");

    private static final int LONGEST_EMAIL = 254;

    static Firms of(XmlFile xml, Optional<ManufacturerElement> maker) {
        if (maker.isEmpty()) {
            return new Firms(Contact.named("", Optional.empty(), Optional.empty()), List.of());
        }
        Contact manufacturer = contact(xml, maker.get());
        Set<String> names = new HashSet<>(Set.of(Names.key(manufacturer.company())));
        List<Contact> partners = new ArrayList<>();
        xml.each("duplicate", maker.get().getWarrantyOrPartner(), PartnerElement.class, partner -> {
            if (!names.add(Names.key(partner.getName()))) {
                throw new InputException("there is a firm named " + partner.getName() + " already.");
            }
            partners.add(contact(xml, partner));
        });
        return new Firms(manufacturer, partners);
    }

    /** Returns the firm of that name; without a name, the manufacturer. */
    Contact named(@Nullable String name) {
        if (name == null) {
            return manufacturer;
        }
        List<Contact> all =
                Stream.concat(Stream.of(manufacturer), partners.stream()).toList();
        return all.stream()
                .filter(firm -> Names.same(firm.company(), name))
                .findFirst()
                .orElseThrow(() -> new InputException("there is no firm named '" + name + "'. Add a <partner> to the "
                        + "<manufacturer>, or name one of: "
                        + Candidates.near(
                                name, all.stream().map(Contact::company).toList()) + "."));
    }

    private static Contact contact(XmlFile xml, FirmElement firm) {
        Optional<String> email = Optional.ofNullable(firm.getEmail());
        email.filter(text ->
                        text.length() > LONGEST_EMAIL || !EMAIL.matcher(text).matches())
                .ifPresent(text -> xml.error(
                        "facility", firm, "'" + text + "' is not one e-mail address, such as service@example.com."));
        return new Contact(
                firm.getName(),
                Optional.ofNullable(firm.getGln()),
                Optional.ofNullable(firm.getUrl()),
                email,
                Optional.ofNullable(firm.getPhone()),
                new Contact.Address(
                        Optional.ofNullable(firm.getStreet()),
                        Optional.ofNullable(firm.getPostalCode()),
                        Optional.ofNullable(firm.getTown()),
                        Optional.ofNullable(firm.getRegion()),
                        Optional.ofNullable(firm.getCountry())));
    }
}

package org.plenum.catalogue;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Translated;
import org.plenum.facility.Contact;
import org.plenum.facility.FacilityData;
import org.plenum.facility.Warranty;
import org.plenum.text.Names;

/**
 * What identifies a catalogue and its edition (7.1).
 *
 * @param standard the standard that it follows, with that standard's version
 * @param checksum the file check data: the SHA-256 of its text in hexadecimal, whatever the encoding, the line ends
 *     and the white space around it
 */
public record Metadata(
        String id,
        String version,
        LocalDate date,
        String standard,
        Translated name,
        Manufacturer manufacturer,
        String checksum) {
    /**
     * The maker.
     *
     * @param warranty what it gives on its products and accessories, unless one has its own
     * @param partners the other firms that the catalogue names
     */
    public record Manufacturer(Contact contact, Optional<Warranty> warranty, List<Contact> partners) {
        public Manufacturer {
            partners = List.copyOf(partners);
        }

        public Manufacturer(String name, Optional<String> gln, Optional<String> url) {
            this(Contact.named(name, gln, url), Optional.empty(), List.of());
        }

        public String name() {
            return contact.company();
        }

        /** Returns its global location number. */
        public Optional<String> gln() {
            return contact.gln();
        }

        public Optional<String> url() {
            return contact.url();
        }

        /** Returns what is known of an article that is no product of a catalogue, by the name of its maker. */
        public FacilityData ofArticleBy(String maker) {
            boolean isOwn = Names.same(maker, name());
            Contact firm = partners.stream()
                    .filter(partner -> Names.same(partner.company(), maker))
                    .findFirst()
                    .orElse(isOwn ? contact : Contact.named(maker, Optional.empty(), Optional.empty()));
            return new FacilityData(firm, warranty.filter(own -> isOwn), Optional.empty(), List.of(), List.of());
        }
    }
}

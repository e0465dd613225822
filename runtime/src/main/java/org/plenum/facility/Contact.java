package org.plenum.facility;

import static java.util.stream.Collectors.joining;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * A firm, and how to reach it.
 *
 * @param gln its global location number
 */
public record Contact(
        String company,
        Optional<String> gln,
        Optional<String> url,
        Optional<String> email,
        Optional<String> phone,
        Address address) {

    /** A postal address. */
    public record Address(
            Optional<String> street,
            Optional<String> postalCode,
            Optional<String> town,
            Optional<String> region,
            Optional<String> country) {

        public static final Address NONE =
                new Address(Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());

        /** Returns it on one line. */
        @Override
        public String toString() {
            String place = Stream.of(postalCode, town).flatMap(Optional::stream).collect(joining(" "));
            return Stream.of(street, Optional.of(place), region, country)
                    .flatMap(Optional::stream)
                    .filter(part -> !part.isEmpty())
                    .collect(joining(", "));
        }
    }

    /** Returns a firm of which no more is known than what identifies it. */
    public static Contact named(String company, Optional<String> gln, Optional<String> url) {
        return new Contact(company, gln, url, Optional.empty(), Optional.empty(), Address.NONE);
    }

    /** Tells whether it has an e-mail address, a telephone number or a postal address. */
    public boolean isReachable() {
        return email.isPresent() || phone.isPresent() || !address.equals(Address.NONE);
    }
}

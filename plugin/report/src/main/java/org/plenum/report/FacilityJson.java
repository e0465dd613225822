package org.plenum.report;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.plenum.facility.Contact;
import org.plenum.facility.FacilityData;
import org.plenum.facility.Job;
import org.plenum.facility.Span;
import org.plenum.facility.Spare;
import org.plenum.facility.Warranty;

/** The JSON form of what a facility manager needs. A span of time is an ISO 8601 duration. */
final class FacilityJson {
    private FacilityJson() {}

    static Map<String, Object> of(FacilityData data, String language) {
        return Json.object(
                "manufacturer", of(data.manufacturer()),
                "warranty", data.warranty().map(warranty -> of(warranty, language)),
                "serviceLife", data.serviceLife().map(Span::iso),
                "jobs", data.jobs().stream().map(job -> of(job, language)).toList(),
                "spares",
                        data.spares().stream().map(spare -> of(spare, language)).toList());
    }

    private static Map<String, Object> of(Contact firm) {
        return Json.object(
                "company", firm.company(),
                "email", firm.email(),
                "phone", firm.phone(),
                "url", firm.url(),
                "address", given(firm.address().toString()));
    }

    private static Map<String, Object> of(Warranty warranty, String language) {
        return Json.object(
                "parts", warranty.parts().iso(),
                "labour", warranty.labour().map(Span::iso),
                "guarantor", of(warranty.guarantor()),
                "description", given(warranty.description().in(language)));
    }

    private static Map<String, Object> of(Job job, String language) {
        return Json.object(
                "kind", word(job.kind()),
                "name", job.name().in(language),
                "description", given(job.description().in(language)),
                "every", job.interval().map(Span::iso),
                "takes", job.duration().map(Span::iso));
    }

    private static Map<String, Object> of(Spare spare, String language) {
        return Json.object(
                "kind", word(spare.kind()),
                "name", spare.name().in(language),
                "description", given(spare.description().in(language)),
                "number", spare.number(),
                "supplier", of(spare.supplier()));
    }

    private static String word(Enum<?> kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static Optional<String> given(String text) {
        return text.isEmpty() ? Optional.empty() : Optional.of(text);
    }
}

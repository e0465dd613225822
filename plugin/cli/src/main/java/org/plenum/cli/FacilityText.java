package org.plenum.cli;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import org.plenum.facility.Contact;
import org.plenum.facility.FacilityData;
import org.plenum.facility.Warranty;
import org.plenum.report.TextTable;

/** The part of a product's data sheet that is for the facility manager. */
record FacilityText(FacilityData data, String language) {

    void print(Terminal terminal) {
        TextTable service = new TextTable("  ");
        if (data.manufacturer().isReachable()) {
            service.add("Contact", contact(data.manufacturer()));
        }
        data.warranty().ifPresent(warranty -> service.add("Warranty", warranty(warranty)));
        data.serviceLife().ifPresent(life -> service.add("Service life", life.toString()));
        service.printUnder("Service", terminal::print);
        TextTable jobs = new TextTable("  ");
        data.jobs()
                .forEach(job -> jobs.add(
                        job.name().in(language),
                        job.interval().map(interval -> "every " + interval).orElse("as required"),
                        job.duration().map(duration -> "takes " + duration).orElse("")));
        jobs.printUnder("Maintenance", terminal::print);
        TextTable spares = new TextTable("  ");
        data.spares().forEach(spare -> spares.add(spare.number(), spare.name().in(language), from(spare.supplier())));
        spares.printUnder("Spare parts", terminal::print);
    }

    private String warranty(Warranty warranty) {
        String labour =
                warranty.labour().map(span -> ", " + span + " on labour").orElse("");
        return warranty.parts() + " on parts" + labour + " " + from(warranty.guarantor());
    }

    private String from(Contact firm) {
        return firm.equals(data.manufacturer()) ? "" : "from " + firm.company();
    }

    private static String contact(Contact firm) {
        return Stream.of(
                        firm.email().orElse(""),
                        firm.phone().orElse(""),
                        firm.address().toString())
                .filter(part -> !part.isEmpty())
                .collect(joining("; "));
    }
}

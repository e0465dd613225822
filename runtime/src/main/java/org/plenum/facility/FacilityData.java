package org.plenum.facility;

import java.util.List;
import java.util.Optional;

/** What a facility manager needs to know of one product or accessory, but for its documents. */
public record FacilityData(
        Contact manufacturer,
        Optional<Warranty> warranty,
        Optional<Span> serviceLife,
        List<Job> jobs,
        List<Spare> spares) {

    public FacilityData {
        jobs = List.copyOf(jobs);
        spares = List.copyOf(spares);
    }
}

package org.plenum.facility;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.dictionary.Translated;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;

/** What one place in a catalogue says towards the {@link FacilityData} of its products. */
public record FacilityTemplate(
        Optional<Warranty> warranty, Optional<Span> serviceLife, List<Job> jobs, List<SpareTemplate> spares) {

    /** Says nothing. */
    public static final FacilityTemplate NONE =
            new FacilityTemplate(Optional.empty(), Optional.empty(), List.of(), List.of());

    public FacilityTemplate {
        jobs = List.copyOf(jobs);
        spares = List.copyOf(spares);
    }

    /** Adds this to what a more general place says. A job or a spare takes the place of one with its name. */
    public FacilityTemplate over(FacilityTemplate other) {
        if (equals(NONE)) {
            return other;
        }
        return new FacilityTemplate(
                warranty.or(other::warranty),
                serviceLife.or(other::serviceLife),
                merged(other.jobs, jobs, Job::name),
                merged(other.spares, spares, SpareTemplate::name));
    }

    /**
     * Completes it for one product. A spare whose number comes to nothing is left out.
     *
     * @param usual the warranty that holds if this has none
     */
    public FacilityData evaluate(ProductValues values, Contact manufacturer, Optional<Warranty> usual) {
        return new FacilityData(
                manufacturer,
                warranty.or(() -> usual),
                serviceLife,
                jobs,
                spares.stream()
                        .map(spare -> spare.evaluate(values))
                        .filter(spare -> !spare.number().isEmpty())
                        .toList());
    }

    private static <T> List<T> merged(List<T> general, List<T> specific, Function<T, Translated> name) {
        Map<String, T> byName = new LinkedHashMap<>();
        Stream.concat(general.stream(), specific.stream())
                .forEach(item -> byName.put(Names.key(name.apply(item).in(Translated.ENGLISH)), item));
        return List.copyOf(byName.values());
    }
}

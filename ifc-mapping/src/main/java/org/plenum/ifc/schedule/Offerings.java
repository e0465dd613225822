package org.plenum.ifc.schedule;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.plenum.Catalogues;
import org.plenum.problem.InputException;
import org.plenum.table.Row;

/** The catalogues of a schedule, each read once. */
final class Offerings {
    private final Schedule schedule;
    private final Defaults defaults;
    private final Report report;
    private final Map<Path, Offering> read = new LinkedHashMap<>();
    private final Map<String, Supplier<Offering>> named = new HashMap<>();

    Offerings(Schedule schedule, Defaults defaults, Report report) {
        this.report = report;
        this.schedule = schedule;
        this.defaults = defaults;
        defaults.catalogue.ifPresent(this::read);
    }

    Offering of(Row row) {
        return schedule.text(row, Field.CATALOGUE)
                .map(name -> named.computeIfAbsent(name, this::attempt).get())
                .or(() -> defaults.catalogue.map(this::read))
                .orElseThrow(() -> new InputException(
                        "no catalogue is named. Give one for the whole schedule, or in a column 'Catalogue'."));
    }

    /** Tells whether any catalogue read so far has a property. */
    boolean know(String property) {
        return read.values().stream()
                .anyMatch(offering -> offering.property(property).isPresent());
    }

    List<String> propertyIds() {
        return read.values().stream().flatMap(Offering::propertyIds).distinct().toList();
    }

    /** A broken catalogue is not read again for each of its rows. */
    private Supplier<Offering> attempt(String name) {
        try {
            Offering offering =
                    read(schedule.file().resolveSibling(name.replace('\\', '/')).normalize());
            return () -> offering;
        } catch (InputException | InvalidPathException e) {
            return () -> {
                throw new InputException("the catalogue cannot be used: " + e.getMessage());
            };
        }
    }

    private Offering read(Path file) {
        return read.computeIfAbsent(
                file.toAbsolutePath().normalize(),
                same -> new Offering(
                        Catalogues.read(file, defaults.web, found -> report.warn(found.where(), found.message()))));
    }
}

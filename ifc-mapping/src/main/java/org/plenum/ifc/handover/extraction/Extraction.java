package org.plenum.ifc.handover.extraction;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.Omission;

/**
 * What a model gives for COBie.
 *
 * @param notes what was worked out or changed on the way
 * @param author the e-mail address that an earlier fill-in table gave as {@link Fillable#AUTHOR}
 * @param time when the model was read, as {@code CreatedOn} has it
 */
public record Extraction(
        Cobie sheets, List<Omission> omissions, List<String> notes, Optional<String> author, String time) {
    /** Marks an actor that holds a row of a fill-in table, and so overrules others with its e-mail address. */
    public static final String FILLED_IN_CONTACT = "COBie contact";

    public Extraction {
        omissions = List.copyOf(omissions);
        notes = List.copyOf(notes);
    }

    /** Reads a model. Rows that it gives no date are dated by the clock. */
    public static Extraction of(Building building, Clock clock) {
        Reading reading = new Reading(building, clock);
        new Contacts(reading).add();
        Optional<String> author = new FacilityRow(reading).add();
        SpaceFinder finder = new SpaceFinder(reading);
        new Places(reading).add(finder);
        List<Asset> assets = new Scope(reading).assets();
        new Components(reading, finder).add(assets, new Types(reading).add(assets));
        new StateChanges(reading).add(assets);
        new Groups(reading).add(assets);
        new Upkeep(reading).add();
        new Assemblies(reading).add(assets);
        new Connections(reading).add();
        new Documents(reading).add();
        Rows rows = reading.rows();
        return new Extraction(rows.sheets(), rows.omissions(), rows.notes(), author, rows.now());
    }
}

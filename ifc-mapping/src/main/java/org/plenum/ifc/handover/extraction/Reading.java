package org.plenum.ifc.handover.extraction;

import java.time.Clock;
import java.util.stream.Stream;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;

/** What the readers of all sheets share. */
final class Reading {
    private final Building building;
    private final Rows rows;
    private final FactReader facts;
    private final Categories categories;
    private final Coordinates coordinates;

    Reading(Building building, Clock clock) {
        this.building = building;
        this.rows = new Rows(clock);
        this.facts = new FactReader(building, rows::leaveOut);
        this.categories = new Categories(building.file());
        this.coordinates = new Coordinates(building, rows);
    }

    Building building() {
        return building;
    }

    Rows rows() {
        return rows;
    }

    Categories categories() {
        return categories;
    }

    Coordinates coordinates() {
        return coordinates;
    }

    Stream<Entity> all(String type) {
        return building.file().all(type);
    }

    Facts facts(Entity owner) {
        return facts.of(owner);
    }

    Links links(String relationship, String from, String to) {
        return new Links(all(relationship), from, to);
    }
}

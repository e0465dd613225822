package org.plenum.ifc.schedule;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.state.Chain;
import org.plenum.ifc.state.Level;
import org.plenum.ifc.state.StateValue;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Cell;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Reads rows, and fills in what they leave out from the room and from the defaults. */
final class Demands {
    private static final int MOST_IN_A_ROW = 1000;
    private static final int LEAST_LIKELY_WATTS = 20;
    private static final Unit WATT = Unit.of("W");

    private final Building building;
    private final Installation installation;
    private final Schedule schedule;
    private final Defaults defaults;
    private final Report report;
    private final Rooms rooms;
    private final Offerings offerings;
    private final List<Values.Heading> headings = new ArrayList<>();
    /** The row that took each room's own load. */
    private final Map<Place, Location> loaded = new HashMap<>();

    Demands(Building building, Installation installation, Schedule schedule, Defaults defaults, Report report) {
        this.building = building;
        this.installation = installation;
        this.schedule = schedule;
        this.defaults = defaults;
        this.report = report;
        this.rooms = new Rooms(building, schedule);
        this.offerings = new Offerings(schedule, defaults, report);
    }

    List<Demand> read() {
        schedule.western()
                .ifPresent(line -> report.warn(
                        line,
                        "the file is not Unicode, and is read as Windows-1252. "
                                + "If that garbles a name, save it as CSV UTF-8 or xlsx."));
        List<Row> rows = new ArrayList<>();
        for (Row row : schedule.rows()) {
            report.attempt(row.where(), () -> {
                if (rooms.isSum(row)) {
                    report.warn(row.where(), "this row is taken for a sum, and left out.");
                } else {
                    offerings.of(row);
                    rows.add(row);
                }
            });
        }
        // Only all the catalogues together tell which names mean something.
        if (!report.hasFaults() || !offerings.propertyIds().isEmpty()) {
            sortHeadings();
        }
        if (!report.hasFaults()) {
            checkDefaults();
        }
        List<Demand> demands = new ArrayList<>();
        rows.forEach(row -> report.attempt(row.where(), () -> demands.add(of(row))));
        return demands;
    }

    private void sortHeadings() {
        for (Column column : schedule.others()) {
            Values.Heading heading = Values.Heading.of(column);
            if (offerings.know(heading.property())) {
                headings.add(heading);
            } else {
                report.warn(
                        column.where(),
                        "the column '" + column.heading() + "' is not used: it is no property of the products, "
                                + "and none of a schedule's own columns.");
            }
        }
    }

    /** The model's load must not quietly take the place of one that the table gives under a heading of its own. */
    private void requireNoUnreadLoad() {
        if (!schedule.has(Field.LOAD)) {
            schedule.others().stream()
                    .filter(column ->
                            column.unit().filter(WATT::isConvertibleTo).isPresent()
                                    && headings.stream()
                                            .noneMatch(
                                                    heading -> heading.column().equals(column)))
                    .findFirst()
                    .ifPresent(column -> {
                        throw new InputException("the model's heat load would be taken, though the column '"
                                + column.heading() + "' may hold one. Head that 'Heat load', or else 'Note'.");
                    });
        }
    }

    private void checkDefaults() {
        Stream.of(
                        defaults.choices.keySet().stream().filter(name -> !isConstant(name)),
                        defaults.state.values().keySet().stream(),
                        defaults.requirements.stream().map(Demands::root))
                .flatMap(names -> names)
                .filter(name -> !offerings.know(name))
                .findFirst()
                .ifPresent(name -> {
                    throw new InputException("the schedule's products have no property '" + name + "'. They have "
                            + Candidates.near(name, offerings.propertyIds()) + ".");
                });
    }

    private Demand of(Row row) {
        Place place = rooms.of(row);
        Offering offering = offerings.of(row);
        Values values = Values.of(row, headings, offering);
        List<Requirement> own = new ArrayList<>(values.requirements());
        schedule.text(row, Field.REQUIRE).stream()
                .flatMap(list -> Stream.of(list.split("[;\n]")))
                .filter(Predicate.not(String::isBlank))
                .forEach(text -> own.add(Requirement.parse(text)));
        Shortlist shortlist = offering.shortlist(wish(row, values, own, offering));
        List<Requirement> requirements = new ArrayList<>(own);
        defaults.requirements.stream()
                .filter(given -> shortlist.has(root(given)) && !limits(own, given.property()))
                .forEach(requirements::add);

        int count = count(row);
        Optional<Quantity> load = count == 0 ? Optional.empty() : load(row, place, shortlist, requirements);
        if (load.isPresent() && load.get().value() == 0) {
            count = 0;
        } else if (load.isPresent()) {
            Quantity each = new Quantity(Math.rint(load.get().value() / count * 100) / 100, WATT);
            requirements.add(0, Requirement.parse(Values.OUTPUT + ">=" + each));
        }
        SystemState state =
                count == 0 ? SystemState.EMPTY : state(row, values, place, shortlist, !requirements.isEmpty());
        return new Demand(
                row.where(),
                place,
                schedule.text(row, Field.KEY),
                shortlist.kind(),
                count,
                count == 0 ? List.of() : shortlist.candidates(requirements, state),
                requirements,
                state,
                system(row),
                schedule.text(row, Field.ACCESSORIES).map(Extra::parse).orElse(defaults.accessories),
                position(row, place, count),
                schedule.cell(row, Field.ROTATION).stream()
                        .mapToDouble(cell -> cell.quantity(Unit.of("deg")).value())
                        .findFirst());
    }

    /** An article says all, so the default choices would only contradict it. */
    private Offering.Wish wish(Row row, Values values, List<Requirement> limited, Offering offering) {
        Optional<String> article = schedule.text(row, Field.ARTICLE);
        Map<String, String> choices = new LinkedHashMap<>();
        schedule.text(row, Field.SERIES).ifPresent(series -> choices.put("Series", series));
        choices.putAll(values.choices());
        if (article.isPresent()) {
            return new Offering.Wish(schedule.text(row, Field.CLASS), article, choices);
        }
        boolean isOwn =
                !choices.isEmpty() || schedule.cell(row, Field.CATALOGUE).isPresent();
        defaults.choices.forEach((name, value) -> {
            String id = offering.property(name).map(Property::id).orElse(name);
            if ((isConstant(name) || offering.property(name).isPresent())
                    && Names.find(choices, id).isEmpty()
                    && !limits(limited, id)) {
                choices.put(id, value);
            }
        });
        return new Offering.Wish(
                schedule.text(row, Field.CLASS).or(() -> defaults.productClass),
                defaults.article.filter(unused -> !isOwn),
                choices);
    }

    private Optional<Quantity> load(Row row, Place place, Shortlist shortlist, List<Requirement> requirements) {
        Optional<Cell> cell = schedule.cell(row, Field.LOAD);
        if (cell.isPresent()) {
            Quantity load = cell.get().quantity(WATT);
            if (load.value() < 0) {
                throw new InputException(cell.get().where(), "a heat load cannot be negative. Leave out the sign.");
            }
            if (load.value() > 0 && load.value() < LEAST_LIKELY_WATTS) {
                report.warn(
                        cell.get().where(),
                        "this load is only a few watts. If it is in kW, put [kW] after the heading.");
            }
            requirements.removeIf(
                    given -> defaults.requirements.contains(given) && limits(List.of(given), Values.OUTPUT));
            return Optional.of(load);
        }
        if (shortlist.isDecided()
                || !shortlist.has(Values.OUTPUT)
                || limits(requirements, Values.OUTPUT)
                || !(place instanceof Space space)) {
            return Optional.empty();
        }
        requireNoUnreadLoad();
        Optional<Quantity> load = building.design(space).heatLoss();
        if (load.isEmpty()
                && requirements.stream().allMatch(given -> given.comparison() != Requirement.Comparison.AT_LEAST)) {
            throw new InputException("neither the row nor the model gives a heat load for " + space
                    + ", and the row does not settle on one product. Give a load, or 0 for an unheated room.");
        }
        Location first = load.isPresent() ? loaded.putIfAbsent(space, row.where()) : null;
        if (first != null) {
            throw new InputException("row " + first.line() + " covers the load of " + space
                    + " already. Give each row a load, or one row a count.");
        }
        return load;
    }

    /** The row comes first, then the room, then the defaults, then the system. */
    private SystemState state(Row row, Values values, Place place, Shortlist shortlist, boolean isSized) {
        SystemState given = defaults.state.only(shortlist.stateProperties());
        if (given.isEmpty() && values.state().isEmpty() && !isSized) {
            // What the model gives may be half a state. Placing takes as much of it as the product can use.
            return given;
        }
        Chain chain = installation.around(
                Optional.empty(), Optional.of(place), system(row), warning -> report.warn(row.where(), warning));
        Map<Level, SystemState> model = new EnumMap<>(Level.class);
        for (Property property : shortlist.stateProperties()) {
            if (Names.find(values.state().values(), property.id()).isEmpty()) {
                chain.find(property.id())
                        .ifPresent(value -> model.merge(
                                value.source().level(),
                                SystemState.of(property.id(), StateValue.textOf(value.as(property::parse))),
                                SystemState::with));
            }
        }
        SystemState above = model.getOrDefault(Level.SYSTEM, SystemState.EMPTY).with(given);
        return above.isEmpty() && values.state().isEmpty()
                ? above
                : above.with(model.getOrDefault(Level.SPACE, SystemState.EMPTY)).with(values.state());
    }

    private Optional<String> system(Row row) {
        return schedule.text(row, Field.SYSTEM).or(() -> defaults.system);
    }

    private int count(Row row) {
        Optional<Cell> cell = schedule.cell(row, Field.COUNT);
        double count = cell.map(given -> given.quantity(Unit.NONE).value()).orElse(1.0);
        if (count < 0 || count > MOST_IN_A_ROW || count != Math.rint(count)) {
            throw new InputException(
                    cell.orElseThrow().where(), "a count is a whole number from 0 to " + MOST_IN_A_ROW + ".");
        }
        return (int) count;
    }

    private Optional<Vector> position(Row row, Place place, int count) {
        List<Double> given = Stream.of(Field.X, Field.Y, Field.Z)
                .flatMap(axis -> schedule.cell(row, axis).stream())
                .map(cell -> cell.quantity(Unit.of("m")).value())
                .toList();
        if (given.isEmpty() && (place instanceof Space || count == 0)) {
            return Optional.empty();
        } else if (given.size() < 3) {
            throw new InputException(
                    given.isEmpty()
                            ? "the row names no room. On a storey, a product needs X, Y and Z."
                            : "a position needs X, Y and Z.");
        } else if (count > 1) {
            throw new InputException("a position holds one product. Give each a row of its own.");
        }
        return Optional.of(new Vector(given.get(0), given.get(1), given.get(2)));
    }

    private static boolean limits(List<Requirement> requirements, String property) {
        return requirements.stream().anyMatch(requirement -> Names.same(requirement.property(), property));
    }

    private static String root(Requirement requirement) {
        return requirement.property().split("\\.", 2)[0];
    }

    private static boolean isConstant(String name) {
        return Names.same(name, "Series") || Names.same(name, "Catalogue");
    }
}

package org.plenum.ifc.schedule;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.plenum.dictionary.Property;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.schema.Depiction;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * Places what a schedule asks for, or brings an earlier run's products up to date with it.
 *
 * <p>A row names a room, and a product or what the product must achieve. Of those that achieve it, Plenum takes the one
 * with the least to spare that has room. What is set here holds for each row that does not say otherwise.
 *
 * <pre>{@code
 * model.place(Schedule.read(Path.of("rooms.xlsx"))).from(radiators).choosing("Type", "22").at(water).apply();
 * }</pre>
 */
public final class PlaceSchedule {
    private static final System.Logger LOG = System.getLogger(PlaceSchedule.class.getName());

    private final Building building;
    private final Installation installation;
    private final Schedule schedule;
    private final Defaults defaults = new Defaults();
    private Consumer<String> warnings = warning -> LOG.log(System.Logger.Level.WARNING, warning);

    /** Serves {@code Model.place}, and may change. */
    public PlaceSchedule(Building building, Installation installation, Schedule schedule) {
        this.building = building;
        this.installation = installation;
        this.schedule = schedule;
    }

    public PlaceSchedule from(Path catalogue) {
        defaults.catalogue = Optional.of(catalogue);
        return this;
    }

    /** Says which web services the catalogues may call. By default they may call none. */
    public PlaceSchedule allowing(WebAccess access) {
        defaults.web = access;
        return this;
    }

    public PlaceSchedule ofClass(String productClass) {
        defaults.productClass = Optional.of(productClass);
        return this;
    }

    /** Names the product for rows that choose nothing themselves. */
    public PlaceSchedule article(String numberOrGtin) {
        defaults.article = Optional.of(numberOrGtin);
        return this;
    }

    /** Chooses a value, for the rows without an article whose catalogue has that property. */
    public PlaceSchedule choosing(String property, String value) {
        defaults.choices.put(property, value);
        return this;
    }

    /** Sets the state. A room's own design temperature comes before the one given here. */
    public PlaceSchedule at(SystemState state) {
        defaults.state = state;
        return this;
    }

    public PlaceSchedule requiring(Requirement requirement) {
        defaults.requirements.add(requirement);
        return this;
    }

    public PlaceSchedule inSystem(String name) {
        defaults.system = Optional.of(name);
        return this;
    }

    public PlaceSchedule depicted(Depiction how) {
        defaults.depiction = how;
        return this;
    }

    /** Places each product as {@link PlaceProduct#fixed} does. */
    public PlaceSchedule fixed() {
        defaults.fixed = true;
        return this;
    }

    /** Takes an accessory with each product, as {@link PlaceProduct#with(String)} does. */
    public PlaceSchedule with(String accessory) {
        defaults.accessories.add(new Extra(accessory, OptionalLong.empty()));
        return this;
    }

    /** Takes so many of an accessory whose number is free. */
    public PlaceSchedule with(String accessory, long number) {
        defaults.accessories.add(new Extra(accessory, OptionalLong.of(number)));
        return this;
    }

    /** Says who hears of doubtful results, each with its row. By default they are logged. */
    public PlaceSchedule warningsTo(Consumer<String> listener) {
        this.warnings = listener;
        return this;
    }

    /**
     * Changes the model, wholly or not at all.
     *
     * @throws InputException if any row is bad. Its message lists them all, and each is a suppressed exception too.
     */
    public ScheduleResult apply() {
        Report report = new Report();
        List<Demand> demands = new Demands(building, installation, schedule, defaults, report).read();
        Ledger ledger = new Ledger(installation.products());
        Map<Location, Fitting> fittings = new LinkedHashMap<>();
        for (Demand demand : demands) {
            report.attempt(
                    demand.row(),
                    () -> fittings.put(
                            demand.row(), new Fitting(installation, demand, ledger.claim(demand), defaults, report)));
        }
        ScheduleResult result = installation.atomically(() -> {
            announce(demands, report);
            return carryOut(fittings, ledger.surplus(), report);
        });
        report.warnings().forEach(warnings);
        List<String> left =
                ledger.unmentioned().stream().map(PlacedProduct::name).toList();
        if (!left.isEmpty()) {
            warnings.accept("an earlier schedule placed " + Candidates.near("", left) + ", whose room or key no row "
                    + "names. Nothing was done there; a row with the count 0 would remove what is not needed.");
        }
        return result;
    }

    /** The state given for all rows is that of their systems, whichever row comes first and whatever that says. */
    private void announce(List<Demand> demands, Report report) {
        Set<String> systems = new HashSet<>();
        for (Demand demand : demands) {
            if (demand.count() > 0 && demand.system().filter(systems::add).isPresent()) {
                List<Property> properties = demand.candidates().get(0).series().stateProperties();
                report.attempt(
                        demand.row(),
                        () -> installation.announce(
                                demand.system().orElseThrow(),
                                properties,
                                defaults.state,
                                warning -> report.warn(demand.row(), warning)));
            }
        }
    }

    /** The good rows are placed even if some are bad, because only that shows which of them do not fit. */
    private ScheduleResult carryOut(Map<Location, Fitting> fittings, List<PlacedProduct> surplus, Report report) {
        surplus.forEach(product -> installation.remove(product.globalId()));
        List<ScheduleResult.Line> lines = new ArrayList<>();
        fittings.forEach((row, fitting) -> report.attempt(row, () -> lines.addAll(fitting.apply())));
        if (report.hasFaults()) {
            throw report.refusal(Location.of(schedule.file().toString()));
        }
        return new ScheduleResult(lines, surplus);
    }
}

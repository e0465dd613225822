package org.plenum.ifc.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Translated;
import org.plenum.function.Requirement;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.Layout;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** Chooses the product and the positions for one row, and makes the model agree with them. */
final class Fitting {
    private static final double SAME_PLACE = 1e-5;
    private static final int NEARLY_AS_GOOD = 10;

    private final Installation installation;
    private final Demand demand;
    private final List<Ledger.Slot> slots;
    private final Defaults defaults;
    private final Consumer<String> warnings;

    Fitting(Installation installation, Demand demand, List<Ledger.Slot> slots, Defaults defaults, Report report) {
        this.installation = installation;
        this.demand = demand;
        this.slots = slots;
        this.defaults = defaults;
        this.warnings = warning -> report.warn(demand.row(), warning);
    }

    List<ScheduleResult.Line> apply() {
        if (slots.isEmpty()) {
            return List.of();
        }
        Product best = demand.candidates().get(0);
        double floor = installation.floor(demand.place());
        if (demand.position().isPresent()) {
            Vector origin = demand.position().get().plus(Vector.Z.times(floor));
            double angle = Math.toRadians(demand.rotation().orElse(0));
            return put(best, List.of(new Frame(origin, Vector.X, Vector.Z).turned(angle)), floor);
        }
        if (stays(best)) {
            return put(best, present(), floor);
        }
        Optional<Layout> layout = installation.layout(
                demand.place(),
                slots.stream().flatMap(slot -> slot.earlier().stream()).toList());
        if (layout.isPresent()) {
            return arrange(layout.get(), floor);
        }
        // Without an outline, placing itself says where the products go, and warns of that.
        return slots.stream()
                .map(slot -> write(slot, turned(order(slot, best).in(demand.place()))))
                .toList();
    }

    /** Takes the best fit that has room. Any that keeps clear of everything comes before one that does not. */
    private List<ScheduleResult.Line> arrange(Layout layout, double floor) {
        OptionalDouble radians = demand.rotation().stream().map(Math::toRadians).findFirst();
        List<Product> candidates = windowFirst(layout, radians);
        for (Layout.Care care : Layout.Care.values()) {
            for (Product product : candidates) {
                if (stays(product)) {
                    return put(product, present(), floor);
                }
                Optional<Layout.Arrangement> found = arrangement(layout, product, radians, care);
                if (found.isPresent()) {
                    found.get().warning().ifPresent(warnings);
                    return put(product, found.get().positions(), floor);
                }
            }
        }
        throw noRoom(layout, radians);
    }

    /** The best fit may be too high for the sill, and one that is nearly as good low enough. */
    private List<Product> windowFirst(Layout layout, OptionalDouble radians) {
        List<Product> candidates = new ArrayList<>(demand.candidates());
        IntStream.range(0, candidates.size() == 1 ? 0 : Math.min(candidates.size(), NEARLY_AS_GOOD))
                .filter(i -> isOrderable(candidates.get(i)) && layout.hasWindowFor(trial(candidates.get(i)), radians))
                .findFirst()
                .ifPresent(i -> candidates.add(0, candidates.remove(i)));
        return candidates;
    }

    private Optional<Layout.Arrangement> arrangement(
            Layout layout, Product product, OptionalDouble radians, Layout.Care care) {
        return isOrderable(product) ? layout.arrange(trial(product), slots.size(), radians, care) : Optional.empty();
    }

    /** An accessory may suit only some sizes. If it suits none, {@link #noRoom} passes that refusal on. */
    private boolean isOrderable(Product product) {
        try {
            Layout.width(trial(product));
            return true;
        } catch (InputException e) {
            return false;
        }
    }

    private InputException noRoom(Layout layout, OptionalDouble radians) {
        Product shortest = demand.candidates().stream()
                .filter(this::isOrderable)
                .min(Comparator.comparingDouble(product -> Layout.width(trial(product))))
                .orElse(demand.candidates().get(0));
        String name = shortest.name(Translated.ENGLISH);
        String reason = layout.shortfall(trial(shortest), slots.size(), radians);
        return new InputException(
                demand.candidates().size() == 1
                        ? name + " does not fit in " + demand.place() + ": " + reason + "."
                        : "no product that meets "
                                + Names.listed(demand.requirements().stream()
                                        .map(Requirement::toString)
                                        .toList())
                                + " fits in " + demand.place() + ". The shortest is " + name + ", but " + reason
                                + ". Allow other sizes, or raise the count.");
    }

    /** Tells whether the row's products are this one already, in their room. Someone may have moved them there. */
    private boolean stays(Product product) {
        return slots.stream()
                .allMatch(slot -> slot.earlier()
                        .filter(placed -> placed.type().isOf(product) && isInPlace(placed))
                        .filter(placed -> demand.rotation().stream()
                                .allMatch(
                                        degrees -> Math.abs(Math.IEEEremainder(degrees - placed.rotation(), 360)) < 1))
                        .filter(placed -> installation.encloses(demand.place(), trial(product), placed.position()))
                        .isPresent());
    }

    private List<Frame> present() {
        return slots.stream()
                .map(slot -> slot.earlier().orElseThrow().position())
                .toList();
    }

    private List<ScheduleResult.Line> put(Product product, List<Frame> positions, double floor) {
        List<ScheduleResult.Line> lines = new ArrayList<>();
        for (int i = 0; i < slots.size(); i++) {
            Ledger.Slot slot = slots.get(i);
            Frame at = positions.get(i);
            PlaceProduct placing = order(slot, product);
            Optional<PlacedProduct> there = slot.earlier().filter(placed -> isInPlace(placed) && isAt(placed, at));
            if (there.isPresent() && installation.repeats(placing, there.get())) {
                lines.add(new ScheduleResult.Line(demand.row(), there.get(), ScheduleResult.Change.UNCHANGED));
                continue;
            }
            if (there.filter(placed -> placed.type().isOf(product)).isEmpty()) {
                placing.in(demand.place())
                        .position(at.origin().x(), at.origin().y(), at.origin().z() - floor)
                        .rotation(Math.toDegrees(
                                Math.atan2(at.xAxis().y(), at.xAxis().x())));
            }
            lines.add(write(slot, placing));
        }
        return lines;
    }

    private ScheduleResult.Line write(Ledger.Slot slot, PlaceProduct placing) {
        return new ScheduleResult.Line(
                demand.row(),
                placing.apply(),
                slot.earlier().isPresent() ? ScheduleResult.Change.UPDATED : ScheduleResult.Change.ADDED);
    }

    private PlaceProduct turned(PlaceProduct placing) {
        demand.rotation().ifPresent(placing::rotation);
        return placing;
    }

    private PlaceProduct trial(Product product) {
        return described(installation.place(product), product);
    }

    private PlaceProduct order(Ledger.Slot slot, Product product) {
        PlaceProduct placing = slot.earlier()
                .map(placed -> installation.replace(placed.globalId(), product))
                .orElseGet(() -> installation.place(product));
        demand.system().ifPresent(placing::inSystem);
        return described(placing, product)
                .sizedFor(demand.requirements())
                .keyed(slot.key())
                .warningsTo(warnings);
    }

    private PlaceProduct described(PlaceProduct placing, Product product) {
        placing.at(demand.state().only(product.series().stateProperties()))
                .depicted(defaults.depiction)
                .withoutChosenAccessories();
        demand.accessories().forEach(extra -> extra.addTo(placing));
        return defaults.fixed ? placing.fixed() : placing.parametric();
    }

    private boolean isInPlace(PlacedProduct placed) {
        return placed.space().<Place>map(space -> space).or(placed::storey).equals(Optional.of(demand.place()));
    }

    private static boolean isAt(PlacedProduct placed, Frame at) {
        return placed.position().origin().minus(at.origin()).length() < SAME_PLACE
                && placed.position().xAxis().minus(at.xAxis()).length() < SAME_PLACE;
    }
}

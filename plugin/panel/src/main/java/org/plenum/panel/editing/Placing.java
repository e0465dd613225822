package org.plenum.panel.editing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.geometry.Mounting;
import org.plenum.ifc.Model;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.loads.RoomLoads;
import org.plenum.ifc.placement.MoveElement;
import org.plenum.ifc.placement.Moved;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.Removed;
import org.plenum.ifc.recalculation.Recalculated;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.recalculation.SystemTotals;
import org.plenum.panel.choosing.Chosen;
import org.plenum.panel.choosing.ProductChoice;
import org.plenum.panel.choosing.Shelf;
import org.plenum.panel.editing.Edit.Done;
import org.plenum.panel.editing.Edit.Reach;
import org.plenum.panel.http.Body;
import org.plenum.problem.InputException;

/** Makes edits of the requests that place, move, replace, reselect and remove products. */
final class Placing {
    /** The system that is begun for the first product that takes heating water. */
    private static final String HEATING = "Heating";

    private final Session session;
    private final Shelf shelf;

    Placing(Session session, Shelf shelf) {
        this.session = session;
        this.shelf = shelf;
    }

    Edit place(Body request) {
        Chosen chosen = chosen(request);
        Optional<String> room = request.findText("room");
        Function<Model, PlaceProduct> begin = room.isPresent()
                ? model -> model.place(chosen.product()).in(model.space(room.get()))
                : atPoint(request, chosen.product());
        Optional<String> system =
                request.findText("system").or(() -> fittingSystem(chosen, request.findText("preferredSystem")));
        List<Requirement> requirements = room.filter(
                        unused -> chosen.requirements().isEmpty())
                .map(name -> session.read(draft -> share(draft, name, system, chosen)))
                .orElse(chosen.requirements());
        return new Edit("", (model, none, warnings) -> {
            PlaceProduct placing = chosen.applyTo(begin.apply(model)).sizedFor(requirements);
            PlacedProduct placed = system.map(placing::inSystem)
                    .orElse(placing)
                    .warningsTo(warnings)
                    .apply();
            Object place =
                    placed.space().map(Place.class::cast).or(placed::storey).orElseThrow();
            return new Done("Placed " + placed.name() + " in " + place, Optional.of(placed.globalId()), Reach.ALL);
        });
    }

    private static List<Requirement> share(Draft draft, String name, Optional<String> system, Chosen chosen) {
        Model model = draft.settled().model();
        Space room = model.space(name);
        Product product = chosen.product();
        SystemState state = product.completed(
                chosen.state(),
                model.stateIn(Optional.of(room), system, product.series().stateProperties()));
        return draft.balance()
                .of(room)
                .map(balance -> RoomLoads.shareOf(balance, product.at(state)))
                .orElse(List.of());
    }

    private static Function<Model, PlaceProduct> atPoint(Body request, Product product) {
        String storey = request.text("storey");
        double x = request.object("point").number("x");
        double y = request.object("point").number("y");
        double z = product.geometry()
                .filter(shape -> shape.mounting().on() != Mounting.Surface.CEILING)
                .map(shape ->
                        shape.mounting().elevation() - shape.bounds().min().z())
                .orElse(0.0);
        return model -> model.place(product).in(model.storey(storey)).position(x, y, z);
    }

    /** A system fits if the product depends on its state, which keeps a fan out of the heating. */
    private Optional<String> fittingSystem(Chosen chosen, Optional<String> preferred) {
        List<String> known = chosen.product().series().stateProperties().stream()
                .map(Property::id)
                .toList();
        return session.read(Draft::balance).systems().stream()
                .filter(system -> !system.globalId().isEmpty()
                        && !Collections.disjoint(system.state().keySet(), known))
                .map(SystemTotals::name)
                .min(Comparator.comparing(name -> !preferred.equals(Optional.of(name))))
                .or(() -> Optional.of(HEATING).filter(unused -> known.contains("SupplyTemperature")));
    }

    Edit replace(Body request) {
        Chosen chosen = chosen(request);
        return new Edit(request.text("product"), (model, product, warnings) -> {
            PlacedProduct placed = chosen.applyTo(model.replace(product, chosen.product()))
                    .warningsTo(warnings)
                    .apply();
            return new Done(
                    "Replaced " + placed.name() + " by " + placed.type().name(),
                    Optional.of(placed.globalId()),
                    Reach.ALL);
        });
    }

    Edit move(Body request) {
        Optional<String> room = request.findText("room");
        Body pose = request.object("pose");
        double x = pose.number("x");
        double y = pose.number("y");
        double z = pose.number("z");
        double rotation = pose.number("rotation");
        return new Edit(request.text("product"), (model, product, warnings) -> {
            Optional<Space> old = own(model, product).space();
            Optional<Space> other = room.map(model::space).filter(space -> !old.equals(Optional.of(space)));
            MoveElement move =
                    model.move(product).position(x, y, z).rotation(rotation).warningsTo(warnings);
            Moved moved = other.map(move::to).orElse(move).apply();
            if (other.isPresent()) {
                // The other room may be kept at another temperature.
                model.recalculate().of(moved.globalId()).warningsTo(warnings).apply();
            }
            return new Done(
                    "Moved " + moved.name() + other.map(space -> " to " + space).orElse(""),
                    Optional.of(moved.globalId()),
                    other.isPresent() ? Reach.ALL : Reach.LAYOUT);
        });
    }

    Edit remove(Body request) {
        return new Edit(request.text("product"), (model, product, warnings) -> {
            Removed removed = model.remove(own(model, product).globalId());
            removed.opened().forEach(port -> warnings.accept(port + " is now open."));
            return new Done("Removed " + removed.name(), Optional.empty(), Reach.ALL);
        });
    }

    Edit reselect(Body request) {
        String system = request.text("system");
        return new Edit("", (model, none, warnings) -> {
            Recalculation done = model.recalculate()
                    .inSystem(system)
                    .reselect()
                    .warningsTo(warnings)
                    .apply();
            done.products().stream()
                    .filter(product -> !product.shortfalls().isEmpty())
                    .map(Placing::stillShort)
                    .forEach(warnings);
            long count = done.count(Recalculated.Outcome.RESELECTED);
            return new Done(
                    "Reselected " + count + (count == 1 ? " product" : " products") + " in " + system,
                    Optional.empty(),
                    done.changedModel() ? Reach.ALL : Reach.NOTHING);
        });
    }

    private static String stillShort(Recalculated product) {
        return product.before().name()
                + product.before().space().map(room -> " in " + room).orElse("") + " still falls short"
                + product.remark().map(why -> ": " + why).orElse(".");
    }

    /** The plan shows the architect's elements as fixed, so they are not the panel's to move or remove. */
    static PlacedProduct own(Model model, String element) {
        return model.product(element)
                .orElseThrow(() -> new InputException("'" + element + "' is no product that Plenum has placed."));
    }

    private Chosen chosen(Body request) {
        return shelf.resolve(ProductChoice.read(request.object("choice")));
    }
}

package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Port;
import org.plenum.problem.InputException;

/** Turns the accessories that are taken into pieces with positions. */
final class KitLayout {
    private static final int MOST_PIECES = 20_000;
    private static final double OPPOSITE = -0.999;

    private final Composition composition;
    private final Detail detail;
    private int made;

    /**
     * What accessories hang on.
     *
     * @param frame where it is
     * @param used its ports that are taken
     */
    private record Host(Frame frame, List<Port> ports, Set<Integer> used) {
        static Host of(Frame frame, Optional<Geometry> geometry) {
            return new Host(frame, geometry.map(Geometry::ports).orElse(List.of()), new HashSet<>());
        }
    }

    /** Where a piece goes, and through which ports it is joined there. */
    private record Seat(Frame frame, Optional<Kit.Dock> dock) {}

    KitLayout(Composition composition, Detail detail) {
        this.composition = composition;
        this.detail = detail;
    }

    List<Kit.Piece> under(Optional<Geometry> product) {
        return pieces(composition.offers(), Host.of(Frame.ORIGIN, product), Frame.ORIGIN, 1, 1);
    }

    /**
     * Lays out one level of a tree.
     *
     * @param tree the coordinates of the product whose tree it is
     * @param above how many there are in all of what stands above
     * @param here how many of those the host stands for
     */
    private List<Kit.Piece> pieces(List<Offer> offers, Host host, Frame tree, long above, long here) {
        List<Kit.Piece> pieces = new ArrayList<>();
        for (Offer offer : offers) {
            if (!(offer instanceof Offer.Item item)) {
                pieces.addAll(pieces(offer.members(), host, tree, above, here));
            } else if (composition.quantityOf(item) > 0) {
                pieces.addAll(pieces(item, composition.quantityOf(item) / above * here, host, tree));
            }
        }
        return pieces;
    }

    private List<Kit.Piece> pieces(Offer.Item item, long count, Host host, Frame tree) {
        Offer.Goods goods = item.goods().orElseThrow();
        Optional<Geometry> geometry = goods.product().flatMap(product -> product.geometry(detail));
        int own = item.members().size()
                - goods.product().map(product -> product.accessories().size()).orElse(0);
        long all = composition.quantityOf(item);
        List<Kit.Piece> pieces = new ArrayList<>();
        for (int i = 0; i < count && i <= goods.positions().size(); i++) {
            if (++made > MOST_PIECES) {
                throw new InputException("the accessories come to more than " + MOST_PIECES + " elements.");
            }
            boolean isRest = i == goods.positions().size();
            long quantity = isRest ? count - i : 1;
            Seat seat = isRest
                    ? seat(geometry.filter(unused -> quantity == 1), host, anyWayRound(host))
                            .orElse(new Seat(host.frame(), Optional.empty()))
                    : at(tree.place(goods.positions().get(i)), geometry, host);
            Host piece = Host.of(seat.frame(), geometry);
            seat.dock().ifPresent(dock -> piece.used().add(dock.own()));
            // What the owner's tree lists under an accessory goes with its first piece; a product's own tree, with
            // each.
            List<Kit.Piece> below = new ArrayList<>(
                    i == 0 ? pieces(item.members().subList(0, own), piece, tree, all, count) : List.of());
            below.addAll(
                    pieces(item.members().subList(own, item.members().size()), piece, seat.frame(), all, quantity));
            pieces.add(new Kit.Piece(item, quantity, seat.frame(), geometry, seat.dock(), below));
        }
        return pieces;
    }

    /** A piece with a position is joined to its host if their ports meet there. */
    private static Seat at(Frame frame, Optional<Geometry> geometry, Host host) {
        return seat(
                        geometry,
                        host,
                        (own, theirs) ->
                                Optional.of(frame).filter(same -> own.in(frame).meets(theirs)))
                .orElse(new Seat(frame, Optional.empty()));
    }

    /** A piece without a position, such as a valve, is put on the port that has the function of one of its own. */
    private static BiFunction<Nozzle, Nozzle, Optional<Frame>> anyWayRound(Host host) {
        return (own, theirs) -> Frames.SQUARE.stream()
                .filter(unused -> own.function().equals(theirs.function()))
                .map(host.frame()::place)
                .filter(axes ->
                        axes.place(own.frame()).zAxis().dot(theirs.frame().zAxis()) < OPPOSITE)
                .findFirst()
                .map(axes ->
                        Frames.bringing(own.frame().origin(), theirs.frame().origin(), axes));
    }

    private static Optional<Seat> seat(
            Optional<Geometry> geometry, Host host, BiFunction<Nozzle, Nozzle, Optional<Frame>> meeting) {
        List<Port> ports = geometry.map(Geometry::ports).orElse(List.of());
        for (int theirs = 0; theirs < host.ports().size(); theirs++) {
            Nozzle target = Nozzle.of(host.ports().get(theirs), host.frame());
            for (int own = 0; own < ports.size() && !host.used().contains(theirs); own++) {
                Nozzle nozzle = Nozzle.of(ports.get(own), Frame.ORIGIN);
                Optional<Frame> frame =
                        nozzle.against(target).isEmpty() ? meeting.apply(nozzle, target) : Optional.empty();
                if (frame.isPresent()) {
                    host.used().add(theirs);
                    return Optional.of(new Seat(frame.get(), Optional.of(new Kit.Dock(own, theirs))));
                }
            }
        }
        return Optional.empty();
    }
}

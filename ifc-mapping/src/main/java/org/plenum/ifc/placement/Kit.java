package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Port;

/**
 * A product with its accessories, laid out in the product's coordinates.
 *
 * @param overall what must find room, with the product's own mounting
 */
record Kit(Composition composition, Optional<Geometry> geometry, List<Piece> pieces, Optional<Geometry> overall) {
    /**
     * What becomes one element: an accessory at one of its positions, or all of it that has none.
     *
     * @param dock its port that sits on a port of what stands above it
     */
    record Piece(
            Offer.Item item,
            long quantity,
            Frame frame,
            Optional<Geometry> geometry,
            Optional<Dock> dock,
            List<Piece> pieces) {
        Offer.Goods goods() {
            return item.goods().orElseThrow();
        }

        Stream<Piece> withAllBelow() {
            return Stream.concat(Stream.of(this), pieces.stream().flatMap(Piece::withAllBelow));
        }

        Stream<Nozzle> freePorts() {
            return free(geometry, frame, pieces, dock.map(Dock::own));
        }
    }

    /** Two ports that meet, by their places in the lists of the two geometries. */
    record Dock(int own, int host) {}

    /** Lays out an order whose product has that geometry. */
    static Kit of(Order order, Optional<Geometry> geometry) {
        Composition composition = Composition.of(order.product(), order.designState());
        for (Order.Choice choice : order.accessories().orElse(List.of())) {
            composition = choice.addTo(composition);
        }
        Detail detail = order.shown().detail();

        List<Piece> pieces = new KitLayout(composition, detail).under(geometry);
        List<Geometry> parts = pieces.stream()
                .flatMap(Piece::withAllBelow)
                .flatMap(piece -> piece.geometry().map(shape -> Hulls.moved(shape, piece.frame())).stream())
                .toList();
        return new Kit(composition, geometry, pieces, Hulls.together(geometry, parts));
    }

    /** Returns the ports that are left for pipes and ducts. */
    List<Nozzle> freePorts() {
        return free(geometry, Frame.ORIGIN, pieces, Optional.empty()).toList();
    }

    private static Stream<Nozzle> free(
            Optional<Geometry> geometry, Frame frame, List<Piece> pieces, Optional<Integer> docked) {
        List<Port> ports = geometry.map(Geometry::ports).orElse(List.of());
        Set<Integer> used = Stream.concat(
                        docked.stream(), pieces.stream().flatMap(piece -> piece.dock().map(Dock::host).stream()))
                .collect(Collectors.toSet());
        return Stream.concat(
                IntStream.range(0, ports.size())
                        .filter(i -> !used.contains(i))
                        .mapToObj(i -> Nozzle.of(ports.get(i), frame)),
                pieces.stream().flatMap(Piece::freePorts));
    }
}

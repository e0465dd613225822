package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Port;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.step.Entity;

/** What the model alone says of the placed products, entity by entity. This class serves other packages and may change. */
public final class Survey {
    private final Building building;
    private final StoredFormReader reader;
    private final Nozzles nozzles;
    private final Map<Entity, Boolean> pipework = new HashMap<>();
    private final Map<Entity, Boolean> ownTypes = new HashMap<>();

    /**
     * A port of a product or of one of its accessories.
     *
     * @param name as {@code ELEMENT:PORT}
     * @param partners the ports that it is joined to
     * @param isExpected whether there is piping that it could be expected to join
     */
    public record Socket(
            Entity port, Entity element, String name, Vector position, List<Entity> partners, boolean isExpected) {}

    public Survey(Building building) {
        this.building = building;
        this.reader = new StoredFormReader(building);
        this.nozzles = new Nozzles(building);
    }

    /** Returns the products by their elements, in the order of their names. */
    public Map<Entity, PlacedProduct> products() {
        return reader.elements();
    }

    /** Returns those of the {@link #products} that stand in some places. */
    public Map<Entity, PlacedProduct> products(List<Place> places) {
        Set<Entity> contained = places.stream()
                .flatMap(place ->
                        building
                                .entity(place)
                                .referrers("IfcRelContainedInSpatialStructure", "RelatingStructure")
                                .stream())
                .flatMap(relation -> relation.present("RelatedElements"))
                .collect(Collectors.toSet());
        return reader.elements(element -> contained.contains(Parts.top(element)));
    }

    /** Tells whether Plenum has placed an element, as a product or as an accessory. */
    public boolean isPlaced(Entity element) {
        return Parts.type(element)
                .filter(type -> ownTypes.computeIfAbsent(type, Types::isOurs))
                .isPresent();
    }

    /** Returns the stored boxes around a product with its accessories, in its own coordinates. */
    public Optional<Geometry> hull(Entity product) {
        return reader.hull(product);
    }

    /** Returns an element with all its parts. */
    public static List<Entity> family(Entity element) {
        return Parts.family(element);
    }

    public static Optional<Entity> elementOf(Entity port) {
        return Parts.elementOf(port);
    }

    public static String name(Entity element) {
        return ElementNames.of(element);
    }

    /** Tells whether an element is a pipe, a duct or a fitting in one of the systems of a product. */
    public static boolean serves(Entity element, Entity product) {
        return Joints.isRun(element)
                && !Collections.disjoint(Memberships.systemsOf(element), Memberships.systemsOf(product));
    }

    /** Returns the stored boxes around an element's body and its free spaces, in its own coordinates. */
    public Optional<Geometry> boxes(Entity element) {
        return reader.ownHull(element);
    }

    /** Says in a sentence each how a product's accessories break its catalogue's rules. */
    public List<String> brokenRules(Entity element, PlacedProduct product) {
        return reader.accessoryRecord(element).brokenBy(product.accessories());
    }

    /** Says in a sentence each how a port does not fit what it is joined to. */
    public List<String> mismatches(Entity port) {
        return Joints.mismatches(nozzles, port);
    }

    /** Says how far a pipe or a duct ends from the port that it is joined to, unless it reaches it. */
    public Optional<String> gap(Entity port) {
        return Joints.gap(building, port);
    }

    public List<Socket> sockets(Entity product) {
        List<Entity> outer = Nozzles.outer(product);
        List<Nozzle> joined = outer.stream()
                .filter(port -> !Parts.partners(port).isEmpty())
                .map(nozzles::read)
                .toList();
        boolean hasPipework = Memberships.systemsOf(product).stream()
                .anyMatch(system -> pipework.computeIfAbsent(system, Survey::hasRuns));
        List<Socket> sockets = new ArrayList<>();
        for (Entity element : Parts.family(product)) {
            for (Entity port : Parts.ports(element)) {
                sockets.add(new Socket(
                        port,
                        element,
                        Nozzles.name(port),
                        building.position(port).origin(),
                        Parts.partners(port),
                        (hasPipework || !joined.isEmpty()) && isExpected(nozzles.read(port), joined, hasPipework)));
            }
        }
        return sockets;
    }

    /** Heating pipes say nothing of whether a boiler's gas pipe, flue or cable is modelled. */
    private static boolean isExpected(Nozzle port, List<Nozzle> joined, boolean hasPipework) {
        boolean isOfOwnSystem = !port.kind().equals(Optional.of(Port.Kind.CABLE))
                && port.medium().flatMap(Medium::system).isEmpty();
        return (hasPipework && isOfOwnSystem)
                || joined.stream()
                        .anyMatch(other -> other.kind().equals(port.kind())
                                && other.medium().equals(port.medium()));
    }

    private static boolean hasRuns(Entity system) {
        return system.referrers("IfcRelAssignsToGroup", "RelatingGroup").stream()
                .flatMap(relation -> relation.present("RelatedObjects"))
                .anyMatch(Joints::isRun);
    }
}

package org.plenum.ifc.libraries;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Port;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Colours;
import org.plenum.ifc.building.SolidReader;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Reads a type's body, symbol, clearance and ports. What the type lacks, its first occurrence may have. */
final class TypeShape {
    private static final String BODY = "body|facetation|";

    private final Entity type;
    private final Building building;
    private final Losses losses;
    private final SolidReader reader;
    private final List<Entity> occurrences;
    private final Set<String> systems = new HashSet<>();

    /** A representation, and where it lies in the product's coordinates. */
    private record Shown(Entity representation, Transform place) {}

    TypeShape(Entity type, Building building, Losses losses) {
        this.type = type;
        this.building = building;
        this.losses = losses;
        this.reader = new SolidReader(building.units(), (item, cause) -> losses.leftOut("geometry", item, cause));
        this.occurrences = type.is("IfcElement")
                ? List.of(type)
                : type.referrers("IfcRelDefinesByType", "RelatingType").stream()
                        .flatMap(relation -> relation.present("RelatedObjects"))
                        .filter(object -> object.is("IfcElement"))
                        .toList();
    }

    Optional<Geometry> geometry() {
        List<Shown> bodies = mapped(BODY);
        List<Shown> first = ofOccurrence(BODY);
        boolean isOwn = bodies.size() == 1 || first.isEmpty();
        if (bodies.size() > 1 || (!isOwn && occurrences.size() > 1)) {
            losses.add(
                    "geometry",
                    type,
                    "has no single body of its own, so "
                            + (isOwn ? "the first is taken." : "that of its first occurrence is taken."));
        }
        Function<String, Stream<Shown>> shown = identifier ->
                (isOwn ? mapped(identifier) : ofOccurrence(identifier)).stream().limit(1);
        Optional<Colour> material = Stream.concat(
                        Stream.of(type), occurrences.stream().limit(1))
                .flatMap(owner -> Colours.ofMaterial(owner).stream())
                .findFirst();
        List<Geometry.Shape> shapes = shown.apply(BODY)
                .flatMap(this::shapes)
                .map(shape -> new Geometry.Shape(shape.solid(), shape.colour().or(() -> material), shape.component()))
                .toList();
        List<Port> ports = ports(isOwn);
        if (shapes.isEmpty()) {
            if (!ports.isEmpty()) {
                losses.add("geometry", type, "has no body, so its ports are left out.");
            }
            return Optional.empty();
        }
        return Optional.of(new Geometry(
                shapes,
                shown.apply("footprint|plan")
                        .flatMap(plan -> reader.lines(plan.representation(), plan.place()).stream())
                        .toList(),
                shown.apply("clearance")
                        .flatMap(this::shapes)
                        .map(TypeShape::clearance)
                        .toList(),
                ports,
                mounting()));
    }

    /** Returns the kind of system of the ports that have been read, if its pipes and ducts agree in it. */
    Optional<String> system() {
        return systems.size() == 1 ? systems.stream().findFirst() : Optional.empty();
    }

    /** IFC does not say how a product is mounted. */
    private Mounting mounting() {
        return Optional.of(type)
                .filter(owner -> owner.is("IfcTypeObject"))
                .flatMap(owner -> losses.attempt("geometry", owner, () -> ProductType.mountingIn(owner, building)))
                .flatMap(stored -> stored)
                .orElse(Mounting.FLOOR);
    }

    private Stream<Geometry.Shape> shapes(Shown shown) {
        return reader.shapes(shown.representation(), shown.place()).stream();
    }

    private static Clearance clearance(Geometry.Shape shape) {
        boolean isOperation =
                shape.component().filter(name -> Names.same(name, "operation")).isPresent();
        return new Clearance(isOperation ? Clearance.Kind.OPERATION : Clearance.Kind.ACCESS, shape.solid());
    }

    private List<Entity> maps() {
        return type.has("RepresentationMaps") ? type.all("RepresentationMaps") : List.of();
    }

    private List<Shown> mapped(String identifier) {
        return maps().stream()
                .map(map -> new Shown(map.get("MappedRepresentation"), reader.origin(map)))
                .filter(shown -> is(shown.representation(), identifier))
                .toList();
    }

    private List<Shown> ofOccurrence(String identifier) {
        return occurrences.stream()
                .limit(1)
                .flatMap(occurrence -> occurrence.present("Representation"))
                .flatMap(shape -> shape.all("Representations").stream())
                .filter(representation -> is(representation, identifier))
                .map(representation -> new Shown(representation, Transform.NONE))
                .toList();
    }

    private static boolean is(Entity representation, String identifier) {
        return Names.key(representation.text("RepresentationIdentifier")).matches(identifier);
    }

    private List<Port> ports(boolean hasOwnBody) {
        List<Entity> own = type.is("IfcElement") ? List.of() : PortReader.of(type);
        if (!own.isEmpty()) {
            return ports(own, Transform.NONE);
        }
        // An occurrence often has only the ports that are connected, so the one with the most tells most.
        return occurrences.stream()
                .limit(hasOwnBody ? occurrences.size() : 1)
                .max(Comparator.comparingInt(
                        occurrence -> PortReader.of(occurrence).size()))
                .filter(occurrence -> !PortReader.of(occurrence).isEmpty())
                .flatMap(occurrence -> losses.attempt(
                        "port",
                        occurrence,
                        () -> ports(
                                PortReader.of(occurrence),
                                building.position(occurrence)
                                        .around(hasOwnBody ? target(occurrence) : Transform.NONE)
                                        .inverse())))
                .orElse(List.of());
    }

    /** Returns where an occurrence shows the type's body. */
    private Transform target(Entity occurrence) {
        return occurrence
                .present("Representation")
                .flatMap(shape -> shape.all("Representations").stream())
                .filter(representation -> is(representation, BODY))
                .flatMap(representation -> representation.all("Items").stream())
                .filter(item -> item.is("IfcMappedItem") && maps().contains(item.get("MappingSource")))
                .map(reader::target)
                .findFirst()
                .orElse(Transform.NONE);
    }

    private List<Port> ports(List<Entity> entities, Transform toProduct) {
        PortReader ports = new PortReader(building, toProduct);
        List<Port> read = new ArrayList<>();
        for (Entity entity : entities) {
            losses.attempt("port", entity, () -> ports.read(entity, read.size() + 1))
                    .ifPresent(port -> {
                        read.add(port);
                        if (port.kind() != Port.Kind.CABLE) {
                            PortReader.system(entity).ifPresent(systems::add);
                        }
                    });
        }
        return read;
    }
}

package org.plenum.ifc.placement;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Port;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Memberships;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.step.Entity;

/** Reads what a model says of a port: in Plenum's own set, or else in standard IFC, or else through its element. */
final class Nozzles {
    private final Building building;
    private final StoredValues values;

    Nozzles(Building building) {
        this.building = building;
        this.values = new StoredValues(building);
    }

    Nozzle read(Entity port) {
        Port.Flow flow = switch (port.text("FlowDirection")) {
            case "SINK" -> Port.Flow.IN;
            case "SOURCE" -> Port.Flow.OUT;
            default -> Port.Flow.BOTH;
        };
        Frame frame = Frames.of(building.position(port));
        Map<String, Value> own = values.read(port, StoredForm.PORT);
        Optional<Port.Kind> stated = kind(String.valueOf(own.get("Kind")));
        if (stated.isPresent()) {
            String function = Objects.toString(own.get("Function"), "");
            return new Nozzle(
                    stated,
                    Medium.of(stated.get(), function),
                    function,
                    flow,
                    StoredValues.metres(own.get("Size")),
                    StoredValues.metres(own.get("Height")),
                    frame);
        }
        Optional<Port.Kind> kind = kindOf(port);
        OptionalDouble diameter = diameter(port);
        OptionalDouble width = size(Stream.of(port), "Pset_DistributionPortTypeDuct", "NominalWidth");
        return new Nozzle(
                kind,
                kind.flatMap(known -> medium(port, known)),
                "",
                flow,
                diameter.isPresent() ? diameter : width,
                size(Stream.of(port), "Pset_DistributionPortTypeDuct", "NominalHeight"),
                frame);
    }

    /** Returns the ports of an element and its parts, less those that join these to each other. */
    static List<Entity> outer(Entity element) {
        List<Entity> ports = Parts.family(element).stream()
                .flatMap(member -> Parts.ports(member).stream())
                .toList();
        return ports.stream()
                .filter(port -> Parts.partners(port).stream().noneMatch(ports::contains))
                .toList();
    }

    /** Returns what messages call a port: its element and its own name. */
    static String name(Entity port) {
        return Parts.elementOf(port)
                        .map(element -> ElementNames.of(element) + ":")
                        .orElse("")
                + ElementNames.of(port);
    }

    /** Few exporters say it, but the port of a pipe, or one that a pipe is joined to, is a pipe's. */
    private static Optional<Port.Kind> kindOf(Entity port) {
        Stream<String> classes = Stream.concat(Stream.of(port), Parts.partners(port).stream())
                .flatMap(end -> Parts.elementOf(end).stream())
                .flatMap(element -> Stream.concat(Stream.of(element), Parts.type(element).stream()))
                .map(entity -> entity.type().name().replaceFirst("^Ifc(Pipe|Duct|Cable)(Segment|Fitting).*", "$1"));
        return Stream.concat(Stream.of(text(port, "PredefinedType")), classes)
                .flatMap(word -> kind(word).stream())
                .findFirst();
    }

    private static Optional<Port.Kind> kind(String word) {
        return Stream.of(Port.Kind.values())
                .filter(kind -> kind.name().equalsIgnoreCase(word))
                .findFirst();
    }

    private static Optional<Medium> medium(Entity port, Port.Kind kind) {
        return Stream.concat(
                        Stream.of(text(port, "SystemType")),
                        Memberships.systemsOf(port).stream().map(system -> text(system, "PredefinedType")))
                .flatMap(word -> Medium.of(kind, word).stream())
                .findFirst();
    }

    private OptionalDouble diameter(Entity port) {
        OptionalDouble own = size(Stream.of(port), "Pset_DistributionPortTypePipe", "NominalDiameter");
        Stream<Entity> pipe = Parts.elementOf(port).stream()
                .flatMap(element -> Stream.concat(Stream.of(element), Parts.type(element).stream()));
        return own.isPresent() ? own : size(pipe, "Pset_PipeSegmentTypeCommon", "NominalDiameter");
    }

    private OptionalDouble size(Stream<Entity> owners, String set, String name) {
        return owners.flatMap(
                        owner -> Stream.ofNullable(PropertySets.find(owner, set).get(name)))
                .flatMap(property -> building.units().quantity(property).stream())
                .map(Value.Measure::new)
                .flatMapToDouble(size -> StoredValues.metres(size).stream())
                .filter(size -> size > 0)
                .findFirst();
    }

    private static String text(Entity entity, String attribute) {
        return entity.has(attribute) ? entity.text(attribute) : "";
    }
}

package org.plenum.ifc.libraries;

import static java.util.stream.Collectors.joining;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Port;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.building.Transform;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Reads ports, and brings them from the file's coordinates into their product's. */
record PortReader(Building building, Transform toProduct) {
    private static final String OWN = "Plenum_Port";

    /** Returns the ports of a type or an element, however they are tied to it. */
    static List<Entity> of(Entity owner) {
        return Stream.concat(
                        Stream.of("IfcRelNests", "IfcRelAggregates")
                                .flatMap(relation -> owner.referrers(relation, "RelatingObject").stream())
                                .flatMap(relation -> relation.present("RelatedObjects")),
                        owner.referrers("IfcRelConnectsPortToElement", "RelatedElement").stream()
                                .flatMap(relation -> relation.present("RelatingPort")))
                .filter(part -> part.is("IfcDistributionPort"))
                .distinct()
                .toList();
    }

    static Optional<String> system(Entity port) {
        return literal(port, "SystemType");
    }

    Port read(Entity port, int number) {
        if (port.find("ObjectPlacement").isEmpty()) {
            throw port.fault("has no placement");
        }
        Map<String, Entity> own = PropertySets.find(port, OWN);
        Port.Flow flow = switch (port.text("FlowDirection")) {
            case "SINK" -> Port.Flow.IN;
            case "SOURCE" -> Port.Flow.OUT;
            default -> Port.Flow.BOTH;
        };
        Transform place = toProduct.around(building.position(port));
        // IFC has a sink's axis point into the product, along the flow.
        Vector out = place.z().times(flow == Port.Flow.IN ? -1 : 1);
        Frame frame = Frame.along(place.origin(), out, place.x());
        if (!Double.isFinite(frame.origin().length() + frame.xAxis().length())) {
            throw port.fault("belongs to a shape that is scaled to nothing");
        }
        Map<String, Entity> sizes = new HashMap<>(PropertySets.find(port, "Pset_DistributionPortTypePipe"));
        sizes.putAll(PropertySets.find(port, "Pset_DistributionPortTypeDuct"));
        sizes.putAll(own);
        return new Port(
                port.text("Name").isBlank() ? "Port " + number : port.text("Name"),
                text(own, "Function").or(() -> system(port).map(Names::key)).orElse("unknown"),
                kind(port, own),
                flow,
                frame,
                text(own, "Form"),
                length(sizes, "Size", "NominalDiameter", "NominalWidth"),
                length(sizes, "Height", "NominalHeight"));
    }

    /** IFC2X3 does not say what joins a port, so there the class of its element has to. */
    private static Port.Kind kind(Entity port, Map<String, Entity> own) {
        String said =
                text(own, "Kind").or(() -> literal(port, "PredefinedType")).orElse("");
        if (said.matches("PIPE|DUCT|CABLE.*")) {
            return Port.Kind.valueOf(said.replace("CARRIER", ""));
        }
        String hints = system(port).orElse("") + " "
                + Stream.concat(
                                port.referrers("IfcRelConnectsPortToElement", "RelatingPort").stream()
                                        .flatMap(relation -> relation.present("RelatedElement")),
                                port.referrers("IfcRelNests", "RelatedObjects").stream()
                                        .flatMap(relation -> relation.present("RelatingObject")))
                        .flatMap(element -> Stream.concat(
                                Stream.of(element),
                                element.referrers("IfcRelDefinesByType", "RelatedObjects").stream()
                                        .flatMap(relation -> relation.present("RelatingType"))))
                        .map(owner -> owner.type().name() + " "
                                + literal(owner, "PredefinedType").orElse(""))
                        .collect(joining(" "));
        if (hints.matches(
                "(ELECTRICAL|LIGHTING|DATA|CONTROL|SIGNAL).*|.*Ifc(Cable|Electric|Light|Lamp|Outlet|Switching).*")) {
            return Port.Kind.CABLE;
        }
        return hints.matches("(VENTILATION|AIRCONDITIONING|EXHAUST).*|.*(Ifc(Duct|Air|Fan|Damper)| AIR).*")
                ? Port.Kind.DUCT
                : Port.Kind.PIPE;
    }

    private static Optional<String> literal(Entity port, String attribute) {
        return Optional.of(port.has(attribute) ? port.text(attribute) : "")
                .filter(text -> !text.matches("|NOTDEFINED|USERDEFINED"));
    }

    private static Optional<String> text(Map<String, Entity> properties, String name) {
        return Optional.ofNullable(properties.get(name)).map(property -> property.text("NominalValue"));
    }

    private OptionalDouble length(Map<String, Entity> properties, String... names) {
        return Stream.of(names)
                .flatMap(name -> Optional.ofNullable(properties.get(name)).flatMap(building.units()::quantity).stream())
                .mapToDouble(quantity -> quantity.valueIn("m"))
                .filter(metres -> metres > 0)
                .findFirst();
    }
}

package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Port;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.ShapeWriter;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;

/** Writes an element's ports, each placed relative to the element. */
final class Ports {
    private final Author author;
    private final ShapeWriter shapes;
    private final StoredFormWriter stored;
    private final StandardSets standard;

    Ports(Author author, ShapeWriter shapes, StoredFormWriter stored, StandardSets standard) {
        this.author = author;
        this.shapes = shapes;
        this.stored = stored;
        this.standard = standard;
    }

    List<Entity> add(Entity element, List<Port> ports, IfcClass ifcClass) {
        IfcVersion.PortLink link = element.file().version().portLink();
        List<Entity> all = new ArrayList<>();
        Entity relation = null;
        for (Port port : ports) {
            if (relation == null || !link.several()) {
                relation = author.rooted(link.relationship()).set(link.element(), element);
            }
            Entity written = write(port, element, ifcClass);
            if (link.several()) {
                relation.append(link.ports(), written);
            } else {
                relation.set(link.ports(), written);
            }
            all.add(written);
        }
        return all;
    }

    /** Joins two ports, the one that the medium leaves first. */
    Entity join(Entity one, Entity other) {
        boolean backwards = one.text("FlowDirection").equals("SINK")
                || other.text("FlowDirection").equals("SOURCE");
        return author.rooted("IfcRelConnectsPorts")
                .set("RelatingPort", backwards ? other : one)
                .set("RelatedPort", backwards ? one : other);
    }

    private Entity write(Port port, Entity element, IfcClass ifcClass) {
        String flow = switch (port.flow()) {
            case IN -> "SINK";
            case OUT -> "SOURCE";
            case BOTH -> "SOURCEANDSINK";
        };
        Entity written = author.rooted("IfcDistributionPort", port.name())
                .set("FlowDirection", flow)
                .offer("PredefinedType", port.kind().name());
        Optional<String> system = port.kind() == Port.Kind.CABLE
                ? Optional.of("ELECTRICAL")
                : Medium.of(port.kind(), port.function())
                        .flatMap(Medium::system)
                        .or(ifcClass::system);
        IfcClass.fitting(system, written, "SystemType").ifPresent(kind -> written.set("SystemType", kind));
        // IFC has a port's axis run with the flow, so a sink's points into the product.
        Frame out = port.frame();
        shapes.place(
                written,
                port.flow() == Port.Flow.IN
                        ? new Frame(out.origin(), out.xAxis(), out.zAxis().times(-1))
                        : out,
                element);
        standard.definePort(written, port);
        stored.definePort(written, port);
        return written;
    }
}

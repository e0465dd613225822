package org.plenum.ifc.placement;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.Model;
import org.plenum.ifc.SampleHouse;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.authoring.ShapeWriter;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepFiles;

/** Builds the sample house with equipment as another tool writes it, and looks into models. */
public final class Foreign {
    private final StepFile file;
    private final Building building;
    private final Author author;
    private final ShapeWriter shapes;
    private final Entity kitchen;

    private Foreign(IfcVersion version) {
        file = StepFiles.read(SampleHouse.text(version));
        building = new Building(file);
        author = new Author(file, Clock.systemUTC());
        shapes = new ShapeWriter(building);
        kitchen = building.entity(building.space("Kitchen"));
    }

    /**
     * A heater at the kitchen's east wall, whose origin is a corner and whose Y axis points into the wall. Its ports are
     * tied in IFC2X3's style whatever the schema, and its pipes are placed relative to it.
     */
    public static String heaterWithPipes(IfcVersion version) {
        Foreign tool = new Foreign(version);
        return StepFiles.written(tool.file.edit(tool::build));
    }

    static Entity named(Model model, String name) {
        return StepFiles.read(Samples.text(model))
                .all("IfcProduct")
                .filter(product -> product.text("Name").equals(name))
                .findFirst()
                .orElseThrow();
    }

    static Vector position(Model model, String name) {
        Entity product = named(model, name);
        return new Building(product.file()).position(product).origin();
    }

    /** Returns each joint as {@code ELEMENT:PORT > ELEMENT:PORT}. */
    static List<String> joints(Model model) {
        return StepFiles.read(Samples.text(model))
                .all("IfcRelConnectsPorts")
                .map(joint -> Nozzles.name(joint.get("RelatingPort")) + " > " + Nozzles.name(joint.get("RelatedPort")))
                .toList();
    }

    private StepFile build() {
        Frame corner = new Frame(new Vector(10.35, 2.8, 0.1), Vector.Y.times(-1), Vector.Z);
        Entity heater =
                element("IfcFlowTerminal", "Heater", building.position(kitchen).local(corner), kitchen);
        Solid body = new Solid.Block(Frame.ORIGIN, 0.8, 0.1, 0.3);
        shapes.represent(heater, shapes.body(List.of(new Geometry.Shape(body, Optional.empty(), Optional.empty()))));
        Entity flow = pipe("Flow pipe", Frame.ORIGIN.moved(0.8, 0.05, 0.27), heater);
        Entity back = pipe("Return pipe", Frame.ORIGIN.moved(0, 0.05, 0.27), heater);
        join(
                port("End", "SOURCE", flow, Frame.ORIGIN),
                port("In", "SINK", heater, Frame.ORIGIN.moved(0.8, 0.05, 0.27)));
        join(port("Out", "SOURCE", heater, Frame.ORIGIN.moved(0, 0.05, 0.27)), port("End", "SINK", back, Frame.ORIGIN));
        port("Start", "SINK", flow, Frame.ORIGIN.moved(1, 0, 0));
        port("Start", "SOURCE", back, Frame.ORIGIN.moved(-1, 0, 0));

        Entity system = author.rooted("IfcSystem", "Old circuit");
        List.of(heater, flow, back)
                .forEach(member ->
                        author.relate("IfcRelAssignsToGroup", "RelatingGroup", system, "RelatedObjects", member));
        PropertyWriter properties = new PropertyWriter(building);
        author.define(heater, "Notes", List.of(properties.single("Checked", "IfcLabel", new Value.Text("yes"))));
        author.define(
                heater,
                "Pset_Warranty",
                List.of(properties.single("WarrantyIdentifier", "IfcIdentifier", new Value.Text("W1"))));
        heater.referrers("IfcRelDefinesByProperties", "RelatedObjects")
                .forEach(shared -> shared.append("RelatedObjects", flow));
        return file;
    }

    private Entity pipe(String name, Frame frame, Entity parent) {
        Entity pipe = element("IfcFlowSegment", name, frame, parent);
        Entity type = author.rooted("IfcPipeSegmentType", "Copper").set("PredefinedType", "RIGIDSEGMENT");
        author.relate("IfcRelDefinesByType", "RelatingType", type, "RelatedObjects", pipe);
        return pipe;
    }

    private Entity element(String type, String name, Frame frame, Entity parent) {
        Entity element = author.rooted(type, name);
        shapes.place(element, frame, parent);
        author.relate("IfcRelContainedInSpatialStructure", "RelatingStructure", kitchen, "RelatedElements", element);
        return element;
    }

    private Entity port(String name, String flow, Entity element, Frame frame) {
        Entity port = author.rooted("IfcDistributionPort", name).set("FlowDirection", flow);
        shapes.place(port, frame, element);
        author.rooted("IfcRelConnectsPortToElement").set("RelatingPort", port).set("RelatedElement", element);
        return port;
    }

    private void join(Entity from, Entity to) {
        author.rooted("IfcRelConnectsPorts").set("RelatingPort", from).set("RelatedPort", to);
    }
}

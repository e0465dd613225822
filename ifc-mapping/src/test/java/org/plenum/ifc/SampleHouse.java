package org.plenum.ifc;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.plenum.dictionary.Value;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.authoring.ShapeWriter;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepFiles;
import org.plenum.units.Quantity;

/**
 * Makes the sample buildings in test-models/buildings: a bungalow of six rooms, without its roof so that a viewer shows
 * the inside. The heat losses are made up, at 40 to 60 W a square metre.
 */
public final class SampleHouse {
    private static final Clock DRAWN = Clock.fixed(Instant.parse("2026-12-21T00:00:00Z"), ZoneOffset.UTC);
    private static final double HEIGHT = 2.6;
    private static final double OUTER = 0.3;
    private static final double INNER = 0.12;
    private static final String SKELETON = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('ViewDefinition [%s]'),'2;1');
            FILE_NAME('house.ifc','2026-12-21T00:00:00',('Plenum'),('Plenum'),'Plenum','Plenum','');
            FILE_SCHEMA(('%s'));
            ENDSEC;
            DATA;
            #1=IFCPROJECT('2Xq7sVbrL4NRn0hYdC3kPa',$,'Sample house',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3,#4,#5,#6,#7,#8));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #4=IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.);
            #5=IFCSIUNIT(*,.VOLUMEUNIT.,$,.CUBIC_METRE.);
            #6=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.);
            #7=IFCSIUNIT(*,.POWERUNIT.,$,.WATT.);
            #8=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.DEGREE_CELSIUS.);
            ENDSEC;
            END-ISO-10303-21;
            """;

    private final StepFile file;
    private final Building building;
    private final Author author;
    private final ShapeWriter shapes;
    private final PropertyWriter properties;
    private Entity storey;

    private SampleHouse(IfcVersion version) {
        String view = version == IfcVersion.IFC2X3 ? "CoordinationView_V2.0" : "DesignTransferView";
        file = StepFiles.read(SKELETON.formatted(view, version == IfcVersion.IFC4X3 ? "IFC4X3_ADD2" : version));
        building = new Building(file);
        author = new Author(file, DRAWN);
        shapes = new ShapeWriter(building);
        properties = new PropertyWriter(building);
    }

    public static String text(IfcVersion version) {
        SampleHouse house = new SampleHouse(version);
        return StepFiles.written(house.file.edit(house::build));
    }

    private StepFile build() {
        Entity site = part("IfcSite", "Plot", building.project(), ShapeWriter.ORIGIN);
        site.find("OwnerHistory").ifPresent(history -> building.project().set("OwnerHistory", history));
        Entity house = part("IfcBuilding", "Sample house", site, ShapeWriter.ORIGIN);
        storey = part("IfcBuildingStorey", "Ground floor", house, ShapeWriter.ORIGIN)
                .set("Elevation", 0);
        contain(solid("IfcSlab", "Floor", storey, at(-OUTER, -OUTER, -0.2), 11.1, 10.1, 0.2, "#B8A88F"))
                .set("PredefinedType", "BASESLAB");
        rooms();
        walls();
        return file;
    }

    private void rooms() {
        room("01", "Living room", 0, 0, 6, 4.5, 1250, 20);
        room("02", "Kitchen", 6.12, 0, 4.38, 4.5, 880, 20);
        room("03", "Hall", 0, 4.62, 10.5, 1.3, 540, 18);
        room("04", "Bedroom", 0, 6.04, 4.2, 3.46, 690, 20);
        room("05", "Study", 4.32, 6.04, 3.28, 3.46, 480, 20);
        room("06", "Bathroom", 7.72, 6.04, 2.78, 3.46, 570, 24);
    }

    private void walls() {
        Wall south = wall("South wall", at(-OUTER, -OUTER, 0), 11.1, OUTER);
        south.window("Living room window", 1.0, 2.4);
        south.door("Terrace door", 4.4, 1.2);
        south.window("Kitchen window", 7.8, 1.6);
        Wall north = wall("North wall", at(-OUTER, 9.5, 0), 11.1, OUTER);
        north.window("Bedroom window", 1.6, 1.6);
        north.window("Study window", 5.65, 1.2);
        north.window("Bathroom window", 8.9, 1.0);
        wall("West wall", northward(0, 0), 9.5, OUTER).door("Front door", 4.77, 1.0);
        wall("East wall", northward(10.5 + OUTER, 0), 9.5, OUTER).window("Hall window", 4.87, 0.8);
        Wall hallSouth = wall("Hall wall south", at(0, 4.5, 0), 10.5, INNER);
        hallSouth.door("Living room door", 1.2, 0.9);
        hallSouth.door("Kitchen door", 6.6, 0.9);
        Wall hallNorth = wall("Hall wall north", at(0, 5.92, 0), 10.5, INNER);
        hallNorth.door("Bedroom door", 2.9, 0.9);
        hallNorth.door("Study door", 4.7, 0.9);
        hallNorth.door("Bathroom door", 8.0, 0.8);
        wall("Kitchen wall", northward(6.12, 0), 4.5, INNER);
        wall("Bedroom wall", northward(4.32, 6.04), 3.46, INNER);
        wall("Bathroom wall", northward(7.72, 6.04), 3.46, INNER);
    }

    private void room(
            String number, String name, double x, double y, double width, double depth, int watts, int celsius) {
        Entity space = part("IfcSpace", number, storey, at(x, y, 0))
                .set("LongName", name)
                .offer("InteriorOrExteriorSpace", "INTERNAL");
        shapes.represent(space, box(width, depth, HEIGHT, Optional.empty()));
        if (file.version() != IfcVersion.IFC4X3) {
            author.define(
                    space,
                    "Pset_SpaceThermalDesign",
                    List.of(
                            properties.single("TotalHeatLoss", "IfcPowerMeasure", measure(watts, "W")),
                            properties.single("HeatingDryBulb", Measure.TEMPERATURE.type(), measure(celsius, "°C"))));
        }
    }

    private Wall wall(String name, Frame frame, double length, double thickness) {
        return new Wall(
                contain(solid("IfcWall", name, storey, frame, length, thickness, HEIGHT, "#D9CDB8")), thickness);
    }

    private final class Wall {
        private final Entity wall;
        private final double thickness;

        Wall(Entity wall, double thickness) {
            this.wall = wall;
            this.thickness = thickness;
        }

        void window(String name, double from, double width) {
            fill("IfcWindow", name, at(from, 0, 0.9), width, 1.3, "#9CC7E4");
        }

        void door(String name, double from, double width) {
            fill("IfcDoor", name, at(from, 0, 0), width, 2.1, "#8A6A4B");
        }

        private void fill(String type, String name, Frame frame, double width, double height, String colour) {
            Entity opening = author.rooted("IfcOpeningElement", "Opening for " + name.toLowerCase(Locale.ROOT));
            shapes.place(opening, frame, wall);
            shapes.represent(opening, box(width, thickness, height, Optional.empty()));
            author.rooted("IfcRelVoidsElement")
                    .set("RelatingBuildingElement", wall)
                    .set("RelatedOpeningElement", opening);
            Entity filling = contain(
                            solid(type, name, opening, at(0, thickness / 2 - 0.025, 0), width, 0.05, height, colour))
                    .set("OverallWidth", Math.round(width * 1000))
                    .set("OverallHeight", Math.round(height * 1000));
            author.rooted("IfcRelFillsElement")
                    .set("RelatingOpeningElement", opening)
                    .set("RelatedBuildingElement", filling);
        }
    }

    private Entity part(String type, String name, Entity whole, Frame frame) {
        Entity part = author.rooted(type, name).set("CompositionType", "ELEMENT");
        shapes.place(part, frame, whole);
        author.relate("IfcRelAggregates", "RelatingObject", whole, "RelatedObjects", part);
        return part;
    }

    private Entity solid(
            String type, String name, Entity parent, Frame frame, double x, double y, double z, String colour) {
        Entity element = author.rooted(type, name);
        shapes.place(element, frame, parent);
        shapes.represent(element, box(x, y, z, Optional.of(Colour.parse(colour))));
        return element;
    }

    private Entity contain(Entity element) {
        author.relate("IfcRelContainedInSpatialStructure", "RelatingStructure", storey, "RelatedElements", element);
        return element;
    }

    private Entity box(double x, double y, double z, Optional<Colour> colour) {
        return shapes.body(
                List.of(new Geometry.Shape(new Solid.Block(ShapeWriter.ORIGIN, x, y, z), colour, Optional.empty())));
    }

    private static Frame at(double x, double y, double z) {
        return new Frame(new Vector(x, y, z), Vector.X, Vector.Z);
    }

    private static Frame northward(double x, double y) {
        return new Frame(new Vector(x, y, 0), Vector.Y, Vector.Z);
    }

    private static Value measure(double value, String unit) {
        return new Value.Measure(Quantity.of(value, unit));
    }
}

package org.plenum.ifc.authoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plenum.geometry.Colour;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes placements and bodies. Solids become extrusions, which every viewer shows. */
public final class ShapeWriter {
    /** The frame that changes nothing. */
    public static final Frame ORIGIN = new Frame(new Vector(0, 0, 0), Vector.X, Vector.Z);

    private static final double PRECISION = 1e-5;

    private final StepFile file;
    private final Entity project;
    private final double metres;
    private final Map<List<Double>, Entity> directions = new HashMap<>();
    private final Map<Frame, Entity> axes = new HashMap<>();
    private final Map<Colour, Entity> styles = new HashMap<>();
    private @Nullable Entity context;
    private @Nullable Entity unmoved;

    public ShapeWriter(Building building) {
        this.file = building.file();
        this.project = building.project();
        this.metres = building.units().metresPerUnit();
    }

    /** Places a product at a frame, which is relative to the parent's placement if the parent has one. */
    public void place(Entity product, Frame frame, Entity parent) {
        Entity placement = file.add("IfcLocalPlacement").set("RelativePlacement", axes(frame));
        if (parent.has("ObjectPlacement")) {
            parent.find("ObjectPlacement").ifPresent(outer -> placement.set("PlacementRelTo", outer));
        }
        product.set("ObjectPlacement", placement);
    }

    /** Writes a body in which each shape is an item of its own. */
    public Entity body(List<Geometry.Shape> shapes) {
        return representation("SweptSolid", shapes.stream().map(this::item).toList());
    }

    /** Writes a body that a type's occurrences can share. */
    public Entity map(Entity body) {
        return file.add("IfcRepresentationMap")
                .set("MappingOrigin", axes(ORIGIN))
                .set("MappedRepresentation", body);
    }

    /** Writes a body that shows a shared one. */
    public Entity mapped(Entity map) {
        if (unmoved == null) {
            unmoved = file.add("IfcCartesianTransformationOperator3D")
                    .set("LocalOrigin", axes(ORIGIN).get("Location"));
        }
        Entity item = file.add("IfcMappedItem").set("MappingSource", map).set("MappingTarget", unmoved);
        return representation("MappedRepresentation", List.of(item));
    }

    public void represent(Entity product, Entity body) {
        product.set("Representation", file.add("IfcProductDefinitionShape").set("Representations", List.of(body)));
    }

    private Entity representation(String kind, List<Entity> items) {
        return file.add("IfcShapeRepresentation")
                .set("ContextOfItems", context())
                .set("RepresentationIdentifier", "Body")
                .set("RepresentationType", kind)
                .set("Items", items);
    }

    private Entity item(Geometry.Shape shape) {
        Entity item = solid(shape.solid());
        shape.colour()
                .ifPresent(colour -> file.add("IfcStyledItem")
                        .set("Item", item)
                        .set("Styles", List.of(styles.computeIfAbsent(colour, this::style))));
        return item;
    }

    private Entity solid(Solid solid) {
        if (solid instanceof Solid.Block block) {
            Entity profile = profile("IfcRectangleProfileDef", block.x() / 2, block.y() / 2);
            return extrusion(profile.set("XDim", length(block.x())).set("YDim", length(block.y())), block, block.z());
        }
        if (solid instanceof Solid.Cylinder cylinder) {
            Entity profile = profile("IfcCircleProfileDef", 0, 0).set("Radius", length(cylinder.radius()));
            return extrusion(profile, cylinder, cylinder.length());
        }
        throw new IllegalArgumentException("No IFC form for " + solid);
    }

    private Entity profile(String type, double x, double y) {
        Entity position = file.add("IfcAxis2Placement2D").set("Location", point(x, y));
        return file.add(type).set("ProfileType", "AREA").set("Position", position);
    }

    private Entity extrusion(Entity profile, Solid solid, double depth) {
        return file.add("IfcExtrudedAreaSolid")
                .set("SweptArea", profile)
                .set("Position", axes(solid.frame()))
                .set("ExtrudedDirection", direction(Vector.Z))
                .set("Depth", length(depth));
    }

    private Entity style(Colour colour) {
        Entity rgb = file.add("IfcColourRgb")
                .set("Red", rounded(colour.red(), 1e4))
                .set("Green", rounded(colour.green(), 1e4))
                .set("Blue", rounded(colour.blue(), 1e4));
        Entity style = file.add("IfcSurfaceStyle")
                .set("Side", "BOTH")
                .set("Styles", List.of(file.add("IfcSurfaceStyleShading").set("SurfaceColour", rgb)));
        return file.version()
                .styleAssignment()
                .map(type -> file.add(type).set("Styles", List.of(style)))
                .orElse(style);
    }

    private Entity axes(Frame frame) {
        return axes.computeIfAbsent(
                frame,
                same -> file.add("IfcAxis2Placement3D")
                        .set(
                                "Location",
                                point(
                                        frame.origin().x(),
                                        frame.origin().y(),
                                        frame.origin().z()))
                        .set("Axis", direction(frame.zAxis()))
                        .set("RefDirection", direction(frame.xAxis())));
    }

    private Entity point(double... coordinates) {
        return file.add("IfcCartesianPoint")
                .set(
                        "Coordinates",
                        Arrays.stream(coordinates).mapToObj(this::length).toList());
    }

    private Entity direction(Vector direction) {
        List<Double> ratios =
                List.of(rounded(direction.x(), 1e12), rounded(direction.y(), 1e12), rounded(direction.z(), 1e12));
        return directions.computeIfAbsent(
                ratios, same -> file.add("IfcDirection").set("DirectionRatios", ratios));
    }

    private double length(double inMetres) {
        return rounded(inMetres / metres, 1e8);
    }

    /** Drops the noise of arithmetic, and the sign of a zero. */
    private static double rounded(double value, double scale) {
        return Math.rint(value * scale) / scale + 0.0;
    }

    private Entity context() {
        if (context == null) {
            context = file.all("IfcGeometricRepresentationSubContext")
                    .filter(sub -> sub.text("ContextIdentifier").equalsIgnoreCase("Body"))
                    .filter(sub -> !sub.text("ContextType").equalsIgnoreCase("Plan"))
                    .min(Comparator.comparing(sub -> !sub.text("TargetView").equals("MODEL_VIEW")))
                    .orElseGet(() -> file.add("IfcGeometricRepresentationSubContext")
                            .set("ContextIdentifier", "Body")
                            .set("ContextType", "Model")
                            .set("ParentContext", modelContext())
                            .set("TargetView", "MODEL_VIEW"));
        }
        return context;
    }

    private Entity modelContext() {
        return file.all("IfcGeometricRepresentationContext")
                .filter(known -> !known.is("IfcGeometricRepresentationSubContext"))
                .filter(known ->
                        known.value("CoordinateSpaceDimension").asNumber().orElse(0) == 3)
                .min(Comparator.comparing(known -> !known.text("ContextType").equalsIgnoreCase("Model")))
                .orElseGet(() -> {
                    Entity made = file.add("IfcGeometricRepresentationContext")
                            .set("ContextType", "Model")
                            .set("CoordinateSpaceDimension", 3)
                            .set("Precision", length(PRECISION))
                            .set("WorldCoordinateSystem", axes(ORIGIN));
                    project.append("RepresentationContexts", made);
                    return made;
                });
    }
}

package org.plenum.ifc.authoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.geometry.Clearance;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.schema.Depiction;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Writes placements, and the representations that a type shares with its occurrences. */
public final class ShapeWriter {
    /** The frame that changes nothing. */
    public static final Frame ORIGIN = Frame.ORIGIN;

    private final StepFile file;
    private final Coordinates coordinates;
    private final Contexts contexts;
    private final CurveWriter curves;
    private final SolidWriter solids;
    private final Styles styles;
    private @Nullable Entity unmoved;

    /** An item of a representation, and the part of the product that it belongs to. */
    private record Item(Entity entity, Optional<String> part) {}

    public ShapeWriter(Building building) {
        this.file = building.file();
        this.coordinates = new Coordinates(building);
        this.contexts = new Contexts(building, coordinates);
        this.curves = new CurveWriter(file, coordinates);
        this.solids = new SolidWriter(file, coordinates, curves);
        this.styles = new Styles(file);
    }

    /** Gives a new project the context that it must have even without shapes. */
    public void requireContext() {
        contexts.of("Body", "MODEL_VIEW");
    }

    /** Places a product at a frame, which is relative to the parent's placement if the parent has one. */
    public void place(Entity product, Frame frame, Entity parent) {
        Entity placement = file.add("IfcLocalPlacement").set("RelativePlacement", coordinates.axes(frame));
        if (parent.has("ObjectPlacement")) {
            parent.find("ObjectPlacement").ifPresent(outer -> placement.set("PlacementRelTo", outer));
        }
        product.set("ObjectPlacement", placement);
    }

    /** Gives a type its body, its plan symbol, and the spaces that must stay free. */
    public void depict(Entity type, Geometry geometry, Depiction.Mode mode) {
        List<Geometry.Shape> shapes =
                mode == Depiction.Mode.CSG ? TreeWriter.withBoxesUnited(geometry.shapes()) : geometry.shapes();
        shareSolids(type, "Body", bodyItems(shapes, mode));
        if (!geometry.symbol().isEmpty()) {
            List<Entity> lines = geometry.symbol().stream().map(curves::curve).toList();
            share(
                    type,
                    representation("FootPrint", "Curve2D", lines)
                            .set("ContextOfItems", contexts.of("FootPrint", "PLAN_VIEW")));
        }
        List<Clearance> free = geometry.clearances().stream()
                .filter(space -> space.kind().staysFree())
                .toList();
        if (!free.isEmpty()) {
            shareSolids(type, "Clearance", clearanceItems(free, mode));
        }
    }

    /** Has an occurrence show each of its type's representations, if that has any. */
    public void show(Entity occurrence, Entity type) {
        List<Entity> mapped =
                type.all("RepresentationMaps").stream().map(this::mapped).toList();
        if (!mapped.isEmpty()) {
            represent(occurrence, mapped);
        }
    }

    /** Writes a body for one product alone. */
    public Entity body(List<Geometry.Shape> shapes) {
        return ofSolids("Body", bodyItems(shapes, Depiction.Mode.SWEPT));
    }

    public void represent(Entity product, Entity body) {
        represent(product, List.of(body));
    }

    private void represent(Entity product, List<Entity> representations) {
        product.set("Representation", file.add("IfcProductDefinitionShape").set("Representations", representations));
    }

    private List<Item> bodyItems(List<Geometry.Shape> shapes, Depiction.Mode mode) {
        List<List<Entity>> written =
                solids.items(shapes.stream().map(Geometry.Shape::solid).toList(), mode);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < shapes.size(); i++) {
            Geometry.Shape shape = shapes.get(i);
            for (Entity item : written.get(i)) {
                styles.paint(item, shape.colour(), shape.component());
                items.add(new Item(item, shape.component()));
            }
        }
        return items;
    }

    private List<Item> clearanceItems(List<Clearance> spaces, Depiction.Mode mode) {
        List<List<Entity>> written =
                solids.items(spaces.stream().map(Clearance::solid).toList(), mode);
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < spaces.size(); i++) {
            Optional<String> kind = Optional.of(spaces.get(i).kind().name().toLowerCase(Locale.ROOT));
            for (Entity item : written.get(i)) {
                styles.makeClear(item, kind);
                items.add(new Item(item, kind));
            }
        }
        return items;
    }

    private void shareSolids(Entity type, String identifier, List<Item> items) {
        Entity map = share(type, ofSolids(identifier, items));
        if (file.version().hasAspectsOfTypes()) {
            Map<String, List<Item>> parts = new LinkedHashMap<>();
            items.forEach(item -> item.part()
                    .ifPresent(name -> parts.computeIfAbsent(name, same -> new ArrayList<>())
                            .add(item)));
            parts.forEach((name, own) -> file.add("IfcShapeAspect")
                    .set("ShapeRepresentations", List.of(ofSolids(identifier, own)))
                    .set("Name", Author.label(name))
                    .set("ProductDefinitional", identifier.equals("Body"))
                    .set("PartOfProductDefinitionShape", map));
        }
    }

    private Entity share(Entity type, Entity representation) {
        Entity map = file.add("IfcRepresentationMap")
                .set("MappingOrigin", coordinates.axes(ORIGIN))
                .set("MappedRepresentation", representation);
        type.append("RepresentationMaps", map);
        return map;
    }

    private Entity mapped(Entity map) {
        if (unmoved == null) {
            unmoved = file.add("IfcCartesianTransformationOperator3D")
                    .set("LocalOrigin", coordinates.point(ORIGIN.origin()));
        }
        Entity shared = map.get("MappedRepresentation");
        Entity item = file.add("IfcMappedItem").set("MappingSource", map).set("MappingTarget", unmoved);
        return representation(shared.text("RepresentationIdentifier"), "MappedRepresentation", List.of(item))
                .set("ContextOfItems", shared.get("ContextOfItems"));
    }

    private Entity ofSolids(String identifier, List<Item> items) {
        List<Entity> entities = items.stream().map(Item::entity).toList();
        return representation(identifier, solids.typeOf(entities), entities)
                .set("ContextOfItems", contexts.of(identifier, "MODEL_VIEW"));
    }

    private Entity representation(String identifier, String type, List<Entity> items) {
        return file.add("IfcShapeRepresentation")
                .set("RepresentationIdentifier", identifier)
                .set("RepresentationType", type)
                .set("Items", items);
    }
}

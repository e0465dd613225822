package org.plenum.ifc.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.building.Place;
import org.plenum.ifc.building.Plans;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.Survey;
import org.plenum.ifc.plan.StoreyPlan.Kind;
import org.plenum.ifc.plan.StoreyPlan.Part;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Looks at one storey from above. It changes nothing. */
public final class DrawStorey {
    /** Walls go by their height and not by their storey, since many rise through several. */
    private static final double CUT = 1.1;

    /** Windows and stairs are shown if they reach into the heights that people use. */
    private static final double KNEE = 0.3;

    private static final double HEAD = 2.1;

    /** What lies further from every room belongs to another building. */
    private static final double REACH = 10;

    private static final double EVERYWHERE = 1e9;

    private final Building building;
    private final Storey storey;

    /** This constructor serves {@code org.plenum.ifc.Model} and may change. */
    public DrawStorey(Building building, Storey storey) {
        this.building = building;
        this.storey = storey;
    }

    /** Returns the height of the storey's origin. */
    public double elevation() {
        return building.origin(storey).z();
    }

    public List<Space> spaces() {
        return building.spacesOn(storey);
    }

    /** Returns the rooms and the fabric. Placing, moving and removing Plenum's products leaves them as they are. */
    public StoreyPlan plan() {
        List<StoreyPlan.Room> rooms = new ArrayList<>();
        List<Extent> outlines = new ArrayList<>();
        for (Space space : spaces()) {
            Optional<Extent> outline = outline(space);
            outline.ifPresent(outlines::add);
            rooms.add(new StoreyPlan.Room(space, outline.map(found -> Floors.of(found.plan()))));
        }
        rooms.sort(Comparator.comparing(room -> room.space().toString()));
        Extent cut = cut(outlines);
        Extent used = new Extent(cut.plan(), cut.bottom() - CUT + KNEE, cut.bottom() - CUT + HEAD);
        List<Part> parts = new ArrayList<>(furnishings());
        parts.addAll(parts(Kind.STAIR, used, "IfcStair", "IfcStairFlight"));
        building.around(cut, "IfcWall", REACH).forEach((wall, extent) -> parts.add(pierced(wall, extent, cut)));
        parts.addAll(parts(Kind.COLUMN, cut, "IfcColumn"));
        parts.addAll(parts(Kind.DOOR, cut, "IfcDoor"));
        parts.addAll(parts(Kind.WINDOW, used, "IfcWindow"));
        parts.addAll(parts(Kind.WINDOW, cut, "IfcCurtainWall", "IfcPlate"));
        parts.removeIf(part -> part.figure().rings().isEmpty());
        parts.sort(Comparator.comparing(Part::kind));
        return new StoreyPlan(rooms, parts);
    }

    /** Returns Plenum's products on the storey and in its rooms, by name. */
    public List<Footprint> products() {
        Survey survey = new Survey(building);
        Map<Place, Double> floors = new HashMap<>();
        List<Footprint> footprints = new ArrayList<>();
        survey.products(building.placesOn(storey)).forEach((element, product) -> {
            Place place = product.space().map(Place.class::cast).orElse(storey);
            footprints.add(footprint(product, floors.computeIfAbsent(place, this::floor), survey.hull(element)));
        });
        return footprints;
    }

    private static Footprint footprint(PlacedProduct product, double floor, Optional<Geometry> hull) {
        return new Footprint(
                product,
                product.position().origin().z() - floor,
                hull.map(Geometry::bounds),
                hull.stream()
                        .flatMap(found -> found.clearances().stream())
                        .map(space -> space.solid().bounds())
                        .toList(),
                hull.map(Geometry::mounting).orElse(Mounting.FLOOR));
    }

    private double floor(Place place) {
        return (place instanceof Space space ? outline(space) : Optional.<Extent>empty())
                .map(Extent::bottom)
                .orElseGet(() -> building.origin(place).z());
    }

    /** One faulty room must not cost the whole plan. */
    private Optional<Extent> outline(Space space) {
        try {
            return building.outline(space);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** The rooms know the floor's height better than the storey does, whose elevation is often that of the slab. */
    private Extent cut(List<Extent> rooms) {
        Envelope area =
                rooms.isEmpty() ? new Envelope(-EVERYWHERE, EVERYWHERE, -EVERYWHERE, EVERYWHERE) : new Envelope();
        rooms.forEach(room -> area.expandToInclude(room.plan().getEnvelopeInternal()));
        double floor = rooms.stream()
                .mapToDouble(Extent::bottom)
                .sorted()
                .skip(rooms.size() / 2)
                .findFirst()
                .orElseGet(this::elevation);
        return new Extent(new GeometryFactory().toGeometry(area), floor + CUT, floor + CUT);
    }

    private List<Part> parts(Kind kind, Extent within, String... types) {
        return Stream.of(types)
                .flatMap(type -> building.around(within, type, REACH).values().stream())
                .map(extent -> new Part(kind, Figure.of(extent.plan())))
                .toList();
    }

    private Part pierced(Entity wall, Extent extent, Extent cut) {
        return new Part(
                Kind.WALL,
                Figure.of(wall.referrers("IfcRelVoidsElement", "RelatingBuildingElement").stream()
                        .flatMap(relation -> relation.present("RelatedOpeningElement"))
                        .flatMap(opening -> building.extent(opening).stream())
                        .filter(opening -> opening.overlaps(cut.bottom(), cut.top()))
                        .map(Extent::plan)
                        .reduce(extent.plan(), Plans::without)));
    }

    private List<Part> furnishings() {
        Survey survey = new Survey(building);
        return building.placesOn(storey).stream()
                .flatMap(place ->
                        building
                                .entity(place)
                                .referrers("IfcRelContainedInSpatialStructure", "RelatingStructure")
                                .stream())
                .flatMap(relation -> relation.present("RelatedElements"))
                .filter(element -> element.is("IfcFurnishingElement") || element.is("IfcDistributionElement"))
                .filter(element -> !survey.isPlaced(element))
                .flatMap(element -> building.extent(element).stream()
                        .map(extent -> new Part(
                                element.is("IfcFurnishingElement") ? Kind.FURNITURE : Kind.EQUIPMENT,
                                Figure.of(extent.plan()))))
                .toList();
    }
}

package org.plenum.ifc.building;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.geometry.Vector;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** The spatial structure of a model, and the shapes in it. */
public final class Building {
    private static final int DEEPEST = 100;

    private final StepFile file;
    private final Entity project;
    private final ModelUnits units;
    private final Placements placements;
    private final Neighbours neighbours;
    private final RoomDesign.Memory designs = new RoomDesign.Memory();
    private final Map<String, Readings<Map<String, Entity>>> roomSets = new HashMap<>();
    private Optional<Building> architect = Optional.empty();
    private Map<Entity, Entity> originals = Map.of();
    /** Placing a product asks for its room several times. */
    private Map<Space, Optional<Room>> lastRoom = Map.of();

    private @Nullable Directory<Space> spaces;
    private @Nullable Directory<Storey> storeys;

    public Building(StepFile file) {
        this(file.all("IfcProject")
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Location.of(file.name()), "has no IfcProject, so it is not a whole model. Export it again.")));
    }

    /** Takes a file in the units of a project or of a project library. */
    public Building(Entity project) {
        this.file = project.file();
        this.project = project;
        this.units = new ModelUnits(project);
        this.placements = new Placements(units.metresPerUnit());
        this.neighbours = new Neighbours(file, this::facesIfSound);
    }

    /**
     * Makes this a services model, whose rooms are in the architect's building.
     *
     * @param places the architect's entity for each place that is still there
     */
    public void standIn(Building building, Map<Entity, Entity> places) {
        architect = Optional.of(building);
        originals = Map.copyOf(places);
        forget();
    }

    /** Hears that anything in the file may have changed. */
    public void forget() {
        neighbours.forgetAllButFabric();
        placements.forget();
        spaces = null;
        storeys = null;
        lastRoom = Map.of();
    }

    public StepFile file() {
        return file;
    }

    public Entity project() {
        return project;
    }

    public ModelUnits units() {
        return units;
    }

    public List<Space> spaces() {
        return spaceDirectory().all();
    }

    public Space space(String name) {
        return spaceDirectory().named(name);
    }

    /** Returns all the spaces that a name may mean. */
    public List<Space> spacesCalled(String name) {
        return spaceDirectory().called(name);
    }

    /** Returns what the architect says about heating a room. */
    public RoomDesign design(Space space) {
        Building owner = architect.orElse(this);
        return new RoomDesign(original(entity(space)), owner.units, owner.designs);
    }

    /** Returns the properties of a room's set, by their names. */
    public Map<String, Entity> properties(Space space, String set) {
        Entity entity = entity(space);
        return roomSets.computeIfAbsent(set, first -> new Readings<>())
                .of(entity, () -> Names.inOrder(PropertySets.find(entity, set)));
    }

    public List<Storey> storeys() {
        return storeyDirectory().all();
    }

    public Storey storey(String name) {
        return storeyDirectory().named(name);
    }

    public List<Space> spacesOn(Storey storey) {
        List<Space> found = new ArrayList<>();
        Set<Entity> met = new HashSet<>();
        Deque<Entity> wholes = new ArrayDeque<>(List.of(entity(storey)));
        while (!wholes.isEmpty()) {
            wholes.pop().referrers("IfcRelAggregates", "RelatingObject").stream()
                    .flatMap(relation -> relation.present("RelatedObjects"))
                    .filter(part -> part.is("IfcSpace") && met.add(part))
                    .forEachOrdered(space -> {
                        found.add(new Space(space, units));
                        wholes.add(space);
                    });
        }
        return found;
    }

    /** Returns a storey with its spaces. */
    public List<Place> placesOn(Storey storey) {
        return Stream.<Place>concat(Stream.of(storey), spacesOn(storey).stream())
                .toList();
    }

    public Entity entity(Place place) {
        if (!place.entity().file().equals(file)) {
            throw new IllegalArgumentException(place + " belongs to another model");
        }
        return place.entity();
    }

    /** Returns the space or storey that contains an element. */
    public Optional<Place> container(Entity element) {
        return element.referrers("IfcRelContainedInSpatialStructure", "RelatedElements").stream()
                .map(relation -> relation.get("RelatingStructure"))
                .filter(place -> place.is("IfcSpace") || place.is("IfcBuildingStorey"))
                .<Place>map(place -> place.is("IfcSpace") ? new Space(place, units) : new Storey(place, units))
                .findFirst();
    }

    /** Returns the storey that a place is, or is part of. */
    public Optional<Storey> storeyOf(Place place) {
        return whole(place, "IfcBuildingStorey").map(storey -> new Storey(storey, units));
    }

    /** Returns the nearest whole of that type of which the place is a part, such as its {@code IfcBuilding}. */
    public Optional<Entity> whole(Place place, String type) {
        return Stream.iterate(Optional.of(entity(place)), Optional::isPresent, part -> part.flatMap(Building::parent))
                .limit(DEEPEST)
                .flatMap(Optional::stream)
                .filter(whole -> whole.is(type))
                .findFirst();
    }

    /** Returns what takes a product's own coordinates to the model's. */
    public Transform position(Entity product) {
        return product.find("ObjectPlacement").map(placements::resolve).orElse(Transform.NONE);
    }

    /** Returns the origin of a place. One that has no placement is at the elevation of its storey. */
    public Vector origin(Place place) {
        if (entity(place).find("ObjectPlacement").isPresent()) {
            return position(entity(place)).origin();
        }
        return whole(place, "IfcBuildingStorey")
                .map(storey -> storey.find("ObjectPlacement").isPresent()
                        ? position(storey).origin()
                        : Vector.Z.times(storey.value("Elevation").asNumber().orElse(0) * units.metresPerUnit()))
                .orElse(Transform.NONE.origin());
    }

    /** Returns a room's floor with the height of its ceiling, if its space has a shape that can be read. */
    public Optional<Extent> outline(Space space) {
        return room(space).map(Room::outline);
    }

    /** Returns an element's outline and heights, if its shape can be read. */
    public Optional<Extent> extent(Entity element) {
        return neighbours.extent(element);
    }

    /** Returns a room's shape, if its space has one that can be read. */
    public Optional<Room> room(Space space) {
        Optional<Room> room =
                lastRoom.containsKey(space) ? lastRoom.get(space) : Room.of(faces(original(entity(space))));
        lastRoom = Map.of(space, room);
        return room;
    }

    /** Returns the elements that stand in a place, with their parts, as far as their shapes can be read. */
    public Map<Entity, Extent> contents(Place place) {
        return withArchitects(entity(place), Neighbours::in);
    }

    /** Returns those {@link #contents} of a space's storey that come near the room. */
    public Map<Entity, Extent> onStoreyOf(Space space, Extent room) {
        return whole(space, "IfcBuildingStorey")
                .map(storey -> withArchitects(storey, (shapes, own) -> shapes.onStorey(own, room)))
                .orElse(Map.of());
    }

    /** Hears that something is about to stand in a place, or to move in it. */
    public void willChange(Place place) {
        neighbours.forget(entity(place));
    }

    /** Returns the elements of a type, such as walls, that come within reach of a room and share some of its height. */
    public Map<Entity, Extent> around(Extent room, String type, double reach) {
        Map<Entity, Extent> found = neighbours.around(room, type, reach);
        architect.ifPresent(building -> found.putAll(building.around(room, type, reach)));
        return found;
    }

    /** Returns the spaces that an element's {@code Clearance} representation keeps free. */
    public List<Extent> clearances(Entity element) {
        try {
            return new ShapeReader(placements, units)
                    .solids(element, position(element), "Clearance").stream()
                            .flatMap(solid -> Plans.shadow(solid).stream())
                            .toList();
        } catch (InputException e) {
            return List.of();
        }
    }

    private Map<Entity, Extent> withArchitects(
            Entity place, BiFunction<Neighbours, Entity, Map<Entity, Extent>> search) {
        Map<Entity, Extent> found = search.apply(neighbours, place);
        architect
                .filter(unused -> originals.containsKey(place))
                .ifPresent(building -> found.putAll(search.apply(building.neighbours, original(place))));
        return found;
    }

    private Entity original(Entity place) {
        return originals.getOrDefault(place, place);
    }

    /** A place that the architect has given up stays in a services model, but takes nothing new. */
    private Stream<Entity> current(String type) {
        return file.all(type).filter(place -> architect.isEmpty() || originals.containsKey(place));
    }

    private List<Face> faces(Entity product) {
        return new ShapeReader(placements, units).faces(product, position(product));
    }

    /** One faulty wall or chair somewhere in a model must not keep a product out of a room. */
    private List<Face> facesIfSound(Entity element) {
        try {
            return faces(element);
        } catch (InputException e) {
            return List.of();
        }
    }

    private static Optional<Entity> parent(Entity part) {
        return part.referrers("IfcRelAggregates", "RelatedObjects").stream()
                .findFirst()
                .flatMap(relation -> relation.find("RelatingObject"));
    }

    private Directory<Space> spaceDirectory() {
        if (spaces == null) {
            spaces = new Directory<>(
                    architect.orElse(this).file.name(),
                    "space",
                    current("IfcSpace").map(space -> new Space(space, units)).toList());
        }
        return spaces;
    }

    private Directory<Storey> storeyDirectory() {
        if (storeys == null) {
            storeys = new Directory<>(
                    architect.orElse(this).file.name(),
                    "storey",
                    current("IfcBuildingStorey")
                            .map(storey -> new Storey(storey, units))
                            .toList());
        }
        return storeys;
    }
}

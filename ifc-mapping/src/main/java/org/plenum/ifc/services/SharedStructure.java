package org.plenum.ifc.services;

import java.time.Clock;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Gives a services model the architect's spatial structure, or brings the one that it has up to date. */
public final class SharedStructure {
    private static final String PLACE = "IfcSpatialStructureElement";
    private static final String CONTEXT = "IfcRepresentationContext";
    private static final String AGGREGATES = "IfcRelAggregates";
    private static final String EMPTY = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('ViewDefinition [%s]'),'2;1');
            FILE_NAME('services.ifc','%s',(''),(''),'Plenum','Plenum','');
            FILE_SCHEMA(('%s'));
            ENDSEC;
            DATA;
            ENDSEC;
            END-ISO-10303-21;
            """;

    private final Building architect;
    private final StepFile file;
    private final Author author;
    private final Eraser eraser;
    private final Mirror mirror;

    private SharedStructure(Building architect, StepFile file, Clock clock) {
        this.architect = architect;
        this.file = file;
        this.author = new Author(file, clock);
        this.eraser = new Eraser(file);
        this.mirror = new Mirror(file, author, eraser);
        author.beginWorkOn("share " + architect.file().fingerprint());
    }

    /** Makes a services model that has no products yet. Messages call it by the name. */
    public static Building create(Building architect, String name, Clock clock) {
        IfcVersion version = architect.file().version();
        String text = EMPTY.formatted(
                version.view(),
                DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(
                        clock.instant().truncatedTo(ChronoUnit.SECONDS).atOffset(ZoneOffset.UTC)),
                version.identifier());
        // The time in the header must not change the GlobalIds.
        StepFile file = StepFile.begin(text, name, ~architect.file().fingerprint());
        Map<Entity, Entity> originals = file.edit(() -> new SharedStructure(architect, file, clock).copy());
        Building services = new Building(file);
        services.standIn(architect, originals);
        return services;
    }

    /** Adds the places that are new, and takes over what has changed in the others. None is removed. */
    public static void update(Building services, Building architect, Clock clock, Consumer<String> warnings) {
        requireSameProject(services, architect);
        SharedStructure shared = new SharedStructure(architect, services.file(), clock);
        List<String> heard = new ArrayList<>();
        services.standIn(architect, services.file().edit(() -> shared.follow(services.project(), heard::add)));
        heard.forEach(warnings);
    }

    private static void requireSameProject(Building services, Building architect) {
        StepFile own = services.file();
        StepFile theirs = architect.file();
        Set<String> known = identities(theirs).collect(Collectors.toSet());
        String problem = "";
        if (own.equals(theirs)) {
            problem = "it is that model itself";
        } else if (identities(own).noneMatch(known::contains)) {
            problem = "it belongs to another project";
        } else if (own.version() != theirs.version()) {
            problem = "it is in " + own.version() + ", and that is in " + theirs.version();
        } else if (Math.abs(services.units().metresPerUnit() / architect.units().metresPerUnit() - 1) > 1e-9) {
            problem = "the two have different units of length";
        }
        if (!problem.isEmpty()) {
            throw new InputException(
                    Location.of(own.name()),
                    "cannot be the services model of " + theirs.name() + ": " + problem + ". Choose another name.");
        }
    }

    private static Stream<String> identities(StepFile model) {
        return Stream.concat(model.all("IfcProject"), model.all(PLACE)).map(entity -> entity.text("GlobalId"));
    }

    /** Returns the architect's entity for each place. */
    private Map<Entity, Entity> copy() {
        mirror.of(architect.project());
        Stream.of(CONTEXT, "IfcCoordinateOperation")
                .flatMap(architect.file()::all)
                .forEach(mirror::of);
        Map<Entity, Entity> originals = new LinkedHashMap<>();
        architect.file().all(PLACE).forEach(place -> originals.put(mirror.of(place), place));
        originals.forEach((own, place) -> wholeOf(place).ifPresent(whole -> putInto(mirror.of(whole), own)));
        georeferencing(architect.file()).forEach(this::shareSet);
        return originals;
    }

    private Map<Entity, Entity> follow(Entity project, Consumer<String> warnings) {
        mirror.pair(architect.project(), project);
        pairUp(model -> model.all(CONTEXT), SharedStructure::purpose);
        pairUp(model -> model.all("IfcCoordinateOperation"), operation -> "");
        pairUp(SharedStructure::georeferencing, set -> set.text("Name"));
        pairUp(model -> model.all(PLACE), place -> place.text("GlobalId"));
        Map.copyOf(mirror.pairs()).keySet().stream()
                .filter(source -> source.is(PLACE))
                .sorted(Comparator.comparingInt(Entity::id))
                .forEach(this::pairPlacement);

        Set<Entity> changed = new HashSet<>();
        mirror.pairs().forEach((source, own) -> {
            Set<String> kept = Set.of("UnitsInContext", "RepresentationContexts", "Name", "LongName", "Description");
            if (mirror.update(source, own, kept)) {
                changed.add(own);
            }
            mirror.update(source, own, Set.of("UnitsInContext", "RepresentationContexts"));
        });
        List<Entity> contexts = project.all("RepresentationContexts");
        architect.project().all("RepresentationContexts").stream()
                .map(mirror::of)
                .filter(context -> !contexts.contains(context))
                .forEach(context -> project.append("RepresentationContexts", context));
        Map<Entity, Entity> originals = copy();
        mirror.tidy();
        file.all(PLACE)
                .filter(place -> !place.referrers("IfcRelContainedInSpatialStructure", "RelatingStructure")
                        .isEmpty())
                .forEach(place -> {
                    String name = (place.text("Name") + " " + place.text("LongName")).strip();
                    if (!originals.containsKey(place)) {
                        warnings.accept(name + " is no longer in the architect's model, but still holds products.");
                    } else if (changed.contains(place)
                            || place.present("ObjectPlacement").anyMatch(changed::contains)) {
                        warnings.accept("the architect has changed " + name + ", which holds products. Check them.");
                    }
                });
        return originals;
    }

    /** Products are placed relative to their room, so its placement must stay the same entity. */
    private void pairPlacement(Entity place) {
        place.find("ObjectPlacement")
                .ifPresent(theirs ->
                        mirror.of(place).find("ObjectPlacement").ifPresent(ours -> mirror.pair(theirs, ours)));
    }

    /** Those that share a key, as faulty GlobalIds do, are paired in their order. */
    private void pairUp(Function<StepFile, Stream<Entity>> entities, Function<Entity, String> key) {
        Function<Entity, String> typed = entity -> entity.type() + " " + key.apply(entity);
        Map<String, Deque<Entity>> own =
                entities.apply(file).collect(Collectors.groupingBy(typed, Collectors.toCollection(ArrayDeque::new)));
        entities.apply(architect.file())
                .forEach(source -> Optional.ofNullable(own.get(typed.apply(source)))
                        .map(Deque::poll)
                        .ifPresent(found -> mirror.pair(source, found)));
    }

    private void putInto(Entity whole, Entity part) {
        if (!wholeOf(part).equals(Optional.of(whole))) {
            part.referrers(AGGREGATES, "RelatedObjects").forEach(relation -> eraser.detach(relation, part));
            author.relate(AGGREGATES, "RelatingObject", whole, "RelatedObjects", part);
        }
    }

    private void shareSet(Entity set) {
        Entity own = mirror.of(set);
        if (owners(own).findAny().isEmpty()) {
            author.rooted("IfcRelDefinesByProperties")
                    .set("RelatedObjects", owners(set).map(mirror::of).toList())
                    .set("RelatingPropertyDefinition", own);
        }
    }

    /** IFC2X3 has no map conversion, and so keeps one by convention in property sets of the project or the site. */
    private static Stream<Entity> georeferencing(StepFile model) {
        return Stream.concat(model.all("IfcProject"), model.all("IfcSite"))
                .flatMap(owner -> owner.referrers("IfcRelDefinesByProperties", "RelatedObjects").stream())
                .flatMap(relation -> relation.present("RelatingPropertyDefinition"))
                .filter(set -> Names.key(set.text("Name")).matches("epset_(mapconversion|projectedcrs)"))
                .distinct();
    }

    private static Stream<Entity> owners(Entity set) {
        return set.referrers("IfcRelDefinesByProperties", "RelatingPropertyDefinition").stream()
                .flatMap(relation -> relation.present("RelatedObjects"))
                .filter(SharedStructure::isShared);
    }

    private static Optional<Entity> wholeOf(Entity part) {
        return part.referrers(AGGREGATES, "RelatedObjects").stream()
                .flatMap(relation -> relation.present("RelatingObject"))
                .filter(SharedStructure::isShared)
                .findFirst();
    }

    private static boolean isShared(Entity entity) {
        return entity.is(PLACE) || entity.is("IfcProject");
    }

    private static String purpose(Entity context) {
        return Stream.of("ContextIdentifier", "ContextType", "TargetView")
                .filter(context::has)
                .map(context::text)
                .collect(Collectors.joining("/"));
    }
}

package org.plenum.ifc.placement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Names new elements, and finds elements by what people call them. */
final class ElementNames {
    private final StepFile file;

    /** The highest number that follows each kind's name in the names of elements. */
    private final Map<String, Integer> numbers = new HashMap<>();

    private Map<String, List<Entity>> byGlobalId = Map.of();

    ElementNames(StepFile file) {
        this.file = file;
    }

    /** A handover needs each component to have a name of its own: Radiator 1, Radiator 2. */
    String next(String kind, EntityType type) {
        numbers.computeIfAbsent(kind, same -> {
            Pattern numbered = Pattern.compile(Pattern.quote(kind) + " (\\d{1,8})");
            return file.all(type.name())
                    .map(element -> numbered.matcher(element.text("Name")))
                    .filter(Matcher::matches)
                    .mapToInt(name -> Integer.parseInt(name.group(1)))
                    .max()
                    .orElse(0);
        });
        return kind + " " + numbers.merge(kind, 1, Integer::sum);
    }

    /** Finds a piece of equipment by its GlobalId or Name. Walls, doors and the like are the architect's. */
    Entity find(String name) {
        List<Entity> found = withGlobalId(name.strip());
        if (found.isEmpty()) {
            byGlobalId = file.all("IfcElement").collect(Collectors.groupingBy(element -> element.text("GlobalId")));
            found = withGlobalId(name.strip());
        }
        Entity element = one(name, found.isEmpty() ? named(name) : found);
        if (!isEquipment(element)) {
            throw new InputException(
                    Location.of(file.name()),
                    "'" + name + "' is an " + element.type() + ". Plenum edits equipment, not the building itself.");
        }
        return element;
    }

    /** Returns what messages call an element or a port. */
    static String of(Entity rooted) {
        return rooted.text("Name").isBlank() ? rooted.text("GlobalId") : rooted.text("Name");
    }

    private List<Entity> withGlobalId(String globalId) {
        return byGlobalId.getOrDefault(globalId, List.of()).stream()
                .filter(Entity::exists)
                .toList();
    }

    private List<Entity> named(String name) {
        List<Entity> alike = file.all("IfcElement")
                .filter(element -> !name.isBlank() && Names.same(element.text("Name"), name))
                .toList();
        List<Entity> exact = alike.stream()
                .filter(element -> element.text("Name").equals(name))
                .toList();
        return exact.isEmpty() ? alike : exact;
    }

    private Entity one(String name, List<Entity> found) {
        if (found.isEmpty()) {
            List<String> known = file.all("IfcElement")
                    .filter(ElementNames::isEquipment)
                    .map(ElementNames::of)
                    .distinct()
                    .toList();
            throw new InputException(
                    Location.of(file.name()),
                    "there is no element '" + name + "'. "
                            + (known.isEmpty()
                                    ? "The model has no equipment."
                                    : "There are " + Candidates.near(name, known) + "."));
        }
        if (found.size() > 1) {
            List<String> candidates = found.stream()
                    .map(element -> of(element) + " (" + element.text("GlobalId") + ")")
                    .toList();
            throw new InputException(
                    Location.of(file.name()),
                    found.size() + " elements are called '" + name + "': " + Candidates.near(name, candidates)
                            + ". Give a GlobalId or a name that only one has.");
        }
        return found.get(0);
    }

    private static boolean isEquipment(Entity element) {
        return element.is("IfcBuildingElementProxy")
                || element.is("IfcBuildingElementComponent")
                || Stream.of("IfcBuildingElement", "IfcBuiltElement", "IfcFeatureElement")
                        .noneMatch(element::is);
    }
}

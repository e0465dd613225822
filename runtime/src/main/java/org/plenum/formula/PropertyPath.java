package org.plenum.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Value;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** The way to a value: a property's name, then the names of members and the numbers of instances, counted from 1. */
public final class PropertyPath {
    /** How the standard's scripts name the product itself, before the name of a property. */
    private static final Set<String> ROOTS = Set.of("producttechnicalproperty", "productselectionproperty");

    private PropertyPath() {}

    /** Splits a dotted path such as {@code Layers.2.Thickness}. */
    public static List<Object> of(String dotted) {
        if (dotted.indexOf('.') < 0 && !dotted.isEmpty() && dotted.charAt(0) > '9') {
            return List.of(dotted);
        }
        return Stream.of(dotted.split("\\.", -1))
                .<Object>map(step -> step.matches("\\d{1,9}") ? (Object) Long.valueOf(step) : step)
                .toList();
    }

    /** Returns a script's path from the property on, with dotted steps split. */
    public static List<Object> normalised(List<Object> path) {
        if (path.size() == 1 && path.get(0).toString().indexOf('.') < 0) {
            return path;
        }
        boolean rooted = path.size() > 1 && ROOTS.contains(Names.key(path.get(0).toString()));
        List<Object> steps = new ArrayList<>();
        path.subList(rooted ? 1 : 0, path.size()).forEach(step -> steps.addAll(of(step.toString())));
        return Collections.unmodifiableList(steps);
    }

    /** Tells whether a path says nothing yet, or only that it begins at the product. */
    public static boolean isOnlyRoot(List<Object> path) {
        return path.isEmpty()
                || (path.size() == 1 && ROOTS.contains(Names.key(path.get(0).toString())));
    }

    public static String written(List<Object> path) {
        return path.size() == 1
                ? path.get(0).toString()
                : path.stream().map(Object::toString).collect(Collectors.joining("."));
    }

    /** Follows the steps after the first through the type of the property that the first names. */
    public static DataType follow(DataType property, List<Object> path) {
        DataType type = property;
        for (int i = 1; i < path.size(); i++) {
            type = type instanceof DataType.Many many && path.get(i) instanceof Long
                    ? many.item()
                    : member(type.memberTypes(), type instanceof DataType.Many, path, i);
        }
        return type;
    }

    /** Follows the steps after the first through the value of the property that the first names. */
    public static Value follow(Value property, List<Object> path) {
        Value value = property;
        for (int i = 1; i < path.size(); i++) {
            if (value instanceof Value.Many many && path.get(i) instanceof Long number) {
                if (number < 1 || number > many.items().size()) {
                    throw new InputException(written(path.subList(0, i)) + " has "
                            + many.items().size() + " instances, so there is no number " + number + ".");
                }
                value = many.items().get(number.intValue() - 1);
            } else {
                Map<String, Value> members = value instanceof Value.Block block ? block.members() : Map.of();
                value = member(members, value instanceof Value.Many, path, i);
            }
        }
        return value;
    }

    private static <T> T member(Map<String, T> members, boolean several, List<Object> path, int step) {
        String owner = written(path.subList(0, step));
        String name = path.get(step).toString();
        return Names.find(members, name)
                .orElseThrow(() -> new InputException(
                        several
                                ? owner + " has several instances. Give the number of one before '" + name + "'."
                                : owner + " has no member '" + name + "'. It has "
                                        + Candidates.near(name, members.keySet()) + "."));
    }
}

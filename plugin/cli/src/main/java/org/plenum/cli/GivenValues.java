package org.plenum.cli;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plenum.formula.PropertyPath;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;

/** Stands in for a product when a script is run alone: its values are those of {@code --static}, by dotted path. */
final class GivenValues implements ProductValues {
    private final Map<String, String> values = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();

    GivenValues(Map<String, String> given) {
        given.forEach((path, value) -> values.put(name(PropertyPath.of(path)), value));
    }

    @Override
    public Object get(List<Object> path) {
        String name = name(path);
        used.add(Names.key(name));
        return Names.find(values, name)
                .orElseThrow(() -> new InputException(
                        "there is no value '" + name + "'. Give it with --static " + name + "=VALUE."));
    }

    @Override
    public int count(List<Object> path) {
        String start = Names.key(name(path)) + ".";
        List<String> below = values.keySet().stream()
                .map(Names::key)
                .filter(key -> (key + ".").startsWith(start))
                .toList();
        used.addAll(below);
        return (int) below.stream()
                .map(key -> (key + ".").substring(start.length()).replaceFirst("^(\\d*).*", "$1"))
                .distinct()
                .count();
    }

    /** Returns the names that the script has neither read nor counted. A misspelt block counts as empty. */
    List<String> unused() {
        return values.keySet().stream()
                .filter(name -> !used.contains(Names.key(name)))
                .toList();
    }

    private static String name(List<Object> path) {
        return PropertyPath.written(PropertyPath.normalised(path));
    }
}

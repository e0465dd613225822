package org.plenum.cli;

import java.util.List;
import java.util.Map;
import org.plenum.formula.PropertyPath;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;

/** Stands in for a product when a script is run alone: its values are those of {@code --static}, by dotted path. */
record GivenValues(Map<String, String> values) implements ProductValues {
    @Override
    public Object get(List<Object> path) {
        String name = name(path);
        return Names.find(values, name)
                .orElseThrow(() -> new InputException(
                        "there is no value '" + name + "'. Give it with --static " + name + "=VALUE."));
    }

    @Override
    public int count(List<Object> path) {
        String name = Names.key(name(path));
        return (int) values.keySet().stream()
                .map(key -> Names.key(key) + ".")
                .filter(key -> key.startsWith(name + "."))
                .map(key -> key.substring(name.length() + 1).replaceFirst("^(\\d*).*", "$1"))
                .distinct()
                .count();
    }

    private static String name(List<Object> path) {
        return PropertyPath.written(PropertyPath.normalised(path));
    }
}

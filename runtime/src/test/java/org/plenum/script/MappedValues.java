package org.plenum.script;

import java.util.List;
import java.util.Map;
import org.plenum.problem.InputException;

/** A product's values by their dotted paths. */
record MappedValues(Map<String, Object> values) implements ProductValues {

    @Override
    public Object get(List<Object> path) {
        Object value = values.get(Conversions.written(path));
        if (value == null) {
            throw new InputException("the product has no " + Conversions.written(path) + ".");
        }
        return value;
    }

    @Override
    public int count(List<Object> path) {
        String start = Conversions.written(path) + ".";
        return (int) values.keySet().stream()
                .filter(key -> key.startsWith(start))
                .map(key -> key.substring(start.length()).split("\\.")[0])
                .distinct()
                .count();
    }
}

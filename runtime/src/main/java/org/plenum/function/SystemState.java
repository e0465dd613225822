package org.plenum.function;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.units.Quantity;

/**
 * The state of the building services system: values of BSS properties, and settings of controlling properties.
 *
 * @param values as written, by property; a number may carry a unit, and otherwise is in the property's own
 */
public record SystemState(Map<String, String> values) {
    /** The state of which nothing is known. */
    public static final SystemState EMPTY = new SystemState(Map.of());

    public SystemState {
        values = Names.inOrder(values);
    }

    public static SystemState of(String property, String value) {
        return EMPTY.with(property, value);
    }

    /** Returns this state with that value added, or put in place of the one before. */
    public SystemState with(String property, String value) {
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.keySet().removeIf(name -> Names.same(name, property));
        changed.put(property.strip(), value);
        return new SystemState(changed);
    }

    public SystemState with(String property, Quantity value) {
        return with(property, value.toString());
    }

    /** Returns this state with another's values added, or put in place of those before. */
    public SystemState with(SystemState other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        Map<String, String> changed = new LinkedHashMap<>(values);
        changed.keySet().removeIf(name -> Names.find(other.values, name).isPresent());
        changed.putAll(other.values);
        return new SystemState(changed);
    }

    /** Returns the part of this state that concerns those properties. */
    public SystemState only(Collection<Property> properties) {
        Map<String, String> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(name -> properties.stream().noneMatch(property -> Names.same(property.id(), name)));
        return new SystemState(kept);
    }

    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Returns the property's value in its own unit, if this state gives one. */
    public Optional<Value> valueOf(Property property) {
        return Names.find(values, property.id()).map(property::parse);
    }

    /** Refuses a name that is none of the properties, and a value that its property cannot take. */
    public void requireOnly(Collection<Property> known) {
        for (Map.Entry<String, String> given : values.entrySet()) {
            String name = given.getKey();
            List<Property> named = known.stream()
                    .filter(property -> Names.same(property.id(), name))
                    .toList();
            if (named.isEmpty()) {
                throw new InputException("'" + name + "' is not part of the state here. The state has "
                        + Candidates.near(name, known.stream().map(Property::id).toList()) + ".");
            }
            named.forEach(property -> property.parse(given.getValue()));
        }
    }
}

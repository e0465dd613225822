package org.plenum.ifc.recalculation;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Value;
import org.plenum.ifc.state.Level;
import org.plenum.ifc.state.StateValue;

/** A property of a product's state. There is one object for each, so they are compared by identity. */
final class Slot {
    private final String name;
    private final Level home;
    private final Function<String, Value> reader;
    private final Map<String, Value> read = new HashMap<>();

    Slot(Property property) {
        this(property.id(), property.role(), property::parse);
    }

    /** Where a model stores no series, an earlier value stands in for the property's definition. */
    Slot(String name, Value earlier) {
        this(name, Role.BSS, text -> StateValue.like(earlier, text));
    }

    private Slot(String name, Role role, Function<String, Value> reader) {
        this.name = name;
        this.home = Level.homeOf(name, role);
        this.reader = reader;
    }

    String name() {
        return name;
    }

    Level home() {
        return home;
    }

    Value read(String text) {
        return read.computeIfAbsent(text, reader);
    }
}

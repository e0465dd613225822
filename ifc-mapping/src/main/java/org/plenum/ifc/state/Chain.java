package org.plenum.ifc.state;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.dictionary.Property;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

/** All that may give one product its state, the nearest first. */
public record Chain(List<Holder> holders) {
    public Optional<StateValue> find(String name) {
        return giver(name).flatMap(holder -> holder.find(name));
    }

    /** Returns the nearest holder that has the property. */
    public Optional<Holder> giver(String name) {
        for (Holder holder : holders) {
            if (holder.gives(name)) {
                return Optional.of(holder);
            }
        }
        return Optional.empty();
    }

    public List<Holder> at(Level level) {
        return holders.stream().filter(holder -> holder.level() == level).toList();
    }

    /** Returns the product's own holder. */
    public Holder element() {
        return at(Level.ELEMENT).get(0);
    }

    /** Returns what would hold if the element gave nothing. */
    public Chain inherited() {
        return new Chain(holders.stream()
                .filter(holder -> holder.level() != Level.ELEMENT)
                .toList());
    }

    /** Returns what the model gives for those properties. What cannot be read is left out, with a warning. */
    public SystemState state(Collection<Property> properties, Consumer<String> warnings) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (Property property : properties) {
            try {
                find(property.id())
                        .ifPresent(value -> texts.put(property.id(), StateValue.textOf(value.as(property::parse))));
            } catch (InputException e) {
                warnings.accept("the model's " + property.id() + " is not used: " + e.getMessage());
            }
        }
        return new SystemState(texts);
    }

    /** Compares the state that a product was calculated in with what these holders give. */
    public Status status(LastCalculation last) {
        Map<String, StateSource> sources = new LinkedHashMap<>();
        Map<String, String> changed = new LinkedHashMap<>();
        last.performance().state().forEach((name, value) -> {
            try {
                Optional<StateValue> now = find(name);
                sources.put(
                        name,
                        now.map(StateValue::source)
                                .orElseGet(() -> element().source(LastCalculation.STATE + "." + name)));
                now.filter(found -> !found.means(value)).ifPresent(found -> changed.put(name, found.text()));
            } catch (InputException e) {
                changed.put(name, "unreadable");
            }
        });
        return new Status(sources, changed, last.failure());
    }
}

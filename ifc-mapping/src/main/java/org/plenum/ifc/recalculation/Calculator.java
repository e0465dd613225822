package org.plenum.ifc.recalculation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.state.LastCalculation;
import org.plenum.ifc.state.StateValue;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;

/** Works out what products do in the state that the model gives them. Products that are alike are calculated once. */
final class Calculator {
    private static final int MOST_REMEMBERED = 20_000;

    private final Consumer<String> warnings;
    private final Map<Key, Supplier<Performance>> calculated = new HashMap<>();

    private record Key(Product product, Map<String, Value> state, Set<String> recorded) {}

    Calculator(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void calculate(Subject subject) {
        try {
            Map<String, Value> state = state(subject);
            LastCalculation last = subject.installed().last();
            String identity = subject.placed().type().identity();
            boolean isSame = StoredValues.same(state, last.performance().state());
            if (subject.source().product().isEmpty()) {
                if (!isSame || last.isEdited(identity)) {
                    throw new InputException(subject.source().lack().orElseThrow());
                }
            } else if (!isSame || subject.source().edition().isPresent() || !last.isSealedFor(identity)) {
                Performance now = performance(subject.source().product().get(), state, last);
                if (!last.holds(now)) {
                    subject.calculated(now);
                    warnOfLostEdit(subject, isSame);
                }
            }
            subject.judge();
        } catch (InputException | OutsideException e) {
            subject.failed(e.problem());
        }
    }

    /** Each value comes from the nearest that gives one, and else stays as it was. */
    private static Map<String, Value> state(Subject subject) {
        Map<String, Value> state = new LinkedHashMap<>();
        for (Slot slot : subject.slots()) {
            Optional<StateValue> given = subject.chain().find(slot.name());
            Value last = subject.placed().performance().state().get(slot.name());
            if (given.isPresent()) {
                state.put(slot.name(), given.get().as(slot::read));
            } else if (last != null) {
                state.put(slot.name(), slot.read(StateValue.textOf(last)));
            }
        }
        return state;
    }

    private Performance performance(Product product, Map<String, Value> state, LastCalculation last) {
        if (calculated.size() > MOST_REMEMBERED) {
            calculated.clear();
        }
        return calculated
                .computeIfAbsent(
                        new Key(product, state, last.performance().state().keySet()), this::attempt)
                .get();
    }

    private Supplier<Performance> attempt(Key key) {
        try {
            SystemState available = StateValue.stateOf(key.state());
            Map<String, String> recorded = new LinkedHashMap<>(available.values());
            recorded.keySet().retainAll(key.recorded());
            Performance performance = key.product().at(key.product().completed(new SystemState(recorded), available));
            return () -> performance;
        } catch (InputException | OutsideException e) {
            return () -> {
                throw e;
            };
        }
    }

    /** A record that someone has edited gives the state only where nothing else does. */
    private void warnOfLostEdit(Subject subject, boolean isTaken) {
        if (!isTaken
                && subject.installed().last().isEdited(subject.placed().type().identity())) {
            warnings.accept("someone edited the last calculation of "
                    + subject.placed().name() + ", which is now worked out anew. "
                    + "To give it a state of its own, use the property set " + Holder.SET + ".");
        }
    }
}

package org.plenum.ifc.recalculation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.dictionary.Value;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.state.Level;
import org.plenum.problem.InputException;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Adds up what can be added: powers, mass flows and volume flows. */
final class Totals {
    private static final List<Unit> ADDITIVE = List.of(Unit.of("W"), Unit.of("kg/s"), Unit.of("m3/s"));

    private final Map<Unit, Boolean> additive = new HashMap<>();

    private record Key(String productClass, String property) {}

    private Totals() {}

    static List<SystemTotals> of(List<Subject> subjects) {
        Map<Holder, List<Subject>> bySystem = new HashMap<>();
        List<Subject> loose = new ArrayList<>();
        for (Subject subject : subjects) {
            List<Holder> systems = subject.chain().at(Level.SYSTEM);
            systems.forEach(system ->
                    bySystem.computeIfAbsent(system, first -> new ArrayList<>()).add(subject));
            if (systems.isEmpty()) {
                loose.add(subject);
            }
        }
        Totals totals = new Totals();
        Stream<SystemTotals> named = bySystem.entrySet().stream()
                .map(system -> new SystemTotals(
                        system.getKey().name(),
                        system.getKey().entity().text("GlobalId"),
                        state(system.getKey(), system.getValue()),
                        system.getValue().size(),
                        totals.over(system.getValue())))
                .sorted(Comparator.comparing(SystemTotals::name).thenComparing(SystemTotals::globalId));
        return Stream.concat(
                        named,
                        loose.isEmpty()
                                ? Stream.empty()
                                : Stream.of(new SystemTotals("", "", Map.of(), loose.size(), totals.over(loose))))
                .toList();
    }

    private static Map<String, Value> state(Holder system, List<Subject> members) {
        Map<String, Value> state = new LinkedHashMap<>();
        members.stream().flatMap(member -> member.slots().stream()).distinct().forEach(slot -> {
            try {
                system.find(slot.name()).ifPresent(value -> state.putIfAbsent(slot.name(), slot.read(value.text())));
            } catch (InputException e) {
                // Its products are stale, and say why.
                state.remove(slot.name());
            }
        });
        return state;
    }

    private List<Total> over(List<Subject> members) {
        Map<Key, Sum> sums = new LinkedHashMap<>();
        for (Subject member : members) {
            member.performance()
                    .values()
                    .forEach((name, value) -> value.asQuantity()
                            .filter(this::isAdditive)
                            .ifPresent(now -> sums.computeIfAbsent(
                                            new Key(member.classDefining(name), name), key -> new Sum(key, now.unit()))
                                    .add(member, now)));
        }
        return sums.values().stream().map(Sum::total).toList();
    }

    private boolean isAdditive(Quantity quantity) {
        return additive.computeIfAbsent(
                quantity.unit(), unit -> ADDITIVE.stream().anyMatch(unit::isConvertibleTo));
    }

    /** A total while it is added up, in the unit of its first product. */
    private static final class Sum {
        private final Key key;
        private final Unit unit;
        private final Set<String> classes = new HashSet<>();
        private double before;
        private double after;
        private boolean isNew = true;
        private int stale;

        Sum(Key key, Unit unit) {
            this.key = key;
            this.unit = unit;
        }

        void add(Subject member, Quantity now) {
            after += now.in(unit).value();
            Optional.ofNullable(member.placed().performance().values().get(key.property()))
                    .flatMap(Value::asQuantity)
                    .filter(old -> old.unit().equals(unit) || old.unit().isConvertibleTo(unit))
                    .ifPresent(old -> {
                        before += old.in(unit).value();
                        isNew = false;
                    });
            stale += member.outcome() == Recalculated.Outcome.STALE ? 1 : 0;
            classes.add(member.placed().type().origin().productClass());
        }

        Total total() {
            return new Total(
                    key.productClass(),
                    key.property(),
                    new Quantity(before, unit),
                    new Quantity(after, unit),
                    isNew,
                    stale,
                    classes);
        }
    }
}

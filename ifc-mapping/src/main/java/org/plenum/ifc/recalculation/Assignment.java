package org.plenum.ifc.recalculation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.plenum.dictionary.Value;
import org.plenum.ifc.state.Chain;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.state.Level;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;

/** Hands the new values of a state to the systems, spaces and elements that are to hold them. */
final class Assignment {
    private final Consumer<String> warnings;

    Assignment(Consumer<String> warnings) {
        this.warnings = warnings;
    }

    void inherit(Subjects.Group group, String name) {
        boolean isAll = group.scope().equals(Scope.ALL);
        for (Subject member : having(group, name, "")) {
            member.chain().holders().stream()
                    .filter(holder -> holder.level() == Level.ELEMENT || (isAll && holder.level() == Level.SPACE))
                    .forEach(holder ->
                            holder.unset(member.slot(name).orElseThrow().name()));
        }
    }

    void give(Subjects.Group group, StateChange change) {
        String advice = change.isRow() ? " A column of remarks is headed Note." : "";
        change.values().values().forEach((name, text) -> {
            List<String> overriding = new ArrayList<>();
            for (Subject member : having(group, name, advice)) {
                Slot slot = member.slot(name).orElseThrow();
                Value value = slot.read(text);
                if (group.scope().equals(Scope.ALL)
                        ? giveEverywhere(member.chain(), slot, value)
                        : giveTo(group.holder().orElse(member.chain().element()), member.chain(), slot, value)) {
                    overriding.add(member.placed().name());
                }
            }
            if (!overriding.isEmpty()) {
                String products = Candidates.near("", overriding);
                warnings.accept(
                        group.scope().equals(Scope.ALL)
                                ? name + " was not the system's for " + products
                                        + ", and is changed there too. Name the "
                                        + "system to change only the system's."
                                : "a nearer " + name + " still holds for " + products
                                        + ". Give the new one for the space "
                                        + "or the element, or have them inherit it.");
            }
        });
    }

    /** Returns whether a value that was meant to differ from the system's is lost by that. */
    private static boolean giveEverywhere(Chain chain, Slot slot, Value value) {
        List<Holder> givers = chain.holders().stream()
                .filter(holder -> holder.gives(slot.name()))
                .toList();
        boolean overrides = givers.size() > 1
                && givers.get(0).level() != Level.SYSTEM
                && givers.get(givers.size() - 1).level() == Level.SYSTEM
                && !givers.get(0).gives(slot.name(), value);
        if (givers.isEmpty()) {
            chain.at(slot.home()).stream().findFirst().orElse(chain.element()).set(slot.name(), value);
        }
        givers.forEach(giver -> giver.set(slot.name(), value));
        return overrides;
    }

    /** Returns whether another value still wins. */
    private static boolean giveTo(Holder holder, Chain chain, Slot slot, Value value) {
        holder.set(slot.name(), value);
        return !chain.giver(slot.name()).orElseThrow().gives(slot.name(), value);
    }

    private static List<Subject> having(Subjects.Group group, String name, String advice) {
        List<Subject> having = group.members().stream()
                .filter(member -> member.slot(name).isPresent())
                .toList();
        if (group.members().isEmpty()) {
            throw new InputException(
                    "the model has no products that Plenum has placed, so nothing takes a " + name + ".");
        }
        if (having.isEmpty()) {
            List<String> known = group.members().stream()
                    .flatMap(member -> member.slots().stream())
                    .map(Slot::name)
                    .toList();
            throw new InputException("'" + name + "' is not part of these products' state. It has "
                    + Candidates.near(name, known) + "." + advice);
        }
        return having;
    }
}

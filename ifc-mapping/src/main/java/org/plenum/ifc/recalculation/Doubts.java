package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.function.SystemState;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.state.ModelState;
import org.plenum.problem.Candidates;
import org.plenum.text.Names;

/** Finds what was said in vain, in the model or in a request, and would otherwise pass unnoticed. */
record Doubts(ModelState state, List<Subject> subjects, Request request) {
    void forEach(Consumer<String> warnings) {
        if (request.scope.equals(Scope.ALL)) {
            misspelt().forEach(warnings);
        }
        if (request.mapping.isPresent()) {
            if (request.mapping.get().bindings().isEmpty()) {
                warnings.accept("the mapping has no rows. It binds nothing, and replaces any that the model kept.");
            }
            state.idleBindings()
                    .forEach(binding -> warnings.accept("the mapping's " + binding + " gives no product its "
                            + binding.property() + ". Check the names."));
        }
        List<String> given = request.changes.stream()
                .flatMap(change -> change.values().values().keySet().stream())
                .distinct()
                .toList();
        subjects.stream()
                .filter(one -> isGivenTooLittle(one, given))
                .findFirst()
                .ifPresent(one -> warnings.accept("the state is not enough to calculate "
                        + one.placed().name() + ", which lacks " + Names.listed(lacking(one)) + "."));
    }

    private Stream<String> misspelt() {
        List<String> known = subjects.stream()
                .flatMap(one -> one.slots().stream())
                .map(Slot::name)
                .distinct()
                .toList();
        Set<String> keys = known.stream().map(Names::key).collect(Collectors.toSet());
        return Stream.concat(
                        state.sharedHolders().stream(),
                        subjects.stream().map(one -> one.chain().element()))
                .flatMap(holder -> holder.names().stream()
                        .filter(name -> !known.contains(name) && !keys.contains(Names.key(name)))
                        .map(name -> "no product's state has the " + name + " that the " + holder.level() + " "
                                + holder.name() + " gives in " + Holder.SET + ". They have "
                                + Candidates.near(name, known) + "."));
    }

    private static boolean isGivenTooLittle(Subject subject, List<String> given) {
        return subject.outcome() != Recalculated.Outcome.STALE
                && subject.performance().state().size() < subject.slots().size()
                && given.stream()
                        .flatMap(name -> subject.slot(name).stream())
                        .anyMatch(slot -> !subject.performance().state().containsKey(slot.name()))
                && !lacking(subject).isEmpty();
    }

    private static List<String> lacking(Subject subject) {
        return subject.source().product().stream()
                .flatMap(product -> product.lacking(SystemState.EMPTY).values().stream())
                .flatMap(List::stream)
                .distinct()
                .filter(name -> !subject.chain().giver(name).isPresent()
                        && !subject.performance().state().containsKey(name))
                .toList();
    }
}

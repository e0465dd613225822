package org.plenum.ifc.libraries;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.Candidates;
import org.plenum.problem.Findings;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** What could not be read. A fault that a whole file repeats is told once, with its first entity and a count. */
final class Losses {
    private final Map<String, Loss> byKind = new LinkedHashMap<>();

    private record Loss(String rule, Location where, String message, Set<Entity> entities) {}

    void add(String rule, Entity entity, String consequence) {
        add(rule, entity, entity.where(), entity + " " + consequence);
    }

    void leftOut(String rule, Entity entity, InputException cause) {
        String problem = cause.problem();
        add(
                rule,
                entity,
                cause.where().orElse(entity.where()),
                problem.startsWith(entity.toString())
                        ? problem + " It is left out."
                        : entity + " is left out: " + problem);
    }

    /** Returns what the step reads, or nothing if the entity is faulty. */
    <T> Optional<T> attempt(String rule, Entity entity, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            leftOut(rule, entity, e);
            return Optional.empty();
        }
    }

    void report(Findings findings) {
        byKind.values()
                .forEach(loss -> findings.warning(
                        loss.rule(),
                        loss.where(),
                        loss.message()
                                + (loss.entities().size() == 1
                                        ? ""
                                        : " The same holds for "
                                                + Candidates.near(
                                                        "",
                                                        loss.entities().stream()
                                                                .skip(1)
                                                                .map(other -> "#" + other.id())
                                                                .toList())
                                                + ".")));
    }

    Optional<String> first() {
        return byKind.values().stream().map(Loss::message).findFirst();
    }

    private void add(String rule, Entity entity, Location where, String message) {
        byKind.computeIfAbsent(
                        message.replaceAll("#\\d+", ""),
                        unused -> new Loss(rule, where, message, new LinkedHashSet<>()))
                .entities()
                .add(entity);
    }
}

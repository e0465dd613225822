package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Translated;
import org.plenum.formula.PropertyPath;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.selection.Count;
import org.plenum.units.Quantity;
import org.plenum.units.Unit;

/** Selection by performance (5): evaluates what the requirements depend on, and nothing else. */
final class Ranker {
    private final List<Requirement> requirements;
    private final SystemState state;
    private final List<Map<Unit, DoubleUnaryOperator>> excessByUnit = new ArrayList<>();

    /** What some products achieve, or why that is not known. */
    record Verdict(List<Quantity> values, Optional<InputException> refusal) {}

    private record Judged(Subset.Part<Verdict> part, boolean met, List<Double> excesses, double miss) {
        Ranking.Fit fit() {
            return new Ranking.Fit(
                    part.asked(),
                    part.answer().values(),
                    part.subset().variants().count());
        }
    }

    Ranker(List<Requirement> requirements, SystemState state) {
        this.requirements = List.copyOf(requirements);
        this.state = state;
        requirements.forEach(each -> excessByUnit.add(new HashMap<>()));
    }

    /** Returns what the products achieve, which does not depend on the limits. */
    List<Subset.Part<Verdict>> calculate(List<Subset> subsets, Patience patience) {
        state.requireOnly(subsets.stream()
                .flatMap(subset -> subset.series().stateProperties().stream())
                .toList());
        return relevant(subsets).stream()
                .flatMap(subset -> subset.split(state, this::verdict, patience).stream())
                .toList();
    }

    List<Product> fits(List<Subset.Part<Verdict>> parts) {
        return judged(parts)
                .filter(Judged::met)
                .sorted(this::byFit)
                .map(one -> one.part().asked())
                .toList();
    }

    Ranking rank(List<Subset.Part<Verdict>> parts, List<Choice> choices) {
        List<Judged> judged = judged(parts).toList();
        if (judged.isEmpty()) {
            InputException first = parts.get(0).answer().refusal().orElseThrow();
            throw parts.size() == 1
                    ? first
                    : new InputException("no product can be calculated in this state. For "
                            + parts.get(0).asked().name(Translated.ENGLISH) + ": " + first.getMessage());
        }
        List<Judged> met =
                judged.stream().filter(Judged::met).sorted(this::byFit).toList();
        List<Ranking.Fit> fits = met.stream().map(Judged::fit).toList();
        return new Ranking(
                requirements,
                fits,
                fits.stream().map(Ranking.Fit::alike).reduce(Count.ZERO, Count::plus),
                Options.of(
                        judged.stream()
                                .filter(Judged::met)
                                .map(one -> one.part().subset())
                                .toList(),
                        choices),
                parts.stream().flatMap(Ranker::leftOut).toList(),
                met.isEmpty()
                        ? judged.stream()
                                .min(Comparator.comparingDouble(Judged::miss))
                                .map(Judged::fit)
                        : Optional.empty());
    }

    /** Returns the series whose class has all the required properties; at least one must. */
    private List<Subset> relevant(List<Subset> subsets) {
        List<Subset> relevant = subsets;
        for (Requirement requirement : requirements) {
            List<Object> path = PropertyPath.of(requirement.property());
            String name = path.get(0).toString();
            List<Subset> having = relevant.stream()
                    .filter(subset ->
                            subset.series().productClass().findApplicable(name).isPresent())
                    .toList();
            if (having.isEmpty()) {
                List<String> known = relevant.stream()
                        .flatMap(subset -> subset.series().productClass().properties().stream())
                        .filter(property -> property.role() != Role.BSS)
                        .map(Property::id)
                        .toList();
                throw new InputException(requirement + ": these products have no property '" + name + "'. They have "
                        + Candidates.near(name, known) + ".");
            }
            List<Property> properties = having.stream()
                    .map(subset -> subset.series().productClass().property(name))
                    .toList();
            properties.forEach(property -> check(requirement, property, path));
            // If the state is enough for some series, the others are left out with the reason.
            if (properties.stream().noneMatch(property -> missing(property).isEmpty())) {
                throw Calculation.lacks(missing(properties.get(0)), properties.get(0));
            }
            relevant = having;
        }
        return relevant;
    }

    private void check(Requirement requirement, Property property, List<Object> path) {
        if (!(PropertyPath.follow(property.type(), path) instanceof SimpleType type && type.isNumber())) {
            throw new InputException(requirement + ": " + requirement.property() + " is not a number.");
        }
        requirement.limitIn(type.unit());
    }

    private List<String> missing(Property property) {
        return property.conditions().stream()
                .map(Property.Condition::property)
                .filter(condition ->
                        condition.role() == Role.BSS && state.valueOf(condition).isEmpty())
                .map(Property::id)
                .toList();
    }

    private Verdict verdict(Evaluation evaluation) {
        try {
            return new Verdict(
                    requirements.stream()
                            .map(requirement -> evaluation
                                    .at(PropertyPath.of(requirement.property()))
                                    .asQuantity()
                                    .orElseThrow())
                            .toList(),
                    Optional.empty());
        } catch (InputException e) {
            return new Verdict(List.of(), Optional.of(e));
        }
    }

    private Stream<Judged> judged(List<Subset.Part<Verdict>> parts) {
        return parts.stream().filter(part -> part.answer().refusal().isEmpty()).map(this::judge);
    }

    private Judged judge(Subset.Part<Verdict> part) {
        List<Double> excesses = new ArrayList<>();
        boolean met = true;
        double miss = 0;
        for (int i = 0; i < requirements.size(); i++) {
            Quantity value = part.answer().values().get(i);
            double excess = excessByUnit
                    .get(i)
                    .computeIfAbsent(value.unit(), requirements.get(i)::excessIn)
                    .applyAsDouble(value.value());
            excesses.add(Math.abs(excess));
            if (!requirements.get(i).allows(excess)) {
                met = false;
                miss += excesses.get(i);
            }
        }
        return new Judged(part, met, excesses, miss);
    }

    private int byFit(Judged one, Judged other) {
        int order = 0;
        for (int i = 0; order == 0 && i < requirements.size(); i++) {
            order = Double.compare(one.excesses().get(i), other.excesses().get(i));
        }
        return order;
    }

    private static Stream<Ranking.LeftOut> leftOut(Subset.Part<Verdict> part) {
        return part.answer().refusal().stream()
                .map(refusal -> new Ranking.LeftOut(
                        part.asked(),
                        refusal.getMessage(),
                        part.subset().variants().count()));
    }
}

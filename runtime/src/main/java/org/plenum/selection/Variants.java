package org.plenum.selection;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The products of one series that match an index. Immutable, and safe to share between threads. */
public final class Variants {
    private final Configuration configuration;
    private final ProductIndex index;
    private volatile Survey.@Nullable Outcome surveyed;

    Variants(Configuration configuration, ProductIndex index) {
        this.configuration = configuration;
        this.index = index;
    }

    public ProductIndex index() {
        return index;
    }

    public Variants with(Variable variable, int value) {
        return new Variants(configuration, index.with(variable, value));
    }

    public Variants without(Variable variable, int value) {
        return new Variants(
                configuration, index.with(variable, declared().of(variable).without(variable.only(value))));
    }

    public Variants within(ProductIndex other) {
        return new Variants(configuration, index.and(other));
    }

    public boolean isEmpty() {
        return declared().isEmpty()
                || (!functions().isEmpty() && functions().witness(index).isEmpty());
    }

    public Count count() {
        return functions().isEmpty()
                ? new Count(declared().count(), true)
                : functions().count(index);
    }

    /** Returns the values that some of these products have, with {@link Variable#none} if it does not apply to some. */
    public ValueSet possible(Variable variable) {
        ValueSet candidates = declared().of(variable);
        return functions().isEmpty() ? candidates : functions().possible(variable, index, candidates);
    }

    /** Returns these products with each preset value taken, in the order of the tree, where it is still possible. */
    public Variants withPresets() {
        // Mostly the presets go together and always apply, which one survey shows.
        ProductIndex preset = index;
        for (Variable variable : variables()) {
            if (variable.preset().isPresent() && isOpen(variable)) {
                if (declared().of(variable).contains(variable.none())) {
                    return withPresetsInTurn();
                }
                preset = preset.and(
                        ProductIndex.OPEN.with(variable, variable.preset().getAsInt()));
            }
        }
        Variants together = preset == index ? this : new Variants(configuration, preset);
        return together.isEmpty() ? withPresetsInTurn() : together;
    }

    /** Tells whether the declared rules leave a variable more than one value. */
    public boolean isOpen(Variable variable) {
        return declared().of(variable).size() > 1;
    }

    private Variants withPresetsInTurn() {
        Variants narrowed = this;
        for (Variable variable : variables()) {
            if (variable.preset().isPresent() && narrowed.isOpen(variable)) {
                // The preset must not decide whether the variable applies.
                ValueSet kept = variable.only(variable.preset().getAsInt()).or(variable.only(variable.none()));
                if (!narrowed.with(variable, variable.preset().getAsInt()).isEmpty()) {
                    narrowed = narrowed.within(ProductIndex.OPEN.with(variable, kept));
                }
            }
        }
        return narrowed;
    }

    /** Returns the first of these products, unless there is none. */
    public Optional<Combination> first() {
        return first(1).stream().findFirst();
    }

    /** Returns at most that many products, in the order of the variables and their values. */
    public List<Combination> first(int limit) {
        List<Combination> found = new ArrayList<>();
        collect(limit, found);
        return found;
    }

    private void collect(int limit, List<Combination> found) {
        if (found.size() >= limit || isEmpty()) {
            return;
        }
        Optional<Variable> open = declared().firstOpen(variables());
        if (open.isEmpty()) {
            found.add(new Combination(
                    declared().possible().stream().mapToInt(ValueSet::first).toArray()));
            return;
        }
        Iterator<Integer> values = declared().of(open.get()).stream().iterator();
        while (values.hasNext() && found.size() < limit) {
            with(open.get(), values.next()).collect(limit, found);
        }
    }

    private Survey.Outcome declared() {
        Survey.Outcome outcome = surveyed;
        if (outcome == null) {
            outcome = configuration.survey(index);
            surveyed = outcome;
        }
        return outcome;
    }

    private List<Variable> variables() {
        return configuration.tree().variables();
    }

    private RuleFunctions functions() {
        return configuration.functions();
    }
}

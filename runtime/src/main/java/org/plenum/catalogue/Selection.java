package org.plenum.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.selection.Count;
import org.plenum.selection.Variants;

/**
 * The products of one or more catalogues that agree with the choices made so far (4.2).
 *
 * <p>A selection is never empty: a choice that would leave no product is refused, with the choices that it conflicts
 * with. Choices may come in any order.
 */
public final class Selection {
    private final List<Subset> all;
    private final List<Choice> choices;
    private final List<Subset> left;

    private Selection(List<Subset> all, List<Choice> choices, List<Subset> left) {
        this.all = all;
        this.choices = choices;
        this.left = left;
    }

    /** Starts a selection across catalogues. */
    public static Selection of(List<Catalogue> catalogues) {
        List<Subset> all = catalogues.stream()
                .flatMap(Subset::allOf)
                .filter(Subset::hasProducts)
                .toList();
        if (all.isEmpty()) {
            throw new InputException("there is no product to choose from.");
        }
        return new Selection(all, List.of(), all);
    }

    /**
     * Chooses a value. Besides a selection property this may be a class selector, {@code Series} or {@code Catalogue}. A
     * number may carry a unit, and a coded value may be given by its name.
     */
    public Selection with(String property, String value) {
        return with(new Choice.OfValue(property.strip(), value.strip()));
    }

    /** Keeps the products of a class and its subclasses, or of a category. */
    public Selection ofClass(String name) {
        return with(new Choice.OfClass(name.strip()));
    }

    /** Keeps the products that have an article with that number or GTIN. */
    public Selection withArticle(String numberOrGtin) {
        return with(new Choice.OfArticle(numberOrGtin.strip()));
    }

    /** Takes each default that is still possible, as {@link #product} does. The properties stay among the options. */
    public Selection withDefaults() {
        return new Selection(
                all,
                choices,
                left.stream()
                        .map(subset -> subset.narrowed(Variants::withPresets))
                        .toList());
    }

    public Count count() {
        return left.stream().map(subset -> subset.variants().count()).reduce(Count.ZERO, Count::plus);
    }

    /** Returns the series that still have products in this selection. */
    public List<Series> series() {
        return left.stream().map(Subset::series).distinct().toList();
    }

    /** Returns each property that can be chosen next, with the values that still lead to a product. */
    public Map<String, List<String>> options() {
        return Options.of(left, choices);
    }

    /** Returns the values that these products have for anything that {@link #with} takes, offered yet or not. */
    public List<String> values(String property) {
        return Options.values(left, property);
    }

    /** Returns the first products, in the catalogues' order. */
    public List<Product> products(int limit) {
        List<Product> products = new ArrayList<>();
        left.forEach(subset -> subset.first(limit - products.size()).forEach(products::add));
        return List.copyOf(products);
    }

    /**
     * Returns the one product that is left once the defaults are taken.
     *
     * @throws InputException if there are several; it says what remains to be chosen
     */
    public Product product() {
        List<Subset> preset = withDefaults().left;
        List<Product> products =
                preset.stream().flatMap(subset -> subset.first(2)).toList();
        if (products.size() > 1) {
            throw Refusals.undecided(Options.of(preset, choices));
        }
        return products.get(0);
    }

    /** Ranks the products that meet all the requirements in a state, best fit first (5). */
    public Ranking rank(List<Requirement> requirements, SystemState state) {
        return rank(requirements, state, Patience.AMPLE);
    }

    /**
     * Ranks for a caller that cannot wait long.
     *
     * @throws InputException if the first few products suggest that more than so many of a series would have to be
     *     calculated; it says what to choose
     */
    public Ranking rank(List<Requirement> requirements, SystemState state, int mostEvaluations) {
        return rank(requirements, state, Patience.estimating(mostEvaluations));
    }

    private Ranking rank(List<Requirement> requirements, SystemState state, Patience patience) {
        Ranker ranker = new Ranker(requirements, state);
        return ranker.rank(ranker.calculate(left, patience), choices);
    }

    /** Prepares to rank these products in one state for many different limits. */
    public Sizing sizing(SystemState state) {
        return new Sizing(left, choices, state);
    }

    /**
     * Returns the product that meets a requirement, such as {@code HeatOutput >= 800 W}, with the least to spare.
     *
     * @throws InputException if none meets it
     */
    public Product smallestMeeting(String requirement, SystemState state) {
        return rank(List.of(Requirement.parse(requirement)), state).best();
    }

    /** Refuses a state with a name that none of these products' classes knows, or a value that it cannot take. */
    public void check(SystemState state) {
        state.requireOnly(stateProperties());
    }

    /** Returns the properties of the states of all the products that are left. */
    public List<Property> stateProperties() {
        return series().stream()
                .flatMap(series -> series.stateProperties().stream())
                .toList();
    }

    private Selection with(Choice choice) {
        List<Subset> narrowed = narrow(left, List.of(choice));
        if (narrowed.isEmpty()) {
            throw Refusals.impossible(all, choices, choice);
        }
        return new Selection(
                all, Stream.concat(choices.stream(), Stream.of(choice)).toList(), narrowed);
    }

    static List<Subset> narrow(List<Subset> subsets, List<Choice> choices) {
        List<Subset> left = subsets;
        for (Choice choice : choices) {
            left = left.stream()
                    .flatMap(choice::narrow)
                    .filter(Subset::hasProducts)
                    .toList();
        }
        return left;
    }
}

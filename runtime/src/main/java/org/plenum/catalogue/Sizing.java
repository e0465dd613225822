package org.plenum.catalogue;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;

/**
 * Ranks one selection in one state again and again, as for each room of a building. The products are calculated once,
 * however often the limits change. It is for one thread.
 */
public final class Sizing {
    private final List<Subset> subsets;
    private final List<Choice> choices;
    private final SystemState state;
    private final Map<List<String>, List<Subset.Part<Ranker.Verdict>>> calculated = new HashMap<>();

    Sizing(List<Subset> subsets, List<Choice> choices, SystemState state) {
        this.subsets = subsets;
        this.choices = choices;
        this.state = state;
    }

    /**
     * Returns the products of {@link Selection#rank}, best fit first.
     *
     * @throws InputException if none meets the requirements
     */
    public List<Product> fits(List<Requirement> requirements) {
        Ranker ranker = new Ranker(requirements, state);
        List<Subset.Part<Ranker.Verdict>> parts = calculated.computeIfAbsent(
                requirements.stream().map(Requirement::property).toList(),
                same -> ranker.calculate(subsets, Patience.AMPLE));
        List<Product> fits = ranker.fits(parts);
        if (fits.isEmpty()) {
            throw new InputException(ranker.rank(parts, choices).shortfall());
        }
        return fits;
    }
}

package org.plenum.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plenum.dictionary.Translated;
import org.plenum.function.Requirement;
import org.plenum.problem.InputException;
import org.plenum.selection.Count;
import org.plenum.text.Names;
import org.plenum.text.Numbers;
import org.plenum.units.Quantity;

/**
 * The products that meet some requirements, best fit first: the least to spare in the first requirement, then in the
 * second, and so on.
 *
 * @param count of all the products that meet them
 * @param options what can be chosen next among those products
 * @param leftOut the products that could not be judged, such as a pump whose curve ends below the flow
 * @param nearest if no product meets the requirements, the one that misses them by the least
 */
public record Ranking(
        List<Requirement> requirements,
        List<Fit> fits,
        Count count,
        Map<String, List<String>> options,
        List<LeftOut> leftOut,
        Optional<Fit> nearest) {
    /**
     * A product that stands for all that differ from it only in what the requirements do not depend on, such as the
     * colour. It has the defaults there.
     *
     * @param values what it achieves, in the order of the requirements
     * @param alike how many products it stands for
     */
    public record Fit(Product product, List<Quantity> values, Count alike) {
        public Fit {
            values = List.copyOf(values);
        }
    }

    /** A product, standing for others like it, and why it could not be judged. */
    public record LeftOut(Product product, String reason, Count alike) {}

    public Ranking {
        requirements = List.copyOf(requirements);
        fits = List.copyOf(fits);
        options = Names.inOrder(options);
        leftOut = List.copyOf(leftOut);
    }

    /** Returns the best fit, or says how near the nearest product comes. */
    public Product best() {
        if (fits.isEmpty()) {
            throw new InputException(shortfall());
        }
        return fits.get(0).product();
    }

    /** Says in a sentence or two that no product meets the requirements, and how near one comes. */
    public String shortfall() {
        return "no product meets "
                + Names.listed(requirements.stream().map(Requirement::toString).toList()) + "."
                + nearest.map(fit -> " The nearest is " + fit.product().name(Translated.ENGLISH) + ", with "
                                + Names.listed(IntStream.range(0, requirements.size())
                                        .mapToObj(i -> against(
                                                requirements.get(i),
                                                fit.values().get(i)))
                                        .toList())
                                + ".")
                        .orElse("");
    }

    /** Shows a value so that one can see how it misses: with all its digits, or beside the limit in its own unit. */
    private static String against(Requirement requirement, Quantity value) {
        Quantity limit = requirement.limitIn(value.unit());
        if (requirement.isMetBy(value)) {
            return value.rounded();
        }
        String shown = value.rounded().equals(limit.rounded()) ? value.toString() : value.rounded();
        return requirement.limit().contains(Numbers.exact(limit.value()))
                ? shown
                : shown + " against " + limit.rounded();
    }
}

package org.plenum.catalogue;

import java.math.BigInteger;
import java.util.List;
import org.plenum.selection.Variants;

/**
 * How many products of a series may be evaluated to answer one question.
 *
 * @param sample after so many, the rest are estimated from the share of the products that those stood for
 */
record Patience(int most, int sample) {
    static final Patience AMPLE = new Patience(200_000, Integer.MAX_VALUE);

    private static final int SAMPLE = 50;

    /** Gives up early on what looks hopeless. */
    static Patience estimating(int most) {
        return new Patience(most, SAMPLE);
    }

    boolean isExhausted(List<? extends Subset.Part<?>> parts, Variants all) {
        if (parts.size() != sample) {
            return parts.size() > most;
        }
        BigInteger answered = parts.stream()
                .map(part -> part.subset().variants().count().number())
                .reduce(BigInteger.ZERO, BigInteger::add);
        return all.count()
                        .number()
                        .multiply(BigInteger.valueOf(sample))
                        .compareTo(answered.multiply(BigInteger.valueOf(most)))
                > 0;
    }
}

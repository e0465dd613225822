package org.plenum.selection;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One pass over decision diagrams: it counts the paths that an index admits, and notes the values on them. */
final class Survey {
    private final ProductIndex within;
    private final BitSet[] possible;
    private final Map<Node, BigInteger> counts = new HashMap<>();
    private BigInteger total = BigInteger.ZERO;

    Survey(int variables, ProductIndex within) {
        this.within = within;
        this.possible = new BitSet[variables];
        Arrays.setAll(possible, unused -> new BitSet());
    }

    /** Adds a diagram that stands for that many listed indexes, and tells whether it has anything to add. */
    boolean add(Node diagram, long times) {
        BigInteger count = count(diagram);
        total = total.add(count.multiply(BigInteger.valueOf(times)));
        return count.signum() > 0;
    }

    void addValue(int position, int value) {
        possible[position].set(value);
    }

    Outcome outcome() {
        return new Outcome(total, Stream.of(possible).map(ValueSet::owning).toList());
    }

    /** How many combinations there are, and by position the values that occur in them. */
    record Outcome(BigInteger count, List<ValueSet> possible) {
        boolean isEmpty() {
            return count.signum() == 0;
        }

        ValueSet of(Variable variable) {
            return possible.get(variable.position());
        }

        /** Returns the first of the variables that still has a choice. */
        Optional<Variable> firstOpen(List<Variable> variables) {
            return variables.stream()
                    .filter(variable -> of(variable).size() > 1)
                    .findFirst();
        }
    }

    private BigInteger count(Node node) {
        if (node.edges().isEmpty()) {
            return node.isEnd() ? BigInteger.ONE : BigInteger.ZERO;
        }
        BigInteger sum = counts.get(node);
        if (sum != null) {
            return sum;
        }
        sum = BigInteger.ZERO;
        for (Node.Edge edge : node.edges()) {
            ValueSet values = within.admitted(node.position(), edge.values());
            BigInteger below = values.isEmpty() ? BigInteger.ZERO : count(edge.next());
            if (below.signum() > 0) {
                values.addTo(possible[node.position()]);
                sum = sum.add(below.multiply(BigInteger.valueOf(values.size())));
            }
        }
        counts.put(node, sum);
        return sum;
    }
}

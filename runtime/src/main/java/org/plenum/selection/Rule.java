package org.plenum.selection;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.plenum.problem.Location;

/** A limit on which combinations exist. It asks nothing of a variable that does not apply to a product. */
public sealed interface Rule {
    /** Returns the rule in the maker's words, for a refusal. */
    String name();

    Location where();

    /** No product matches the index. */
    record Never(String name, Location where, ProductIndex index) implements Rule {}

    /** A product that matches the first index matches the second. */
    record Implies(String name, Location where, ProductIndex when, ProductIndex then) implements Rule {}

    /** The test holds for the values of these variables, in a product that matches the index. */
    record Holds(String name, Location where, ProductIndex when, List<Variable> variables, Predicate<List<String>> test)
            implements Rule {
        public Holds {
            variables = List.copyOf(variables);
        }
    }

    /**
     * The maker's function (4.1): given values of these variables, some of them {@link #OPEN}, it returns a complete
     * set of values, or nothing if no such product exists.
     */
    record Completes(
            String name,
            Location where,
            List<Variable> variables,
            Function<List<String>, Optional<List<String>>> function)
            implements Rule {
        /** Stands for a value that has not been chosen. */
        public static final String OPEN = "";

        /** Stands for the value of a variable that does not apply. */
        public static final String NONE = "-";

        public Completes {
            variables = List.copyOf(variables);
        }

        static String text(Variable variable, int number) {
            return number == variable.none() ? NONE : variable.values().get(number);
        }

        boolean accepts(List<String> complete) {
            return function.apply(complete).filter(complete::equals).isPresent();
        }
    }
}

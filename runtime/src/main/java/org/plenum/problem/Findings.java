package org.plenum.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Collects faults, so that one run can report them all. Several threads may add to it, but not read it meanwhile. */
public final class Findings {
    private final Set<Finding> found = new LinkedHashSet<>();
    private Consumer<Finding> listener;

    public Findings() {
        this(finding -> {});
    }

    /** Also tells a listener of each finding, once, as it is made. */
    public Findings(Consumer<Finding> listener) {
        this.listener = listener;
    }

    /** Tells a listener of the findings so far, {@link #shortened}, and of as many of each kind that are made later. */
    public synchronized void tell(Consumer<Finding> other, int most) {
        shortened(most).forEach(other);
        Map<List<Object>, Integer> seen = new HashMap<>();
        listener = finding -> {
            int number = seen.merge(kind(finding), 1, Integer::sum);
            if (number <= most) {
                other.accept(number < most ? finding : noted(finding, " Any more of this kind are not listed."));
            }
        };
    }

    private static Finding noted(Finding finding, String note) {
        return new Finding(finding.severity(), finding.rule(), finding.message() + note, finding.where());
    }

    private synchronized void add(Finding finding) {
        if (found.add(finding)) {
            listener.accept(finding);
        }
    }

    public void error(String rule, Location where, String message) {
        add(new Finding(Finding.Severity.ERROR, rule, message, where));
    }

    public void warning(String rule, Location where, String message) {
        add(new Finding(Finding.Severity.WARNING, rule, message, where));
    }

    /** Records a refusal as an error, at its own place if it has one. */
    public void error(String rule, Location where, InputException refusal) {
        error(rule, refusal.where().orElse(where), refusal.problem());
    }

    /** Returns what the step gives; if it refuses its input, records that and returns nothing. */
    public <T> Optional<T> attempt(String rule, Location where, Supplier<T> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException refusal) {
            error(rule, where, refusal);
            return Optional.empty();
        }
    }

    /** Runs the step; if it refuses its input, records that. */
    public void check(String rule, Location where, Runnable step) {
        try {
            step.run();
        } catch (InputException refusal) {
            error(rule, where, refusal);
        }
    }

    /** Returns what was read from the file, or refuses it with the first error. */
    public <T> T unlessFaulty(Optional<T> read, String file) {
        List<Finding> errors = errors();
        if (errors.isEmpty()) {
            return read.orElseThrow();
        }
        String more = errors.size() == 1 ? "" : " To see all " + errors.size() + " errors: plenum validate " + file;
        throw new InputException(errors.get(0).where(), errors.get(0).message() + more);
    }

    /** Returns the findings by file and line. */
    public List<Finding> all() {
        return found.stream()
                .sorted(Comparator.comparing(
                                (Finding finding) -> finding.where().source())
                        .thenComparingInt(finding -> finding.where().line()))
                .toList();
    }

    /** Returns the findings by file and line, but of each rule and severity only the first few and the number of the rest. */
    public List<Finding> shortened(int most) {
        List<Finding> all = all();
        Map<List<Object>, Long> totals =
                all.stream().collect(Collectors.groupingBy(Findings::kind, Collectors.counting()));
        Map<List<Object>, Integer> seen = new HashMap<>();
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : all) {
            int number = seen.merge(kind(finding), 1, Integer::sum);
            long more = totals.getOrDefault(kind(finding), 0L) - number;
            if (number <= most) {
                String rest = number == most && more > 0 ? " Not listed: " + more + " more of this kind." : "";
                kept.add(noted(finding, rest));
            }
        }
        return kept;
    }

    private static List<Object> kind(Finding finding) {
        return List.of(finding.rule(), finding.severity());
    }

    /** Returns the errors in the order found, in which a cause comes before its consequences. */
    public List<Finding> errors() {
        return found.stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .toList();
    }
}

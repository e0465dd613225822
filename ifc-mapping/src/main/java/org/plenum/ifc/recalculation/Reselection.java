package org.plenum.ifc.recalculation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Sizing;
import org.plenum.dictionary.Translated;
import org.plenum.function.SystemState;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.placement.Spot;
import org.plenum.ifc.state.StateValue;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.OutsideException;
import org.plenum.text.Names;

/**
 * Finds a product of the same series that meets the requirements again, and has room where the old one stands. The best
 * changes the fewest choices, and of those has the least to spare.
 */
final class Reselection {
    private final Installation installation;
    private final Sources sources;
    private final List<String> kept;
    private final Consumer<String> warnings;
    private final Map<Key, Sizing> sizings = new HashMap<>();

    private record Key(String checksum, String series, Map<String, String> choices, SystemState state) {}

    Reselection(Installation installation, Sources sources, List<String> kept, Consumer<String> warnings) {
        this.installation = installation;
        this.sources = sources;
        this.kept = kept;
        this.warnings = warnings;
    }

    /** Refuses a property to keep that none of the products has. */
    void check(List<Subject> subjects) {
        for (String name : kept) {
            List<String> known = subjects.stream()
                    .flatMap(one -> one.placed().type().selection().keySet().stream())
                    .distinct()
                    .toList();
            if (known.stream().noneMatch(one -> Names.same(one, name))) {
                throw new InputException("'" + name + "' cannot be kept: the products are chosen by "
                        + Candidates.near(name, known) + ".");
            }
        }
    }

    /** Swaps the product, or else leaves a remark on why not. */
    void mend(Subject subject) {
        SystemState state = StateValue.stateOf(subject.performance().state());
        Product successor;
        try {
            successor = choose(subject, state);
        } catch (InputException | OutsideException e) {
            subject.remark(e.problem());
            return;
        }
        subject.became(successor, replacing(subject, successor, state).apply(), Recalculated.Outcome.RESELECTED);
    }

    private Product choose(Subject subject, SystemState state) {
        List<Product> fits = candidates(subject, state);
        Spot spot = installation.spot(subject.installed().product().globalId());
        Optional<InputException> refusal = Optional.empty();
        boolean anyWasTried = false;
        for (Product candidate : fits) {
            try {
                if (spot.hasRoomFor(replacing(subject, candidate, state))) {
                    if (!spot.isSurveyed()) {
                        warnings.accept("there is no room outline around "
                                + subject.placed().name() + " to tell whether its successor fits.");
                    }
                    return candidate;
                }
                anyWasTried = true;
            } catch (InputException e) {
                refusal = refusal.or(() -> Optional.of(e));
            }
        }
        if (!anyWasTried) {
            throw refusal.orElseThrow();
        }
        throw new InputException("none of the " + fits.size() + " that would do has room in its place. The best is "
                + fits.get(0).name(Translated.ENGLISH) + ".");
    }

    /** What does not bear on the requirements, such as a colour, stays as it is: keeping that loses no fit. */
    private List<Product> candidates(Subject subject, SystemState state) {
        Product old = subject.source()
                .product()
                .orElseThrow(() -> new InputException(subject.source().lack().orElseThrow()));
        Selection variants = sources.variants(subject)
                .orElseThrow(() -> new InputException(
                        "it is fixed, so the model has no other variant. Recalculate with its catalogue."));
        Function<Map<String, String>, List<Product>> ranked = choices -> sizings.computeIfAbsent(
                        new Key(
                                old.catalogue().metadata().checksum(),
                                old.series().id(),
                                Map.copyOf(choices),
                                state),
                        same -> narrowed(variants, choices).sizing(state))
                .fits(subject.placed().requirements());
        Map<String, String> choices = new LinkedHashMap<>(old.selection());
        choices.keySet().removeIf(name -> kept.stream().noneMatch(one -> Names.same(one, name)));
        List<Product> fits = ranked.apply(choices);
        for (Map.Entry<String, String> value : old.selection().entrySet()) {
            if (choices.putIfAbsent(value.getKey(), value.getValue()) == null) {
                List<Product> narrower = noneIfRefused(() -> ranked.apply(choices));
                if (narrower.size() == fits.size()) {
                    fits = narrower;
                } else {
                    choices.remove(value.getKey());
                }
            }
        }
        return nearestFirst(fits, old.selection());
    }

    /** The least to spare alone would trade a compact radiator for a flat one of 3 m, to save a watt. */
    private static List<Product> nearestFirst(List<Product> fits, Map<String, String> old) {
        return fits.stream()
                .collect(Collectors.groupingBy(fit -> changes(old, fit.selection()), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(List::stream)
                .toList();
    }

    private static long changes(Map<String, String> old, Map<String, String> now) {
        return old.entrySet().stream()
                .filter(choice -> !choice.getValue().equals(now.get(choice.getKey())))
                .count();
    }

    private PlaceProduct replacing(Subject subject, Product successor, SystemState state) {
        return installation
                .replace(subject.placed().globalId(), successor)
                .at(state)
                .warningsTo(warning -> warnings.accept(subject.placed().name() + ": " + warning));
    }

    private static Selection narrowed(Selection variants, Map<String, String> choices) {
        Selection selection = variants;
        for (Map.Entry<String, String> choice : choices.entrySet()) {
            selection = selection.with(choice.getKey(), choice.getValue());
        }
        return selection;
    }

    private static List<Product> noneIfRefused(Supplier<List<Product>> ranking) {
        try {
            return ranking.get();
        } catch (InputException none) {
            return List.of();
        }
    }
}

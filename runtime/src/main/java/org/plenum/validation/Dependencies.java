package org.plenum.validation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.ProductData;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Follows what the computed values of a series' products use, without computing any. */
final class Dependencies {
    private final Series series;
    private final Findings findings;
    private final Failures lacking;
    private final Set<String> givenAnywhere = new HashSet<>();
    private final IdentityHashMap<ProductData.Source, Optional<Uses>> uses = new IdentityHashMap<>();

    /** Cycles go to the findings, and values that some products need and do not have to the failures. */
    Dependencies(Series series, Findings findings, Failures lacking) {
        this.lacking = lacking;
        this.series = series;
        this.findings = findings;
        Stream.concat(series.definition().layers().stream(), series.definition().listed().stream())
                .forEach(layer -> givenAnywhere.addAll(layer.data().values().keySet()));
        series.definition().configuration().tree().variables().forEach(variable -> givenAnywhere.add(variable.name()));
    }

    /** Reports what is wrong with one product's dependencies, and tells whether its values can be computed. */
    boolean check(Product product) {
        Walk walk = new Walk(product);
        walk.sources.keySet().forEach(walk::visit);
        return walk.sound;
    }

    private final class Walk {
        private final Map<String, ProductData.Source> sources = new LinkedHashMap<>();
        private final Set<String> chosen;
        private final Product product;
        private final Set<String> done = new HashSet<>();
        private final List<String> open = new ArrayList<>();
        private boolean sound = true;

        Walk(Product product) {
            this.product = product;
            chosen = product.selection().keySet();
            product.data().forEach(layer -> sources.putAll(layer.data().values()));
        }

        void visit(String id) {
            if (open.contains(id)) {
                cycle(open.subList(open.indexOf(id), open.size()));
            } else if (done.add(id)) {
                open.add(id);
                usesOf(id).ifPresent(used -> follow(series.productClass().property(id), used));
                open.remove(open.size() - 1);
            }
        }

        private void follow(Property user, Uses used) {
            Stream.concat(used.named().stream(), used.read().stream())
                    .distinct()
                    .flatMap(name -> series.productClass().findApplicable(name).stream())
                    .forEach(needed -> {
                        if (sources.containsKey(needed.id())) {
                            requireState(user, needed, used.where());
                            visit(needed.id());
                        } else if (!needed.role().isState()
                                && !chosen.contains(needed.id())
                                && !series.productClass().selectors().containsKey(needed.id())) {
                            lacks(user, needed, used);
                        }
                    });
        }

        /** A script may count the values first, or read one only for the products that have it. */
        private void lacks(Property user, Property needed, Uses used) {
            String problem = user.id() + " uses " + needed.id() + ", which has no value.";
            boolean guarded = names(used.counted(), needed);
            if (names(used.named(), needed) || !(guarded || givenAnywhere.contains(needed.id()))) {
                sound = false;
                lacking.add("value", used.where(), product, problem);
            } else if (!guarded && needed.role() != Role.SELECTION) {
                lacking.warn(
                        "value",
                        used.where(),
                        product,
                        problem + " If the script can do without, let it ask GET_COUNT first.");
            }
        }

        private static boolean names(List<String> names, Property property) {
            return names.stream().anyMatch(name -> Names.same(name, property.id()));
        }

        private void requireState(Property user, Property needed, Location where) {
            List<String> given = user.conditions().stream()
                    .map(condition -> condition.property().id())
                    .toList();
            List<String> beyond = needed.conditions().stream()
                    .map(Property.Condition::property)
                    .filter(parameter -> parameter.role() == Role.BSS && !given.contains(parameter.id()))
                    .map(Property::id)
                    .toList();
            if (!beyond.isEmpty()) {
                findings.error(
                        "function",
                        where,
                        user.id() + " uses " + needed.id() + " and so depends on " + Names.listed(beyond)
                                + ", which its specification does not have.");
            }
        }

        /** A cycle is told from the same member wherever the walk entered it. */
        private void cycle(List<String> members) {
            List<String> ring = new ArrayList<>(members);
            Collections.rotate(ring, -ring.indexOf(Collections.min(ring)));
            sound = false;
            findings.error(
                    "cycle",
                    usesOf(ring.get(0)).orElseThrow().where(),
                    "these properties depend on each other in a cycle: " + String.join(" > ", ring) + " > "
                            + ring.get(0) + ".");
        }

        private Optional<Uses> usesOf(String id) {
            return uses.computeIfAbsent(Objects.requireNonNull(sources.get(id)), Uses::of);
        }
    }
}

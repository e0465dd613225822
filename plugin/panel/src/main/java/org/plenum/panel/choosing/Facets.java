package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.report.Json;
import org.plenum.selection.Variable;
import org.plenum.text.Names;

/** The selection properties as the page offers them: each with all its values, and which of these are still possible. */
final class Facets {
    static final String CATALOGUE = "Catalogue";
    static final String SERIES = "Series";

    private final Selection scope;
    private final Map<String, String> chosen;
    private final Selection left;
    private final Media media;
    private final IdentityHashMap<Series, Catalogue> owners = new IdentityHashMap<>();

    Facets(List<Catalogue> catalogues, Selection scope, Map<String, String> chosen, Selection left, Media media) {
        this.scope = scope;
        this.chosen = chosen;
        this.left = left;
        this.media = media;
        catalogues.forEach(catalogue -> catalogue.series().forEach(series -> owners.put(series, catalogue)));
    }

    /** Makes all the choices but one. */
    static Selection without(String property, Selection scope, Map<String, String> chosen) {
        return making(scope, chosen, name -> !name.equals(property));
    }

    private static Selection making(Selection scope, Map<String, String> chosen, Predicate<String> which) {
        Selection narrowed = scope;
        for (Map.Entry<String, String> choice : chosen.entrySet()) {
            narrowed = which.test(choice.getKey()) ? narrowed.with(choice.getKey(), choice.getValue()) : narrowed;
        }
        return narrowed;
    }

    List<Map<String, Object>> json(Optional<Ranking> ranking) {
        // If nothing meets the requirements, greying out everything would only hide the way back.
        Optional<Ranking> meeting = ranking.filter(ranked -> !ranked.fits().isEmpty());
        Map<String, List<String>> next = left.options();
        Selection ofMaker = making(scope, chosen, CATALOGUE::equals);
        Selection ofSeries = making(ofMaker, chosen, SERIES::equals);
        List<Map<String, Object>> facets = new ArrayList<>();
        for (String name : names(next.keySet())) {
            Selection whole = name.equals(CATALOGUE) ? scope : name.equals(SERIES) ? ofMaker : ofSeries;
            List<String> open = next.containsKey(name) ? next.get(name) : instead(name, whole);
            List<String> all = chosen.isEmpty() ? open : whole.values(name);
            if (all.size() > 1 || (chosen.containsKey(name) && !isConstant(name))) {
                List<String> possible = chosen.containsKey(name)
                        ? open
                        : meeting.map(ranked -> among(ranked, name)).orElse(open);
                facets.add(facet(name, whole.series(), all, Set.copyOf(possible)));
            }
        }
        return facets;
    }

    /** Another catalogue or series is always within reach: what was chosen in this one is then released. */
    private List<String> instead(String name, Selection whole) {
        return (isConstant(name) && chosen.containsKey(name) ? whole : without(name, scope, chosen)).values(name);
    }

    /** A ranking's options leave out the catalogue or the series if only one of them has what is required. */
    private static List<String> among(Ranking ranking, String name) {
        Product best = ranking.best();
        return ranking.options()
                .getOrDefault(
                        name,
                        switch (name) {
                            case CATALOGUE ->
                                List.of(best.catalogue().metadata().id());
                            case SERIES -> List.of(best.series().id());
                            default -> List.of();
                        });
    }

    private static boolean isConstant(String name) {
        return name.equals(CATALOGUE) || name.equals(SERIES);
    }

    /** The order does not depend on what is chosen, so that nothing jumps under the pointer. */
    private Set<String> names(Set<String> next) {
        Set<String> names = new LinkedHashSet<>(List.of(CATALOGUE, SERIES));
        left.series().stream()
                .flatMap(series -> series.definition().configuration().tree().variables().stream())
                .map(Variable::name)
                .filter(name -> next.contains(name) || chosen.containsKey(name))
                .forEach(names::add);
        names.addAll(next);
        names.removeIf(name -> !name.equals(CATALOGUE) && !chosen.containsKey(name) && !isShared(name));
        names.addAll(chosen.keySet());
        return names;
    }

    /** What only one of several catalogues knows waits until that is chosen: it would drop the others unseen. */
    private boolean isShared(String name) {
        List<Series> series = left.series();
        long all = series.stream().map(this::owner).distinct().count();
        return all == 1
                || all
                        == series.stream()
                                .filter(one -> one.definition().configuration().tree().variables().stream()
                                        .map(Variable::name)
                                        .anyMatch(name::equals))
                                .map(this::owner)
                                .distinct()
                                .count();
    }

    private Map<String, Object> facet(String name, List<Series> series, List<String> values, Set<String> possible) {
        List<Series> having = series.stream()
                .filter(one -> one.productClass().findApplicable(name).isPresent())
                .toList();
        Map<String, Object> json = having.isEmpty()
                ? Json.object("property", name, "name", name, "unit", "", "definition", "")
                : Wording.heading(having.get(0).productClass().property(name));
        json.put("chosen", Optional.ofNullable(chosen.get(name)));
        // A choice matches in any case, so two makers' spellings of one word are one value.
        Map<String, Map<String, Object>> options = new LinkedHashMap<>();
        for (String value : values) {
            Map<String, Object> option = options.computeIfAbsent(
                    Names.key(value), key -> Json.object("value", value, "name", value, "possible", false));
            if (possible.contains(value)) {
                option.put("possible", true);
            }
            if (having.isEmpty()) {
                constantName(name, value, series).ifPresent(shown -> option.put("name", shown));
            }
            having.forEach(one -> describe(one.option(name, value), one, option));
        }
        json.put("values", options.values());
        return json;
    }

    private void describe(Series.Option option, Series series, Map<String, Object> json) {
        String name = option.name().in(Wording.LANGUAGE);
        if (!name.equals(option.value())) {
            json.put("name", name);
        }
        option.picture().flatMap(file -> media.link(owner(series), file)).ifPresent(link -> json.put("picture", link));
    }

    private Optional<String> constantName(String property, String value, List<Series> series) {
        if (property.equals(SERIES)) {
            return series.stream()
                    .filter(one -> one.id().equals(value))
                    .map(one -> one.name(Wording.LANGUAGE))
                    .filter(name -> !name.isEmpty())
                    .findFirst();
        }
        List<Metadata> all =
                series.stream().map(one -> owner(one).metadata()).distinct().toList();
        return all.stream().filter(one -> one.id().equals(value)).findFirst().map(one -> {
            String maker = one.manufacturer().name();
            boolean only = all.stream()
                            .filter(other -> other.manufacturer().name().equals(maker))
                            .count()
                    == 1;
            return only ? maker : maker + ": " + one.name().in(Wording.LANGUAGE);
        });
    }

    private Catalogue owner(Series series) {
        return Objects.requireNonNull(owners.get(series));
    }
}

package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.report.Json;
import org.plenum.selection.Variable;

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
        Map<String, List<String>> next = left.options();
        // If nothing meets the requirements, greying out everything would only hide the way back.
        Map<String, List<String>> meeting = ranking.filter(
                        ranked -> !ranked.fits().isEmpty())
                .map(Ranking::options)
                .orElse(Map.of());
        Selection ofMaker = making(scope, chosen, CATALOGUE::equals);
        Selection ofSeries = making(ofMaker, chosen, SERIES::equals);
        List<Map<String, Object>> facets = new ArrayList<>();
        for (String name : names(next.keySet())) {
            Selection whole = name.equals(CATALOGUE) ? scope : name.equals(SERIES) ? ofMaker : ofSeries;
            List<String> possible = chosen.containsKey(name)
                    ? without(name, scope, chosen).values(name)
                    : meeting.getOrDefault(name, left.values(name));
            List<String> all = whole.values(name);
            if (all.size() > 1 || (chosen.containsKey(name) && !isConstant(name))) {
                facets.add(facet(name, whole.series(), all, Set.copyOf(possible)));
            }
        }
        return facets;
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
        names.addAll(chosen.keySet());
        return names;
    }

    private Map<String, Object> facet(String name, List<Series> series, List<String> values, Set<String> possible) {
        List<Series> having = series.stream()
                .filter(one -> one.productClass().findApplicable(name).isPresent())
                .toList();
        Map<String, Object> json = having.isEmpty()
                ? Json.object("property", name, "name", name, "unit", "", "definition", "")
                : Wording.heading(having.get(0).productClass().property(name));
        json.put("chosen", Optional.ofNullable(chosen.get(name)));
        json.put(
                "values",
                values.stream()
                        .map(value -> {
                            Map<String, Object> option =
                                    Json.object("value", value, "name", value, "possible", possible.contains(value));
                            if (having.isEmpty()) {
                                constantName(name, value, series).ifPresent(shown -> option.put("name", shown));
                            }
                            having.forEach(one -> describe(one.option(name, value), one, option));
                            return option;
                        })
                        .toList());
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
        Stream<String> names = property.equals(SERIES)
                ? series.stream().filter(one -> one.id().equals(value)).map(one -> one.name(Wording.LANGUAGE))
                : series.stream()
                        .map(one -> owner(one).metadata())
                        .filter(catalogue -> catalogue.id().equals(value))
                        .map(catalogue -> catalogue.manufacturer().name() + ": "
                                + catalogue.name().in(Wording.LANGUAGE));
        return names.filter(name -> !name.isEmpty()).findFirst();
    }

    private Catalogue owner(Series series) {
        return Objects.requireNonNull(owners.get(series));
    }
}

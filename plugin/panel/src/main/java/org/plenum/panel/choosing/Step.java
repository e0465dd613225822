package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.selection.Count;

/** One step of a selection: what is left, what can be chosen next, and the first products. */
final class Step {
    private final List<Catalogue> catalogues;
    private final Query query;
    private final Selection scope;
    private final Selection left;
    private final Map<String, String> kept = new LinkedHashMap<>();
    private final List<Map<String, Object>> released = new ArrayList<>();

    Step(List<Catalogue> all, Query query) {
        // A refusal would otherwise reckon with products of other kinds, and name choices that only rule those out.
        List<Series> ofKind = Selection.of(all).ofClass(query.kind()).series();
        catalogues = all.stream()
                .filter(catalogue -> catalogue.series().stream().anyMatch(ofKind::contains))
                .toList();
        this.query = query;
        scope = Selection.of(catalogues).ofClass(query.kind());
        Selection narrowed = scope;
        for (Map.Entry<String, String> choice : query.selection().entrySet()) {
            try {
                narrowed = narrowed.with(choice.getKey(), choice.getValue());
                kept.put(choice.getKey(), choice.getValue());
            } catch (InputException e) {
                released.add(
                        Json.object("property", choice.getKey(), "value", choice.getValue(), "reason", Wording.of(e)));
            }
        }
        left = narrowed;
    }

    Map<String, Object> json(Media media) {
        Listing listing = new Listing(left, query);
        Count count = listing.ranking().map(Ranking::count).orElseGet(left::count);
        Map<String, Object> json = Json.object(
                "count", count.number().toString(),
                "exact", count.exact(),
                "released", released,
                "facets", new Facets(catalogues, scope, kept, left, media).json(listing.ranking()),
                "state", Conditions.state(left, new SystemState(query.state())));
        json.putAll(listing.json());
        return json;
    }

    /** Says why a value cannot be chosen, unless it can. */
    Optional<String> reasonAgainst(String property, String value) {
        try {
            Selection taken = Facets.without(property, scope, kept).with(property, value);
            Listing listing = new Listing(taken, query);
            return listing.ranking()
                    .filter(ranking -> ranking.fits().isEmpty())
                    .map(ranking -> "With this value, " + ranking.shortfall())
                    .or(() -> new Listing(left, query).ranking().flatMap(ranked -> listing.problem()));
        } catch (InputException e) {
            return Optional.of(Wording.of(e));
        }
    }
}

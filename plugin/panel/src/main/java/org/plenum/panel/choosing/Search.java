package org.plenum.panel.choosing;

import java.util.List;
import java.util.Map;
import org.plenum.dictionary.ProductClass;
import org.plenum.report.Json;

/** A search across all catalogues. */
final class Search {
    private static final int MOST_HITS = 50;

    private Search() {}

    static Map<String, Object> json(Shelf shelf, String query) {
        List<SearchIndex> indexes = query.isBlank()
                ? List.of()
                : shelf.entries().stream().map(Shelf.Entry::index).toList();
        List<SearchIndex.Line> hits = indexes.stream()
                .flatMap(index -> index.numbered(query, MOST_HITS).stream())
                .toList();
        if (hits.isEmpty()) {
            hits = indexes.stream()
                    .flatMap(index -> index.named(query).stream())
                    .toList();
        }
        return Json.object(
                "count",
                hits.size(),
                "hits",
                hits.stream().limit(MOST_HITS).map(Search::json).toList());
    }

    private static Map<String, Object> json(SearchIndex.Line hit) {
        Map<String, Object> json = Listing.row(hit.product());
        ProductClass kind = Kinds.of(hit.product().series());
        json.putAll(Json.object("kind", kind.id(), "kindName", Kinds.name(kind), "wholeSeries", hit.wholeSeries()));
        if (hit.wholeSeries()) {
            json.putAll(Json.object("name", hit.product().series().name(Wording.LANGUAGE), "articles", List.of()));
        }
        return json;
    }
}

package org.plenum.panel.choosing;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Selection;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.ProductClass;
import org.plenum.report.Json;
import org.plenum.selection.Count;

/** The kinds of product between which a user first decides, such as radiators and pumps. */
final class Kinds {
    private Kinds() {}

    /**
     * Returns the most general class above a series that still maps to a class of a building model. Different makers'
     * subclasses meet there, and a pump stays apart from a fan.
     */
    static ProductClass of(Series series) {
        ProductClass kind = series.productClass();
        for (ProductClass above : lineage(kind).toList()) {
            if (above.definition().parent().isPresent()
                    && above.definition().mappings().values().stream()
                            .anyMatch(mapping -> !mapping.classes().isEmpty())) {
                kind = above;
            }
        }
        return kind;
    }

    static String name(ProductClass kind) {
        return kind.name(Wording.LANGUAGE).isEmpty() ? kind.id() : kind.name(Wording.LANGUAGE);
    }

    static List<Map<String, Object>> json(List<Catalogue> catalogues) {
        Map<String, ProductClass> kinds = new LinkedHashMap<>();
        catalogues.stream()
                .flatMap(catalogue -> catalogue.select().series().stream())
                .map(Kinds::of)
                .forEach(kind -> kinds.putIfAbsent(kind.id(), kind));
        return kinds.values().stream()
                .sorted(Comparator.comparing(Kinds::name))
                .map(kind -> json(kind, catalogues))
                .toList();
    }

    private static Map<String, Object> json(ProductClass kind, List<Catalogue> catalogues) {
        Selection all = Selection.of(catalogues).ofClass(kind.id());
        Count count = all.count();
        return Json.object(
                "id", kind.id(),
                "name", name(kind),
                "category",
                        lineage(kind)
                                .flatMap(above -> above.definition().categories().stream())
                                .findFirst()
                                .map(category -> category.terms().name().in(Wording.LANGUAGE)),
                "count", count.number().toString(),
                "exact", count.exact(),
                "requirable",
                        Conditions.numbers(all).stream().map(Wording::heading).toList(),
                "manufacturers",
                        catalogues.stream()
                                .filter(catalogue -> catalogue.series().stream()
                                        .anyMatch(
                                                series -> series.productClass().isA(kind.id())))
                                .map(catalogue ->
                                        catalogue.metadata().manufacturer().name())
                                .distinct()
                                .toList());
    }

    private static Stream<ProductClass> lineage(ProductClass from) {
        return Stream.concat(
                Stream.of(from), from.definition().parent().stream().flatMap(Kinds::lineage));
    }
}

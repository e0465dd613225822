package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Ranking;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.function.Requirement;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.report.Json;
import org.plenum.selection.Count;
import org.plenum.units.Quantity;

/** The first products of a selection: ranked if there are requirements that can be judged, or else in the catalogues' order. */
final class Listing {
    /** A page waits for its answer, so a ranking gives up long before the command line's would. */
    private static final int MOST_EVALUATIONS = 5000;

    private final Selection selection;
    private final int limit;
    private final SystemState state;
    private Optional<Ranking> ranking = Optional.empty();
    private Optional<String> problem = Optional.empty();

    Listing(Selection selection, Query query) {
        this.selection = selection;
        limit = query.limit();
        state = new SystemState(query.state())
                .only(selection.series().stream()
                        .flatMap(series -> series.stateProperties().stream())
                        .toList());
        if (!query.requirements().isEmpty()) {
            try {
                List<Requirement> requirements =
                        query.requirements().stream().map(Requirement::parse).toList();
                ranking = Optional.of(selection.rank(requirements, state, MOST_EVALUATIONS));
            } catch (InputException e) {
                problem = Optional.of(Wording.of(e));
            }
        }
    }

    Optional<Ranking> ranking() {
        return ranking;
    }

    /** Returns why the products could not be ranked. */
    Optional<String> problem() {
        return problem;
    }

    /** Returns what names a product in a list. A fault in its name or numbers shows when it is opened. */
    static Map<String, Object> row(Product product) {
        Map<String, Object> json = ProductChoice.naming(product);
        json.put("manufacturer", product.catalogue().metadata().manufacturer().name());
        try {
            json.put("name", product.name(Wording.LANGUAGE));
            json.put(
                    "articles", product.articles().stream().map(Article::number).toList());
        } catch (InputException e) {
            json.putIfAbsent("name", product.toString());
            json.put("articles", List.of());
        }
        return json;
    }

    Map<String, Object> json() {
        Map<String, Object> json = ranking.map(this::ranked).orElseGet(this::listed);
        json.put("ranked", ranking.isPresent());
        json.put("problem", problem);
        return json;
    }

    private Map<String, Object> ranked(Ranking ranked) {
        Map<String, Ranking.Fit> bestOfEach = new LinkedHashMap<>();
        ranked.fits()
                .forEach(fit -> bestOfEach.putIfAbsent(
                        fit.product().catalogue().metadata().manufacturer().name(), fit));
        List<Ranking.Fit> shown =
                ranked.fits().isEmpty() ? ranked.nearest().stream().toList() : ranked.fits();
        List<String> notes = new ArrayList<>();
        if (ranked.fits().isEmpty()) {
            notes.add(Wording.sentence(ranked.shortfall()));
        }
        ranked.leftOut().stream()
                .findFirst()
                .ifPresent(first -> notes.add("Left out "
                        + ranked.leftOut().stream().map(Ranking.LeftOut::alike).reduce(Count.ZERO, Count::plus)
                        + " that cannot be judged. For " + row(first.product()).get("name") + ": "
                        + Wording.sentence(first.reason().replaceFirst("^.*?:\\d+(:\\d+)?: ", ""))));
        return Json.object(
                "columns",
                        ranked.requirements().stream()
                                .map(requirement -> shown.get(0)
                                        .product()
                                        .productClass()
                                        .findApplicable(requirement.property())
                                        .map(Wording::name)
                                        .orElse(requirement.property()))
                                .toList(),
                "products",
                        shown.stream().limit(limit).map(fit -> row(fit, ranked)).toList(),
                "more", shown.size() > limit,
                "bestOfEachMaker",
                        bestOfEach.values().stream()
                                .map(fit -> row(fit, ranked))
                                .toList(),
                "notes", notes);
    }

    private static Map<String, Object> row(Ranking.Fit fit, Ranking ranked) {
        Map<String, Object> json = row(fit.product());
        json.put("values", fit.values());
        json.put("excess", ranked.requirements().get(0).excess(fit.values().get(0)));
        json.put("met", !ranked.fits().isEmpty());
        return json;
    }

    /** Those with the defaults come first, so that a list does not begin with one product in all its colours. */
    private Map<String, Object> listed() {
        List<Product> usual = selection.withDefaults().products(limit + 1);
        List<Product> products = usual.size() > limit
                ? usual
                : Stream.concat(usual.stream(), selection.products(limit + 1).stream())
                        .distinct()
                        .toList();
        Optional<Property> column = products.stream().findFirst().flatMap(this::mostTelling);
        return Json.object(
                "columns", column.map(Wording::name).stream().toList(),
                "products",
                        products.stream()
                                .limit(limit)
                                .map(product -> {
                                    Map<String, Object> json = row(product);
                                    json.put(
                                            "values",
                                            column.stream()
                                                    .map(property -> number(product, property))
                                                    .toList());
                                    return json;
                                })
                                .toList(),
                "more", products.size() > limit,
                "bestOfEachMaker", List.of(),
                "notes", List.of());
    }

    private Optional<Property> mostTelling(Product product) {
        return Conditions.numbers(selection).stream()
                .filter(property -> property.role() != Role.SELECTION
                        && number(product, property).isPresent())
                .findFirst();
    }

    private Optional<Quantity> number(Product product, Property property) {
        try {
            return Optional.of(Figures.of(product, state, property.id()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}

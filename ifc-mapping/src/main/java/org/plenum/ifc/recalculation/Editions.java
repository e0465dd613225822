package org.plenum.ifc.recalculation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Value;
import org.plenum.ifc.placement.ProductType;
import org.plenum.problem.InputException;

/** Compares a model's product with another edition of its catalogue. */
final class Editions {
    private Editions() {}

    /** Finds the product by its series and selection, or else by its article number. */
    static Optional<Product> find(ProductType type, Catalogue edition) {
        Supplier<Product> bySelection = () -> {
            Selection selection = edition.select().with("Series", type.origin().series());
            for (Map.Entry<String, String> value : type.selection().entrySet()) {
                selection = selection.with(value.getKey(), value.getValue());
            }
            return selection.product();
        };
        return attempt(bySelection)
                .or(() -> type.articles().stream()
                        .findFirst()
                        .flatMap(article -> attempt(() -> edition.article(article.number()))));
    }

    /** Says in what two editions of a product differ, apart from what is calculated. */
    static String changes(ProductType old, ProductType now) {
        Map<String, String> before = facts(old);
        Map<String, String> after = facts(now);
        List<String> changes = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)))
                .map(name ->
                        name + " " + before.getOrDefault(name, "(none)") + " -> " + after.getOrDefault(name, "(none)"))
                .toList();
        return changes.isEmpty() ? "its functions are now stored." : String.join(", ", changes) + ".";
    }

    private static Map<String, String> facts(ProductType type) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("edition", type.origin().version());
        facts.put("name", type.name());
        facts.put("series", type.origin().series());
        type.articles().forEach(article -> facts.merge("article", article.number(), (some, next) -> some + " " + next));
        facts.putAll(type.selection());
        Value.leaves(type.staticValues()).forEach((name, value) -> facts.put(name, value.toString()));
        return facts;
    }

    private static Optional<Product> attempt(Supplier<Product> search) {
        try {
            return Optional.of(search.get());
        } catch (InputException notThere) {
            return Optional.empty();
        }
    }
}

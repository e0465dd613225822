package org.plenum.catalogue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.selection.Variable;
import org.plenum.text.Names;

/** One step of a selection. Its {@code toString} names it in a refusal. */
sealed interface Choice {
    /** Stands for a property wherever there are several series to choose from. */
    String SERIES = "Series";

    /** Stands for a property wherever there are several catalogues to choose from. */
    String CATALOGUE = "Catalogue";

    /** Returns the products that are left of these, possibly in several subsets, some of them empty. */
    Stream<Subset> narrow(Subset subset);

    /** Returns what can be chosen by name and is the same for a whole series. */
    static Map<String, String> constants(Subset subset) {
        Map<String, String> constants = new LinkedHashMap<>();
        constants.put(CATALOGUE, subset.catalogue().metadata().id());
        constants.putAll(subset.series().productClass().selectors());
        constants.put(SERIES, subset.series().id());
        return constants;
    }

    /** A value of a selection property, of a class selector, or of one of the two names above. */
    record OfValue(String property, String value) implements Choice {
        @Override
        public Stream<Subset> narrow(Subset subset) {
            Series series = subset.series();
            Optional<Variable> variable = series.variable(property);
            if (variable.isPresent()) {
                return series.numberOf(variable.get(), value).stream()
                        .mapToObj(number -> subset.narrowed(variants -> variants.with(variable.get(), number)));
            }
            Optional<Property> given = series.givenInPlaceOfChoice(property);
            if (given.isPresent()) {
                return subset.byValueOf(given.get()).stream()
                        .filter(part -> part.answer()
                                .filter(own -> series.means(given.get(), own, value))
                                .isPresent())
                        .map(Subset.Part::subset);
            }
            return Names.find(constants(subset), property)
                    .filter(own -> Names.same(own, value))
                    .map(unused -> subset)
                    .stream();
        }

        @Override
        public String toString() {
            return property + "=" + value;
        }
    }

    /** A class with its subclasses, or a category. */
    record OfClass(String name) implements Choice {
        @Override
        public Stream<Subset> narrow(Subset subset) {
            return subset.series().productClass().isA(name) ? Stream.of(subset) : Stream.empty();
        }

        @Override
        public String toString() {
            return "class " + name;
        }
    }

    /** An article number or a GTIN. */
    record OfArticle(String number) implements Choice {
        @Override
        public Stream<Subset> narrow(Subset subset) {
            return new ArticleSearch(number).in(subset);
        }

        @Override
        public String toString() {
            return "article " + number;
        }
    }
}

package org.plenum.ifc.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.catalogue.Selection;
import org.plenum.dictionary.Property;
import org.plenum.problem.InputException;

/** A catalogue that a schedule uses: what its columns mean there, and the selections that its rows have made. */
final class Offering {
    private static final List<String> LANGUAGES = List.of("en", "de");

    private final Catalogue catalogue;
    private final Map<String, Property> properties = new HashMap<>();
    private final Map<Wish, Shortlist> shortlists = new HashMap<>();

    /** What a row has chosen. */
    record Wish(Optional<String> productClass, Optional<String> article, Map<String, String> values) {}

    Offering(Catalogue catalogue) {
        this.catalogue = catalogue;
        List<Property> all = catalogue.series().stream()
                .flatMap(series ->
                        Stream.concat(series.productClass().properties().stream(), series.stateProperties().stream()))
                .toList();
        all.forEach(property -> properties.putIfAbsent(Field.plain(property.id()), property));
        for (String language : LANGUAGES) {
            all.forEach(property -> properties.putIfAbsent(Field.plain(property.name(language)), property));
        }
        all.forEach(property -> property.terms()
                .synonyms()
                .forEach(synonym ->
                        synonym.texts().values().forEach(word -> properties.putIfAbsent(Field.plain(word), property))));
    }

    /** Finds a property by its identifier, its name or a synonym, written in any way. */
    Optional<Property> property(String name) {
        return Optional.ofNullable(properties.get(Field.plain(name)));
    }

    Stream<String> propertyIds() {
        return properties.values().stream().map(Property::id).sorted();
    }

    Shortlist shortlist(Wish wish) {
        return shortlists.computeIfAbsent(wish, same -> {
            Selection selection = catalogue.select();
            selection = wish.productClass.map(selection::ofClass).orElse(selection);
            selection = wish.article.map(selection::withArticle).orElse(selection);
            for (Map.Entry<String, String> choice : wish.values.entrySet()) {
                selection = with(selection, choice.getKey(), choice.getValue());
            }
            return new Shortlist(selection);
        });
    }

    private static Selection with(Selection selection, String property, String value) {
        try {
            return selection.with(property, value);
        } catch (InputException e) {
            String whole = Schedule.withoutDecimals(value);
            if (whole.equals(value)) {
                throw e;
            }
            return selection.with(property, whole);
        }
    }

    @Override
    public String toString() {
        return catalogue.metadata().id();
    }
}

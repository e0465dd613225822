package org.plenum.catalogue;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.facility.FacilityData;
import org.plenum.facility.FacilityTemplate;
import org.plenum.function.DynamicFunction;
import org.plenum.function.Performance;
import org.plenum.function.SystemState;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Geometry;
import org.plenum.problem.InputException;
import org.plenum.script.ProductValues;
import org.plenum.selection.Combination;
import org.plenum.selection.Variable;

/** One product: a series with every selection value chosen. */
public final class Product {
    private final Catalogue catalogue;
    private final Series series;
    private final Combination combination;

    // A building has thousands of one product, each calculated in its own state. Threads may race to fill these.
    private volatile @Nullable Map<String, Optional<Value>> lasting;
    private volatile @Nullable List<DynamicFunction> functions;

    Product(Catalogue catalogue, Series series, Combination combination) {
        this.catalogue = catalogue;
        this.series = series;
        this.combination = combination;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public Series series() {
        return series;
    }

    public ProductClass productClass() {
        return series.productClass();
    }

    /** Returns the value of each selection property that applies to it, in the order of the selection tree. */
    public Map<String, String> selection() {
        Map<String, String> values = new LinkedHashMap<>();
        for (Variable variable : series.variables()) {
            combination.valueOf(variable).ifPresent(value -> values.put(variable.name(), value));
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns its name in that language; without one in the catalogue, the series' name and the selection values. */
    public String name(String language) {
        return text(ProductData.Text.NAME, language)
                .orElseGet(() -> (series.name(language) + " "
                                + String.join(" ", selection().values()))
                        .strip());
    }

    /** Returns its name in each language that the catalogue has it in. */
    public Translated names() {
        Set<String> languages = evaluation(SystemState.EMPTY)
                .lookUp(data -> data.text(ProductData.Text.NAME))
                .map(Map::keySet)
                .orElse(series.definition().name().texts().keySet());
        Map<String, String> names = new LinkedHashMap<>();
        languages.forEach(language -> names.put(language, name(language)));
        return new Translated(names);
    }

    public Optional<String> description(String language) {
        return text(ProductData.Text.DESCRIPTION, language);
    }

    public Optional<String> deliveryTerms(String language) {
        return text(ProductData.Text.DELIVERY_TERMS, language);
    }

    public List<Article> articles() {
        Evaluation values = evaluation(SystemState.EMPTY);
        return values.lookUp(ProductData::anyArticles).orElse(List.of()).stream()
                .map(article -> article.evaluate(values))
                .filter(article -> !article.number().isEmpty())
                .toList();
    }

    /** Returns what does not depend on the state and is not chosen: static properties and class selectors. */
    public Map<String, Value> staticValues() {
        Evaluation evaluation = evaluation(SystemState.EMPTY);
        Map<String, Value> values = new LinkedHashMap<>();
        for (Property property : productClass().properties()) {
            if (!property.role().isState()
                    && property.role() != Role.DYNAMIC
                    && series.variable(property.id()).isEmpty()) {
                evaluation.find(property).ifPresent(value -> values.put(property.id(), value));
            }
        }
        return Collections.unmodifiableMap(values);
    }

    /** Returns the value of a selection or static property with its type and unit, or a controlling one's preset. */
    public Optional<Value> value(String property) {
        return productClass()
                .findApplicable(property)
                .filter(found -> found.role() != Role.DYNAMIC)
                .flatMap(evaluation(SystemState.EMPTY)::find);
    }

    /** Returns its geometry in medium detail, unless the catalogue gives none. */
    public Optional<Geometry> geometry() {
        return geometry(Detail.MEDIUM);
    }

    /** Returns its geometry at a level of detail, or at the nearest that the catalogue has.
     *
     * @throws InputException if a dimension or a solid is impossible; it names the product and the formula
     */
    public Optional<Geometry> geometry(Detail detail) {
        Evaluation values = evaluation(SystemState.EMPTY);
        try {
            Optional<Geometry> geometry =
                    values.lookUp(ProductData::geometry).flatMap(template -> template.evaluate(values, detail));
            // Only its mesh shows whether an operation leaves anything.
            geometry.ifPresent(Geometry::requireSolid);
            return geometry;
        } catch (InputException e) {
            throw new InputException(
                    e.where().orElse(series.definition().where()),
                    "for " + name(Translated.ENGLISH) + ", " + e.problem(),
                    e);
        }
    }

    /** Returns its pictures, data sheets and manuals, from its series' to its own. */
    public List<Document> documents() {
        ProductValues values = valuesAt(SystemState.EMPTY);
        return data().stream()
                .flatMap(layer -> layer.data().documents().stream())
                .map(document -> document.evaluate(values))
                .distinct()
                .toList();
    }

    /** Returns its maker's contact, its warranty and service life, its maintenance jobs and its spare parts. */
    public FacilityData facility() {
        Metadata.Manufacturer maker = catalogue.metadata().manufacturer();
        return data().stream()
                .map(layer -> layer.data().facility())
                .reduce(FacilityTemplate.NONE, (earlier, later) -> later.over(earlier))
                .evaluate(valuesAt(SystemState.EMPTY), maker.contact(), maker.warranty());
    }

    /** Returns the members of its root group of accessories. To choose among them, make a {@code Composition}. */
    public List<Accessory> accessories() {
        return evaluation(SystemState.EMPTY).lookUp(ProductData::accessories).orElse(List.of());
    }

    /** Returns all that the catalogue says about it. A later layer wins over an earlier one. */
    public List<Series.Layer> data() {
        Series.Definition definition = series.definition();
        Stream<Series.Layer> listed = definition.listed().isEmpty()
                ? Stream.empty()
                : Stream.of(definition.listed().get(definition.configuration().listedIndexOf(combination)));
        return Stream.concat(
                        definition.layers().stream()
                                .filter(layer -> layer.index().matches(combination)),
                        listed)
                .toList();
    }

    /** Returns its dynamic properties with their implementations. */
    public List<DynamicFunction> functions() {
        List<DynamicFunction> known = functions;
        if (known == null) {
            known = findFunctions();
            functions = known;
        }
        return known;
    }

    private List<DynamicFunction> findFunctions() {
        Evaluation evaluation = evaluation(SystemState.EMPTY);
        return productClass().properties().stream()
                .filter(property -> property.role() == Role.DYNAMIC)
                .flatMap(property -> evaluation.source(property).stream())
                .map(source -> ((ProductData.Calculated) source).function())
                .toList();
    }

    /**
     * Calculates the dynamic properties in a state. One for which the state lacks a value is left out, but only if
     * every value given serves another: so an empty state calculates nothing, and half a state is refused.
     *
     * @throws InputException also if the state has a name that the product's class lacks, or is out of range
     */
    public Performance at(SystemState state) {
        state.requireOnly(series.stateProperties());
        return new Calculation(functions(), remembering(state), state).performance(series.stateProperties());
    }

    /**
     * Adds to a state those of the available values that it lacks and that serve a calculation. So what a room or a
     * system offers never makes half a state, which {@link #at} would refuse.
     */
    public SystemState completed(SystemState given, SystemState available) {
        if (given.values().keySet().containsAll(available.values().keySet())) {
            return given;
        }
        SystemState all = available.with(given);
        return all.only(new Calculation(functions(), remembering(all), all).served())
                .with(given);
    }

    /** Returns the dynamic properties that {@link #at} cannot calculate in the state, each with what it lacks. */
    public Map<String, List<String>> lacking(SystemState state) {
        return new Calculation(functions(), evaluation(state), state).lacking();
    }

    /** Returns its values in a state as formulas and scripts see them. The result is for one thread. */
    public ProductValues valuesAt(SystemState state) {
        return evaluation(state);
    }

    private Evaluation remembering(SystemState state) {
        Map<String, Optional<Value>> known = lasting;
        if (known == null) {
            known = new ConcurrentHashMap<>();
            lasting = known;
        }
        return new Evaluation(series, combination, state, known);
    }

    Evaluation evaluation(SystemState state) {
        return new Evaluation(series, combination, state);
    }

    private Optional<String> text(ProductData.Text kind, String language) {
        Evaluation values = remembering(SystemState.EMPTY);
        return values.lookUp(data -> data.text(kind))
                .flatMap(texts -> Translated.choose(texts, language))
                .map(template -> template.render(values));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Product product
                && catalogue.metadata().equals(product.catalogue.metadata())
                && series.id().equals(product.series.id())
                && (series.equals(product.series)
                        ? combination.equals(product.combination)
                        : selection().equals(product.selection()));
    }

    /** An excerpt may number the values otherwise than its catalogue, so their texts count. */
    @Override
    public int hashCode() {
        int hash = series.id().hashCode();
        for (Variable variable : series.variables()) {
            Optional<String> value = combination.valueOf(variable);
            hash = value.isPresent() ? 31 * hash + value.get().hashCode() : hash;
        }
        return hash;
    }

    @Override
    public String toString() {
        return series.id() + " " + selection();
    }
}

package org.plenum.catalogue;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.facility.FacilityTemplate;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.TextTemplate;
import org.plenum.function.DynamicFunction;
import org.plenum.geometry.parametric.GeometryTemplate;
import org.plenum.text.Names;

/**
 * What a catalogue says about one product or many. Where two say the same thing, the more specific one wins.
 *
 * @param values how each static, controlling or dynamic property gets its value, by the property's identifier
 * @param texts by kind, then by language
 * @param documents unlike the rest, these add to those given elsewhere
 * @param accessories the members of the root group
 */
public record ProductData(
        Map<String, Source> values,
        Map<Text, Map<String, TextTemplate>> texts,
        List<ArticleTemplate> articles,
        Optional<GeometryTemplate> geometry,
        List<DocumentTemplate> documents,
        Optional<List<Accessory>> accessories,
        FacilityTemplate facility) {

    /** The texts that a product can have. */
    public enum Text {
        NAME,
        DESCRIPTION,
        DELIVERY_TERMS
    }

    /** Where the value of a property comes from. */
    public sealed interface Source {}

    /** A value as the catalogue gives it. */
    public record Given(Value value) implements Source {}

    /** A static value that follows from the product's others. */
    public record Derived(ProductFormula formula) implements Source {}

    /** A value that depends on the state. */
    public record Calculated(DynamicFunction function) implements Source {}

    public ProductData {
        values = Names.inOrder(values);
        texts = Map.copyOf(texts);
        articles = List.copyOf(articles);
        documents = List.copyOf(documents);
    }

    /** Makes data that says nothing for the facility manager. */
    public ProductData(
            Map<String, Source> values,
            Map<Text, Map<String, TextTemplate>> texts,
            List<ArticleTemplate> articles,
            Optional<GeometryTemplate> geometry,
            List<DocumentTemplate> documents,
            Optional<List<Accessory>> accessories) {
        this(values, texts, articles, geometry, documents, accessories, FacilityTemplate.NONE);
    }

    /** Returns data that has only values and articles. */
    public static ProductData of(Map<String, Source> values, List<ArticleTemplate> articles) {
        return new ProductData(values, Map.of(), articles, Optional.empty(), List.of(), Optional.empty());
    }

    /** Returns this data, with the other's where this says nothing. */
    public ProductData over(ProductData other) {
        Map<String, Source> allValues = new LinkedHashMap<>(other.values);
        allValues.putAll(values);
        Map<Text, Map<String, TextTemplate>> allTexts = new HashMap<>(other.texts);
        allTexts.putAll(texts);
        return new ProductData(
                allValues,
                allTexts,
                articles.isEmpty() ? other.articles : articles,
                geometry.or(other::geometry),
                Stream.concat(other.documents.stream(), documents.stream()).toList(),
                accessories.or(other::accessories),
                facility.over(other.facility));
    }

    Optional<Source> source(Property property) {
        return Optional.ofNullable(values.get(property.id()));
    }

    Optional<Map<String, TextTemplate>> text(Text kind) {
        return Optional.ofNullable(texts.get(kind));
    }

    Optional<List<ArticleTemplate>> anyArticles() {
        return articles.isEmpty() ? Optional.empty() : Optional.of(articles);
    }
}

package org.plenum.panel.choosing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.accessory.Composition;
import org.plenum.accessory.Offer;
import org.plenum.catalogue.Document;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.function.DynamicFunction;
import org.plenum.function.Requirement;
import org.plenum.problem.InputException;
import org.plenum.report.CompositionJson;
import org.plenum.report.Json;
import org.plenum.units.Quantity;

/** All that the page says about one product. What cannot be worked out is said in its place, and the rest is shown. */
final class DataSheet {
    private final List<String> released = new ArrayList<>();
    private final Chosen chosen;
    private final Product product;
    private final Media media;

    DataSheet(Chosen wanted, Media media) {
        chosen = wanted.withPossibleAccessories(released::add);
        product = wanted.product();
        this.media = media;
    }

    Map<String, Object> json() {
        Composition composition = chosen.composition();
        Map<String, Object> json = new CompositionJson(composition, Wording.LANGUAGE).json();
        json.putAll(Json.object(
                "choice", chosen.json(),
                "kind", Kinds.of(product.series()).id(),
                "released", released,
                "problem", problem(),
                "selected",
                        product.selection().entrySet().stream()
                                .map(value -> selected(value.getKey(), value.getValue()))
                                .toList(),
                "data",
                        product.staticValues().entrySet().stream()
                                .flatMap(value -> data(value.getKey(), value.getValue()))
                                .toList(),
                "calculated", product.functions().stream().map(this::calculated).toList(),
                "requirements", chosen.requirements().stream().map(this::judged).toList(),
                "media", links(composition)));
        return json;
    }

    /** Says why the product could not be placed in this state. */
    private Optional<String> problem() {
        try {
            product.at(chosen.state());
            return Optional.empty();
        } catch (InputException e) {
            return Optional.of(Wording.of(e));
        }
    }

    private Map<String, Object> selected(String name, String value) {
        Property property = product.productClass().property(name);
        Map<String, Object> json = Wording.heading(property);
        String shown = product.series().option(name, value).name().in(Wording.LANGUAGE);
        json.put("value", shown.equals(value) ? property.parse(value) : shown);
        return json;
    }

    private Stream<Map<String, Object>> data(String name, Value whole) {
        Property property = product.productClass().property(name);
        return whole.leaves(name).entrySet().stream().map(leaf -> {
            Map<String, Object> json = Wording.heading(property);
            Translated code = property.type() instanceof SimpleType type
                    ? type.codes().getOrDefault(whole.canonical(), Translated.NONE)
                    : Translated.NONE;
            json.putAll(Json.object(
                    "property",
                    leaf.getKey(),
                    "name",
                    Wording.name(property)
                            + leaf.getKey().substring(name.length()).replace(".", ", "),
                    "value",
                    code.texts().isEmpty() ? leaf.getValue() : code.in(Wording.LANGUAGE)));
            return json;
        });
    }

    private Map<String, Object> calculated(DynamicFunction function) {
        Property property = function.property();
        Map<String, Object> json = Wording.heading(property);
        try {
            List<String> lacks = product.lacking(chosen.state()).getOrDefault(property.id(), List.of());
            if (!lacks.isEmpty()) {
                json.put(
                        "lacks",
                        lacks.stream()
                                .map(product.productClass()::property)
                                .map(Wording::name)
                                .toList());
            } else if (property.simpleType().isNumber()) {
                json.put("value", Figures.of(product, chosen.state(), property.id()));
            } else {
                json.put("value", product.valuesAt(chosen.state()).get(List.of(property.id())));
            }
        } catch (InputException e) {
            json.put("problem", Wording.of(e));
        }
        return json;
    }

    private Map<String, Object> judged(Requirement requirement) {
        Map<String, Object> json = Json.object(
                "property", requirement.property(),
                "name",
                        product.productClass()
                                .findApplicable(requirement.property())
                                .map(Wording::name)
                                .orElse(requirement.property()),
                "text", requirement);
        try {
            Quantity value = Figures.of(product, chosen.state(), requirement.property());
            json.putAll(Json.object(
                    "value", value, "limit", requirement.limitIn(value.unit()), "met", requirement.isMetBy(value)));
        } catch (InputException e) {
            json.put("problem", Wording.of(e));
        }
        return json;
    }

    /** Returns the address of each document that is there, by its file's name. */
    private Map<String, String> links(Composition composition) {
        Stream<Document> ofAccessories = composition.offers().stream()
                .flatMap(Offer::withAllBelow)
                .flatMap(offer -> offer instanceof Offer.Item item ? item.goods().stream() : Stream.empty())
                .flatMap(goods -> goods.documents().stream());
        Map<String, String> links = new LinkedHashMap<>();
        Stream.concat(product.documents().stream(), ofAccessories)
                .map(Document::file)
                .distinct()
                .forEach(file -> media.link(product.catalogue(), file).ifPresent(link -> links.put(file, link)));
        return links;
    }
}

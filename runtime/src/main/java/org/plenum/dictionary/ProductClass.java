package org.plenum.dictionary;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.text.Names;

/** A class of products, or of the blocks that describe them, with all that it inherits. */
public final class ProductClass {
    private final Definition definition;
    private final Map<String, Property> visible = new LinkedHashMap<>();
    private final Map<String, Property> applicable = new LinkedHashMap<>();
    private final List<Property> properties;
    /** The applicable ones again, as they are spelled. Formulas ask for them at each evaluation. */
    private final Map<String, Property> spelled = new HashMap<>();

    private final Map<String, String> selectors = new LinkedHashMap<>();
    private final Map<String, Mapping> mappings = new LinkedHashMap<>();

    /**
     * What a class says itself, apart from what it inherits.
     *
     * @param visible the properties that it defines or imports
     * @param applicable the properties that become applicable here
     * @param caseOf the classes from which it imports properties
     * @param selectors the value that each class selector has in it
     * @param mappings by the name of the other data model
     */
    public record Definition(
            String id,
            Optional<ProductClass> parent,
            List<Property> visible,
            List<Property> applicable,
            List<ProductClass> caseOf,
            List<Category> categories,
            Map<String, String> selectors,
            Map<String, Mapping> mappings,
            Identity identity,
            Terms terms) {
        public Definition {
            visible = List.copyOf(visible);
            applicable = List.copyOf(applicable);
            caseOf = List.copyOf(caseOf);
            categories = List.copyOf(categories);
            selectors = Names.inOrder(selectors);
            mappings = Names.inOrder(mappings);
        }
    }

    public ProductClass(Definition definition) {
        this.definition = definition;
        definition.parent().ifPresent(parent -> {
            visible.putAll(parent.visible);
            applicable.putAll(parent.applicable);
            selectors.putAll(parent.selectors);
            mappings.putAll(parent.mappings);
        });
        definition.visible().forEach(property -> visible.put(Names.key(property.id()), property));
        definition.applicable().forEach(property -> applicable.put(Names.key(property.id()), property));
        properties = List.copyOf(applicable.values());
        properties.forEach(property -> spelled.put(property.id(), property));
        selectors.putAll(definition.selectors());
        definition
                .mappings()
                .forEach((model, own) -> mappings.merge(model, own, (above, here) -> here.inheriting(above)));
    }

    public String id() {
        return definition.id();
    }

    public Definition definition() {
        return definition;
    }

    /** Returns the preferred name in that language. */
    public String name(String language) {
        return definition.terms().name().in(language);
    }

    /** Tells whether a search on the named class or category covers this class. */
    public boolean isA(String name) {
        return Names.same(id(), name)
                || definition.categories().stream().anyMatch(category -> category.isA(name))
                || definition.parent().filter(parent -> parent.isA(name)).isPresent();
    }

    /** Returns the applicable properties, inherited ones first. */
    public List<Property> properties() {
        return properties;
    }

    public Optional<Property> findApplicable(String name) {
        Property exact = spelled.get(name);
        return Optional.ofNullable(exact != null ? exact : applicable.get(Names.key(name)));
    }

    public Optional<Property> findVisible(String name) {
        return Optional.ofNullable(visible.get(Names.key(name)));
    }

    /** Returns the applicable property of that name, or refuses the name with the reason. */
    public Property property(String name) {
        return findApplicable(name)
                .orElseThrow(() -> new InputException(
                        findVisible(name).isPresent()
                                ? name + " is visible in class " + id()
                                        + " but not applicable. A subclass can make it so "
                                        + "with <applies properties=\"" + name + "\"/>."
                                : "class " + id() + " has no property '" + name + "'. It has "
                                        + Candidates.near(
                                                name,
                                                applicable.values().stream()
                                                        .map(Property::id)
                                                        .toList()) + "."));
    }

    /** Returns the value of each class selector that is constant in this class. */
    public Map<String, String> selectors() {
        return Collections.unmodifiableMap(selectors);
    }

    /** Returns how products of this class are expressed in the named data model, with what superclasses say. */
    public Optional<Mapping> mapping(String model) {
        return Optional.ofNullable(mappings.get(model));
    }

    @Override
    public String toString() {
        return id();
    }
}

package org.plenum.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.plenum.dictionary.Category;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.xml.internal.AppliesElement;
import org.plenum.xml.internal.CaseOfElement;
import org.plenum.xml.internal.ClassElement;
import org.plenum.xml.internal.CodeElement;
import org.plenum.xml.internal.MappingElement;
import org.plenum.xml.internal.ParameterElement;
import org.plenum.xml.internal.PropertyElement;
import org.plenum.xml.internal.SelectorElement;

/** Reads one class with its properties. */
final class ClassReader {
    private final XmlFile xml;
    private final ClassElement element;
    private final List<Object> children;
    private final TermsReader terms;
    private final TypeReader types;
    private final Function<String, ProductClass> classes;
    private final Optional<ProductClass> parent;
    private final Map<String, Property> own = new LinkedHashMap<>();
    private final Map<String, Property> applicable = new LinkedHashMap<>();
    private final List<ProductClass> caseOf = new ArrayList<>();

    ClassReader(
            XmlFile xml,
            ClassElement element,
            TermsReader terms,
            TypeReader types,
            Function<String, ProductClass> classes) {
        this.xml = xml;
        this.element = element;
        this.children = element.getNameOrDefinitionOrSynonym();
        this.terms = terms;
        this.types = types;
        this.classes = classes;
        this.parent = Optional.ofNullable(element.getIsA()).map(classes);
    }

    ProductClass read(Function<String, Category> categories) {
        xml.each("case-of", children, CaseOfElement.class, this::importFrom);
        // A function's specification names state properties, wherever in the class they stand.
        List<PropertyElement> properties = XmlFile.all(children, PropertyElement.class).stream()
                .sorted(Comparator.comparing(property -> property.getRole().equals("dynamic")))
                .toList();
        xml.each(
                "property",
                properties,
                PropertyElement.class,
                property -> add(property(property), property.isApplicable()));
        xml.each(
                "applicable",
                children,
                AppliesElement.class,
                applies -> XmlFile.words(applies.getProperties()).forEach(name -> makeApplicable(visible(name))));
        Map<String, String> selectors = new LinkedHashMap<>();
        xml.each("selector", children, SelectorElement.class, selector -> select(selector, selectors));
        Map<String, Mapping> mappings = new LinkedHashMap<>();
        xml.each(
                "mapping",
                children,
                MappingElement.class,
                mapping -> mappings.merge(
                        mapping.getModel(), new MappingReader(xml, this::visible).read(mapping), Mapping::inheriting));
        return new ProductClass(new ProductClass.Definition(
                element.getId(),
                parent,
                List.copyOf(own.values()),
                List.copyOf(applicable.values()),
                caseOf,
                XmlFile.words(element.getCategories()).stream()
                        .flatMap(name -> xml.attempt("category", element, () -> categories.apply(name)).stream())
                        .toList(),
                selectors,
                mappings,
                terms.identity(element, element.getId()),
                terms.terms(element, children)));
    }

    private void importFrom(CaseOfElement from) {
        ProductClass other = classes.apply(from.getClazz());
        caseOf.add(other);
        for (String name : XmlFile.words(from.getProperties())) {
            Property imported = other.findVisible(name).orElseGet(() -> other.property(name));
            imported.conditions().forEach(condition -> add(condition.property(), true));
            add(imported, true);
        }
    }

    private Property property(PropertyElement property) {
        List<Object> parts = property.getNameOrDefinitionOrSynonym();
        Role role = XmlFile.constant(Role.class, property.getRole());
        DataType type = types.read(property, XmlFile.all(parts, CodeElement.class));
        if (role != Role.STATIC && !(type instanceof SimpleType)) {
            throw new InputException("a " + property.getRole()
                    + " property takes a single value. Only a static one can be a block, a level or a collection.");
        }
        if (role == Role.CLASS_SELECTOR && ((SimpleType) type).codes().isEmpty()) {
            throw new InputException("a class selector needs its codes.");
        }
        List<Property.Condition> conditions = XmlFile.all(parts, ParameterElement.class).stream()
                .map(this::condition)
                .toList();
        if (role != Role.DYNAMIC && !conditions.isEmpty()) {
            throw new InputException("only a dynamic property has parameters.");
        }
        if (role == Role.DYNAMIC
                && conditions.stream()
                        .noneMatch(condition -> condition.property().role() == Role.BSS)) {
            throw new InputException("a dynamic property needs at least one <parameter> that is a BSS property.");
        }
        if (conditions.stream().map(Property.Condition::property).distinct().count() < conditions.size()) {
            throw new InputException("a parameter comes twice.");
        }
        return new Property(
                property.getId(),
                element.getId(),
                role,
                type,
                conditions,
                terms.identity(property, element.getId() + "." + property.getId()),
                terms.terms(property, parts));
    }

    private Property.Condition condition(ParameterElement parameter) {
        try {
            Property property = visible(parameter.getProperty());
            if (!property.role().isState()) {
                throw new InputException(
                        property.id()
                                + " is neither a BSS nor a controlling property. A function reads the product's other values without naming them.");
            }
            return TypeReader.narrowed(
                    new Property.Condition(property, property.simpleType().range()), parameter);
        } catch (InputException e) {
            throw e.at(xml.where(parameter));
        }
    }

    private void select(SelectorElement selector, Map<String, String> selectors) {
        Property property = visible(selector.getProperty());
        if (property.role() != Role.CLASS_SELECTOR) {
            throw new InputException(property.id() + " is not a class selector.");
        }
        String value = property.parse(selector.getValue()).canonical();
        String inherited =
                parent.map(above -> above.selectors().get(property.id())).orElse(value);
        if (!inherited.equals(value)) {
            throw new InputException(
                    property.id() + " is '" + inherited + "' in the superclass, and so in all below it.");
        }
        if (selectors.putIfAbsent(property.id(), value) != null) {
            throw new InputException(property.id() + " has a value in this class already.");
        }
        makeApplicable(property);
    }

    /** It may hide an inherited property, so that a dictionary can grow without breaking the classes below it. */
    private void add(Property property, boolean applies) {
        Property other = own.putIfAbsent(Names.key(property.id()), property);
        if (other != null && !other.equals(property)) {
            String from = other.definedIn();
            throw new InputException("class " + element.getId() + " has a property " + property.id() + " already"
                    + (from.equals(element.getId()) ? "." : ", from " + from + ". Use that, or choose another name."));
        }
        if (applies) {
            makeApplicable(property);
        }
    }

    /** A function cannot apply without its parameters, so they come with it. */
    private void makeApplicable(Property property) {
        property.conditions()
                .forEach(condition ->
                        applicable.putIfAbsent(Names.key(condition.property().id()), condition.property()));
        applicable.put(Names.key(property.id()), property);
    }

    private Property visible(String name) {
        return Optional.ofNullable(own.get(Names.key(name)))
                .or(() -> parent.flatMap(above -> above.findVisible(name)))
                .orElseThrow(() -> new InputException("no property '" + name + "' is visible in class "
                        + element.getId() + ". Define it here or in a superclass, or import it with <caseOf>."));
    }
}

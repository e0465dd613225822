package org.plenum.xml;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.glassfish.jaxb.core.Locatable;
import org.jspecify.annotations.Nullable;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.ProductData;
import org.plenum.dictionary.Property;
import org.plenum.formula.Formulas;
import org.plenum.formula.ScriptValues;
import org.plenum.formula.TextTemplate;
import org.plenum.geometry.parametric.GeometryTemplate;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import org.plenum.xml.internal.AccessoriesElement;
import org.plenum.xml.internal.BlockElement;
import org.plenum.xml.internal.DeliveryTermsElement;
import org.plenum.xml.internal.DescriptionElement;
import org.plenum.xml.internal.FormulaElement;
import org.plenum.xml.internal.FunctionElement;
import org.plenum.xml.internal.GeometryElement;
import org.plenum.xml.internal.ProductNameElement;
import org.plenum.xml.internal.PropertiesElement;
import org.plenum.xml.internal.SharedElement;
import org.plenum.xml.internal.TextElement;
import org.plenum.xml.internal.UseElement;

/** Reads product data for one series, wherever in it the data stands. */
final class DataReader {
    private static final Map<ProductData.Text, Class<? extends TextElement>> TEXTS = Map.of(
            ProductData.Text.NAME, ProductNameElement.class,
            ProductData.Text.DESCRIPTION, DescriptionElement.class,
            ProductData.Text.DELIVERY_TERMS, DeliveryTermsElement.class);

    private final XmlFile xml;
    private final TreeReader tree;
    private final Formulas formulas;
    private final FunctionReader functions;
    private final GeometryReader geometries;
    private final ArticleReader articles;
    private final AccessoryReader accessories;
    private final FacilityReader facility;
    private final Map<String, SharedElement> shared;
    private final Map<String, ProductData> used = new HashMap<>();
    private final List<String> using = new ArrayList<>();

    DataReader(XmlFile xml, TreeReader tree, Formulas formulas, References references, Commons commons) {
        this.xml = xml;
        this.tree = tree;
        this.formulas = formulas;
        this.functions = new FunctionReader(xml, formulas, references.access());
        this.geometries = new GeometryReader(xml, formulas, commons.shapes());
        this.articles = new ArticleReader(xml, formulas);
        this.accessories =
                new AccessoryReader(xml, formulas, references, commons.accessories(), new HashMap<>(), new HashMap<>());
        this.facility = new FacilityReader(xml, commons.firms());
        this.shared = commons.shared();
    }

    ProductData read(List<Object> children) {
        Optional<GeometryTemplate> geometry = xml.single(children, GeometryElement.class, "geometry")
                .flatMap(element -> xml.attempt("geometry", element, () -> geometries.read(element)));
        List<ProductData> parts = new ArrayList<>();
        xml.each("reference", children, UseElement.class, use -> parts.add(shared(use.getShared())));
        parts.add(new ProductData(
                values(children),
                texts(children),
                articles.articles(children),
                geometry,
                articles.documents(children),
                xml.single(children, AccessoriesElement.class, "accessories").map(this::accessories),
                facility.read(children, formulas)));
        return parts.stream().reduce((earlier, later) -> later.over(earlier)).orElseThrow();
    }

    private List<Accessory> accessories(AccessoriesElement root) {
        if (!xml.translated()) {
            return accessories.tree(xml.content(root));
        }
        return new AbstractList<>() {
            private @Nullable List<Accessory> members;

            @Override
            public Accessory get(int index) {
                return members().get(index);
            }

            @Override
            public int size() {
                return members().size();
            }

            private List<Accessory> members() {
                synchronized (DataReader.this) {
                    if (members == null) {
                        members = accessories.tree(xml.content(root));
                    }
                    return members;
                }
            }
        };
    }

    /** Returns a property to which a catalogue may give a value, or refuses the name with the reason. */
    Property assignable(String name) {
        Property property = formulas.productClass().property(name);
        String reason = switch (property.role()) {
            case STATIC, CONTROLLING -> "";
            case SELECTION ->
                tree.has(name) ? "is chosen in this series. To give data for one of its values, use <when>." : "";
            case BSS -> "belongs to the building's system, and never has a value in a catalogue.";
            case DYNAMIC -> "is dynamic. Give it as a <function>.";
            case CLASS_SELECTOR -> "is a class selector, which has its value in the class.";
        };
        if (!reason.isEmpty()) {
            throw new InputException(property.id() + " " + reason);
        }
        return property;
    }

    TextTemplate template(String text, Location where) {
        return TextTemplate.compile(text, where, formulas);
    }

    private Map<String, ProductData.Source> values(List<Object> children) {
        Map<String, ProductData.Source> values = new LinkedHashMap<>();
        BiConsumer<Property, ProductData.Source> put = (property, source) -> {
            if (values.putIfAbsent(property.id(), source) != null) {
                throw new InputException(property.id() + " has a value here already.");
            }
        };
        for (PropertiesElement element : XmlFile.all(children, PropertiesElement.class)) {
            XmlFile.named(element.getOtherAttributes())
                    .forEach((name, text) -> give(
                            "value",
                            element,
                            name,
                            property -> put.accept(
                                    property,
                                    new ProductData.Given(ValueReader.plain(property.id(), property.type(), text)))));
        }
        for (List<BlockElement> blocks : ValueReader.byProperty(XmlFile.all(children, BlockElement.class))
                .values()) {
            give(
                    "value",
                    blocks.get(0),
                    blocks.get(0).getProperty(),
                    property -> put.accept(
                            property,
                            new ProductData.Given(
                                    new ValueReader(xml).instances(property.id(), property.type(), blocks))));
        }
        for (FormulaElement formula : XmlFile.all(children, FormulaElement.class)) {
            give(
                    "formula",
                    formula,
                    formula.getProperty(),
                    property -> put.accept(
                            property,
                            new ProductData.Derived(formulas.compile(
                                    xml.source(formula), ScriptValues.typeOf(property.simpleType())))));
        }
        xml.each(
                "function",
                children,
                FunctionElement.class,
                element -> functions
                        .read(element)
                        .ifPresent(function -> put.accept(function.property(), new ProductData.Calculated(function))));
        return values;
    }

    private void give(String rule, Locatable element, String name, Consumer<Property> step) {
        xml.attempt("applicable", element, () -> assignable(name))
                .ifPresent(property -> xml.findings().check(rule, xml.where(element), () -> step.accept(property)));
    }

    private Map<ProductData.Text, Map<String, TextTemplate>> texts(List<Object> children) {
        Map<ProductData.Text, Map<String, TextTemplate>> texts = new HashMap<>();
        for (ProductData.Text kind : ProductData.Text.values()) {
            xml.byLanguage(XmlFile.all(children, Objects.requireNonNull(TEXTS.get(kind))))
                    .forEach((language, element) -> xml.attempt(
                                    "formula", element, () -> template(XmlFile.prose(element), xml.where(element)))
                            .ifPresent(text -> texts.computeIfAbsent(kind, unused -> new LinkedHashMap<>())
                                    .put(language, text)));
        }
        return texts;
    }

    private ProductData shared(String id) {
        SharedElement element = Names.find(shared, id)
                .orElseThrow(() -> new InputException("there is no <shared id=\"" + id + "\">. There are "
                        + Candidates.near(id, shared.keySet()) + "."));
        if (using.contains(element.getId())) {
            throw new InputException(
                    "these use each other in a cycle: " + String.join(" > ", using) + " > " + element.getId() + ".");
        }
        ProductData data = used.get(element.getId());
        if (data == null) {
            using.add(element.getId());
            data = read(element.getData());
            using.remove(using.size() - 1);
            used.put(element.getId(), data);
        }
        return data;
    }
}

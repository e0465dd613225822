package org.plenum.ifc.libraries;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plenum.catalogue.ArticleTemplate;
import org.plenum.catalogue.Metadata;
import org.plenum.catalogue.ProductData;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.Translated;
import org.plenum.formula.TextTemplate;
import org.plenum.geometry.parametric.GeometryTemplate;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;
import org.plenum.selection.Configuration;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.SelectionTree;
import org.plenum.selection.ValueSet;
import org.plenum.selection.Variable;
import org.plenum.text.Names;

/** Groups types into series: those of one kind of element, that were selected by the same properties if by any. */
final class Grouping {
    private static final String NAME = "Name";

    private final List<LibraryType> types;
    private final Classes.Made made;
    private final List<Variable> variables = new ArrayList<>();
    private final List<List<String>> choices = new ArrayList<>();

    private Grouping(List<LibraryType> types, String id, Classes classes) {
        this.types = types;
        Set<String> selected = types.get(0).selection().keySet();
        made = classes.of(id, types, NAME);
        made.properties().forEach((slot, property) -> {
            boolean isChosen = slot.set().isEmpty() && selected.contains(slot.name());
            // A type that came from a library was selected by its name, which is not asked twice.
            if (isChosen
                    && !slot.name().equals(NAME)
                    && types.stream().allMatch(type -> type.values().containsKey(slot))) {
                choose(
                        property.id(),
                        types.stream()
                                .map(type -> String.valueOf(type.values().get(slot)))
                                .toList());
            }
        });
        choose(NAME, distinct(types.stream().map(LibraryType::name).toList(), " (%d)"));
    }

    static List<Series> of(List<LibraryType> types, Metadata metadata, IfcVersion source, Findings findings) {
        Classes classes = new Classes(metadata, source);
        Map<List<Object>, List<LibraryType>> groups = types.stream()
                .collect(groupingBy(
                        type -> List.of(type.kind(), type.selection().keySet()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<String> ids = distinct(
                groups.values().stream()
                        .map(members -> id(members.get(0).kind()))
                        .toList(),
                "_%d");
        List<Series> series = new ArrayList<>();
        for (List<LibraryType> members : groups.values()) {
            series.add(new Grouping(members, ids.get(series.size()), classes).series(findings));
        }
        return series;
    }

    private static String id(ElementKind kind) {
        return kind.ifcClass() + kind.predefined().map(name -> "_" + name).orElse("");
    }

    /** Numbers the repeats of a name. Revit writes a type again for each mirrored or resized use. */
    private static List<String> distinct(List<String> names, String suffix) {
        Set<String> written = names.stream().map(Names::key).collect(toSet());
        Map<String, Integer> uses = new HashMap<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            String numbered;
            int use;
            do {
                use = uses.merge(Names.key(name), 1, Integer::sum);
                numbered = use == 1 ? name : name + String.format(Locale.ROOT, suffix, use);
            } while (use > 1 && written.contains(Names.key(numbered)));
            distinct.add(numbered);
        }
        return distinct;
    }

    private void choose(String property, List<String> byType) {
        variables.add(new Variable(
                property, variables.size(), byType.stream().distinct().toList(), OptionalInt.empty()));
        choices.add(byType);
    }

    private Series series(Findings findings) {
        Location where = types.get(0).where();
        List<SelectionTree.Proxy> roots = variables.stream()
                .map(variable -> new SelectionTree.Proxy(
                        variable, ValueSet.of(IntStream.range(0, variable.none())), List.of(), where))
                .toList();
        List<Series.Layer> listed =
                IntStream.range(0, types.size()).mapToObj(this::layer).toList();
        Configuration configuration = new Configuration(
                new SelectionTree(variables, roots),
                List.of(),
                listed.stream()
                        .map(layer -> new Configuration.Listed(layer.index(), layer.where()))
                        .toList(),
                findings);
        return new Series(new Series.Definition(
                made.productClass().id(),
                Translated.of(types.get(0).kind().name()),
                made.productClass(),
                configuration,
                List.of(new Series.Layer(ProductIndex.OPEN, ProductData.of(Map.of(), List.of()), where)),
                listed,
                Map.of(),
                where));
    }

    private Series.Layer layer(int number) {
        LibraryType type = types.get(number);
        ProductIndex index = ProductIndex.OPEN;
        for (Variable variable : variables) {
            index = index.with(
                    variable,
                    variable.numberOf(choices.get(variable.position()).get(number))
                            .orElseThrow());
        }
        Map<String, ProductData.Source> values = new LinkedHashMap<>();
        made.properties()
                .forEach((slot, property) -> Optional.ofNullable(type.values().get(slot))
                        .ifPresent(value -> values.put(property.id(), new ProductData.Given(value))));
        variables.forEach(variable -> values.remove(variable.name()));
        Map<ProductData.Text, Map<String, TextTemplate>> texts = new EnumMap<>(ProductData.Text.class);
        texts.put(ProductData.Text.NAME, Map.of(Translated.ENGLISH, literal(type.name())));
        if (!type.description().isBlank()) {
            texts.put(ProductData.Text.DESCRIPTION, Map.of(Translated.ENGLISH, literal(type.description())));
        }
        List<ArticleTemplate> articles = type.articles().stream()
                .map(article -> new ArticleTemplate(
                        literal(article.number()),
                        article.gtin().map(Grouping::literal),
                        article.name(),
                        Map.of(),
                        type.where()))
                .toList();
        Optional<GeometryTemplate> geometry = type.geometry().map(shape -> GeometryTemplate.of(shape, type.where()));
        return new Series.Layer(
                index, new ProductData(values, texts, articles, geometry, List.of(), Optional.empty()), type.where());
    }

    private static TextTemplate literal(String text) {
        return new TextTemplate(List.of(new TextTemplate.Literal(text)));
    }
}

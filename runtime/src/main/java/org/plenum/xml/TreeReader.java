package org.plenum.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Series;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.SelectionTree;
import org.plenum.selection.ValueSet;
import org.plenum.selection.Variable;
import org.plenum.text.Names;
import org.plenum.xml.internal.CaseElement;
import org.plenum.xml.internal.ChooseElement;
import org.plenum.xml.internal.OptionElement;

/** Reads a series' selection tree, and the product indexes that refer to it. */
final class TreeReader {
    private static final int MOST_VARIABLES = 200;

    private final XmlFile xml;
    private final ProductClass productClass;
    private final Map<ChooseElement, List<String>> places = new LinkedHashMap<>();
    private final Map<String, Variable> variables = new LinkedHashMap<>();
    private final Map<String, Map<String, Series.Option>> options = new HashMap<>();
    private final Set<String> refused = new HashSet<>();

    TreeReader(XmlFile xml, ProductClass productClass) {
        this.xml = xml;
        this.productClass = productClass;
    }

    SelectionTree read(List<ChooseElement> roots) {
        roots.forEach(this::declare);
        places.keySet().stream()
                .collect(Collectors.groupingBy(place -> property(place).id(), LinkedHashMap::new, Collectors.toList()))
                .forEach((name, own) -> variables.put(Names.key(name), variable(name, own)));
        if (variables.size() > MOST_VARIABLES) {
            throw new InputException("a series has at most " + MOST_VARIABLES + " selection properties.");
        }
        return new SelectionTree(List.copyOf(variables.values()), proxies(roots));
    }

    Map<String, Map<String, Series.Option>> options() {
        return options;
    }

    boolean has(String name) {
        return variables.containsKey(Names.key(name));
    }

    Variable variable(String name) {
        Variable variable = variables.get(Names.key(name));
        if (variable == null) {
            throw new InputException(
                    refused.contains(Names.key(name))
                            ? name + " cannot be used until its <choose> is mended."
                            : "'" + name + "' is not in this series' selection, which has "
                                    + Candidates.near(
                                            name,
                                            variables.values().stream()
                                                    .map(Variable::name)
                                                    .toList()) + ".");
        }
        return variable;
    }

    /** Reads an index from lists of values, by property. */
    ProductIndex index(Map<String, String> values) {
        ProductIndex index = ProductIndex.OPEN;
        for (Map.Entry<String, String> entry : values.entrySet()) {
            Variable variable = variable(entry.getKey());
            index = index.with(variable, named(variable, entry.getValue()));
        }
        return index;
    }

    ValueSet named(Variable variable, String values) {
        OptionalInt exact = variable.numberOf(values);
        return exact.isPresent()
                ? variable.only(exact.getAsInt())
                : ValueLists.named(variable, productClass.property(variable.name()), values);
    }

    private void declare(ChooseElement choose) {
        xml.attempt("selection", choose, () -> values(choose))
                .ifPresentOrElse(
                        values -> places.put(choose, values), () -> refused.add(Names.key(choose.getProperty())));
        for (Object child : choose.getOptionOrChooseOrCase()) {
            if (child instanceof ChooseElement below) {
                declare(below);
            } else if (child instanceof CaseElement branch) {
                branch.getChoose().forEach(this::declare);
            }
        }
    }

    private List<String> values(ChooseElement choose) {
        Property property = property(choose);
        if (property.role() != Role.SELECTION) {
            throw new InputException(property.id()
                    + " is not a selection property. To choose by it, define one in a class of your own.");
        }
        Set<String> values = new LinkedHashSet<>(
                choose.getValues() == null ? List.of() : ValueLists.declared(property, choose.getValues()));
        xml.each("selection", choose.getOptionOrChooseOrCase(), OptionElement.class, option -> {
            String value = property.parse(option.getValue()).canonical();
            values.add(value);
            options.computeIfAbsent(property.id(), unused -> new HashMap<>())
                    .put(
                            value,
                            new Series.Option(
                                    value,
                                    xml.translated(option.getName()),
                                    Optional.ofNullable(option.getPicture()),
                                    xml.where(option)));
        });
        if (values.isEmpty()) {
            SimpleType type = property.simpleType();
            values.addAll(
                    type.kind() == SimpleType.Kind.BOOLEAN
                            ? List.of("false", "true")
                            : type.codes().keySet());
        }
        if (values.isEmpty()) {
            throw new InputException(property.id() + " needs its values, as in values=\"a | b\".");
        }
        return List.copyOf(values);
    }

    private Variable variable(String name, List<ChooseElement> own) {
        Stream<String> all = own.stream()
                .flatMap(place -> places.getOrDefault(place, List.of()).stream())
                .distinct();
        boolean merged =
                own.size() > 1 && productClass.property(name).simpleType().isNumber();
        List<String> values = (merged ? all.sorted(Comparator.comparingDouble(Double::parseDouble)) : all).toList();
        Variable plain = new Variable(name, variables.size(), values, OptionalInt.empty());
        Set<Integer> presets = new LinkedHashSet<>();
        xml.each("selection", own, ChooseElement.class, place -> {
            if (place.getDefault() != null) {
                ValueSet preset = named(plain, place.getDefault());
                presets.add(preset.first());
                if (preset.size() > 1 || presets.size() > 1) {
                    throw new InputException(name + " can have only one default in a series.");
                }
            }
        });
        return new Variable(
                name,
                plain.position(),
                values,
                presets.stream().mapToInt(Integer::intValue).findFirst());
    }

    private List<SelectionTree.Proxy> proxies(List<ChooseElement> elements) {
        return elements.stream().filter(places::containsKey).map(this::proxy).toList();
    }

    private SelectionTree.Proxy proxy(ChooseElement choose) {
        Variable variable = variable(choose.getProperty());
        ValueSet values = ValueSet.of(places.getOrDefault(choose, List.of()).stream()
                .mapToInt(value -> variable.numberOf(value).orElseThrow()));
        List<Object> children = choose.getOptionOrChooseOrCase();
        List<SelectionTree.Branch> cases = new ArrayList<>();
        xml.each("selection", children, CaseElement.class, branch -> {
            ValueSet when = named(variable, branch.getValues());
            if (cases.stream().anyMatch(other -> !other.when().and(when).isEmpty())) {
                throw new InputException(
                        "a value of " + variable.name() + " is in two cases, but exactly one case applies.");
            }
            cases.add(new SelectionTree.Branch(when, proxies(branch.getChoose())));
        });
        cases.add(new SelectionTree.Branch(values, proxies(XmlFile.all(children, ChooseElement.class))));
        return new SelectionTree.Proxy(variable, values, cases, xml.where(choose));
    }

    private Property property(ChooseElement choose) {
        return productClass.property(choose.getProperty());
    }
}

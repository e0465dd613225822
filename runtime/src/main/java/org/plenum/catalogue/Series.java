package org.plenum.catalogue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Translated;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.selection.Configuration;
import org.plenum.selection.ProductIndex;
import org.plenum.selection.Variable;
import org.plenum.text.Names;

/** Products of one class that share a selection tree. */
public final class Series {
    private final Definition definition;
    private final List<Property> stateProperties;
    private final Map<String, Variable> variables = new HashMap<>();
    private final Set<String> listedProperties = new HashSet<>();

    /**
     * What a catalogue says about a series.
     *
     * @param layers data for the products that match an index; a later layer wins over an earlier one
     * @param listed the data of each listed index, in the configuration's order; it wins over all layers
     * @param options names and pictures of selection values, by property and value
     */
    public record Definition(
            String id,
            Translated name,
            ProductClass productClass,
            Configuration configuration,
            List<Layer> layers,
            List<Layer> listed,
            Map<String, Map<String, Option>> options,
            Location where) {
        public Definition {
            layers = List.copyOf(layers);
            listed = List.copyOf(listed);
            options = Map.copyOf(options);
        }
    }

    /** Data for the products that match the index. */
    public record Layer(ProductIndex index, ProductData data, Location where) {}

    /**
     * A selection value as it is shown to people.
     *
     * @param picture the name of a file beside the catalogue
     */
    public record Option(String value, Translated name, Optional<String> picture, Location where) {}

    public Series(Definition definition) {
        this.definition = definition;
        this.stateProperties = definition.productClass().properties().stream()
                .filter(property -> property.role().isState())
                .toList();
        definition
                .configuration()
                .tree()
                .variables()
                .forEach(variable -> variables.put(Names.key(variable.name()), variable));
        definition
                .listed()
                .forEach(layer -> listedProperties.addAll(layer.data().values().keySet()));
    }

    public String id() {
        return definition.id();
    }

    public String name(String language) {
        return definition.name().in(language);
    }

    public ProductClass productClass() {
        return definition.productClass();
    }

    public Definition definition() {
        return definition;
    }

    /** Returns how a selection value is shown: as the series says, or else as its property's code is named. */
    public Option option(String property, String value) {
        Option own = definition.options().getOrDefault(property, Map.of()).get(value);
        if (own != null && !own.name().texts().isEmpty()) {
            return own;
        }
        Translated name = productClass().property(property).simpleType().codes().get(value);
        return new Option(
                value,
                name == null || name.texts().isEmpty() ? Translated.of(value) : name,
                own == null ? Optional.empty() : own.picture(),
                own == null ? definition.where() : own.where());
    }

    /** Returns the BSS and controlling properties of its class. */
    public List<Property> stateProperties() {
        return stateProperties;
    }

    List<Variable> variables() {
        return definition.configuration().tree().variables();
    }

    Optional<Variable> variable(String name) {
        return Optional.ofNullable(variables.get(Names.key(name)));
    }

    boolean listsValuesOf(Property property) {
        return listedProperties.contains(property.id());
    }

    boolean gives(Property property) {
        return listsValuesOf(property)
                || definition.layers().stream()
                        .anyMatch(layer -> layer.data().source(property).isPresent());
    }

    /** Returns a class selector, or a selection property that is not in the tree and may have its value as data. */
    Optional<Property> givenInPlaceOfChoice(String name) {
        return productClass()
                .findApplicable(name)
                .filter(property -> property.role() == Role.CLASS_SELECTOR
                        || (property.role() == Role.SELECTION && variable(name).isEmpty()));
    }

    /** Finds a value as a person writes it: in any case, in another unit, or by its name in any language. */
    OptionalInt numberOf(Variable variable, String written) {
        Property property = productClass().property(variable.name());
        OptionalInt exact = variable.numberOf(written);
        if (exact.isPresent()) {
            return exact;
        }
        return IntStream.concat(
                        IntStream.range(0, variable.none())
                                .filter(number ->
                                        isNamed(property, variable.values().get(number), written)),
                        canonical(property, written).map(variable::numberOf).orElse(OptionalInt.empty()).stream())
                .findFirst();
    }

    /** Tells whether a person who writes that means this value. */
    boolean means(Property property, String value, String written) {
        return isNamed(property, value, written)
                || canonical(property, written).filter(value::equals).isPresent();
    }

    private boolean isNamed(Property property, String value, String written) {
        return Names.same(value, written)
                || option(property.id(), value).name().texts().values().stream()
                        .anyMatch(name -> Names.same(name, written));
    }

    /** What one series cannot read may be a value of another, whose property of that name has another type. */
    private static Optional<String> canonical(Property property, String written) {
        try {
            return Optional.of(property.parse(written).canonical());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    @Override
    public String toString() {
        return id();
    }
}

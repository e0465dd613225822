package org.plenum.ifc.libraries;

import static java.util.stream.Collectors.joining;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.plenum.catalogue.Metadata;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Identity;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Terms;
import org.plenum.dictionary.Translated;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.text.Names;
import org.plenum.units.Range;
import org.plenum.units.Unit;

/** Makes the class of a series: a property for each slot of its types, and the mapping that writes them back. */
final class Classes {
    /** The mapping's type for an enumerated value. */
    static final String ENUMERATION = "PEnum_";

    /** The members that the manufacturer's set has in every schema, with their types. */
    private static final Map<String, String> IN_EVERY_SCHEMA = Map.of(
            "Manufacturer",
            "IfcLabel",
            "ModelLabel",
            "IfcLabel",
            "ModelReference",
            "IfcLabel",
            "ArticleNumber",
            "IfcIdentifier",
            "ProductionYear",
            "IfcLabel");

    private final Metadata metadata;
    private final IfcVersion source;

    /** A class, and the property in which each slot's values go. */
    record Made(ProductClass productClass, Map<LibraryType.Slot, Property> properties) {}

    Classes(Metadata metadata, IfcVersion source) {
        this.metadata = metadata;
        this.source = source;
    }

    static boolean isStandard(String set) {
        return set.startsWith("Pset_");
    }

    /** Returns a name as a property's identifier: {@code Max. flow rate} becomes {@code MaxFlowRate}. */
    static String identifier(String name) {
        String plain = Normalizer.normalize(name.replace("ß", "ss"), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "");
        String joined = Stream.of(plain.split("[^\\p{L}\\d_]+", -1))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(joining());
        return !joined.isEmpty() && Character.isLetter(joined.charAt(0)) ? joined : "P" + joined;
    }

    Made of(String id, List<LibraryType> types, String nameProperty) {
        Map<LibraryType.Slot, List<Optional<Value>>> columns = new LinkedHashMap<>();
        types.forEach(type -> type.values()
                .keySet()
                .forEach(slot -> columns.computeIfAbsent(
                        slot,
                        same -> types.stream()
                                .map(each -> Optional.ofNullable(each.values().get(slot)))
                                .toList())));
        Map<String, Property> byKey = new LinkedHashMap<>();
        SimpleType text = new SimpleType(SimpleType.Kind.STRING, Range.unlimited(Unit.NONE), Map.of(), List.of());
        byKey.put(Names.key(nameProperty), property(nameProperty, nameProperty, id, text));
        Map<String, List<Optional<Value>>> held = new HashMap<>();
        Map<LibraryType.Slot, Property> properties = new LinkedHashMap<>();
        columns.forEach((slot, column) -> {
            // Exporters repeat a value in several sets; it is one property if it is the same in every type.
            String plain = identifier(slot.name());
            String qualified = slot.set().isEmpty() ? plain : identifier(slot.set()) + "_" + plain;
            String name = Stream.concat(
                            Stream.of(plain, qualified),
                            Stream.iterate(2, n -> n + 1).map(n -> qualified + "_" + n))
                    .filter(each -> !each.matches("(?i)series|catalogue"))
                    .filter(each -> !byKey.containsKey(Names.key(each)) || column.equals(held.get(Names.key(each))))
                    .findFirst()
                    .orElseThrow();
            held.put(Names.key(name), column);
            properties.put(
                    slot,
                    byKey.computeIfAbsent(Names.key(name), unused -> property(name, slot.name(), id, slot.sample())));
        });
        ElementKind kind = types.get(0).kind();
        List<Optional<String>> systems =
                types.stream().map(LibraryType::system).distinct().toList();
        Mapping mapping = new Mapping(
                kind.targets(),
                systems.size() == 1 ? systems.get(0) : Optional.empty(),
                properties.entrySet().stream()
                        .flatMap(entry -> entries(entry.getKey(), entry.getValue()))
                        .toList());
        Optional<ProductClass> parent = Optional.of(kind.ifcClass())
                .filter(name -> !name.equals(id))
                .map(name -> productClass(name, kind.name(), Optional.empty(), List.of(), Map.of()));
        return new Made(
                productClass(id, kind.name(), parent, List.copyOf(byKey.values()), Map.of("IFC", mapping)), properties);
    }

    /** The standard sets differ between schemas in their names, members and types, so they stay in their own. */
    private Stream<Mapping.Entry> entries(LibraryType.Slot slot, Property property) {
        Optional<String> everywhere = Optional.ofNullable(IN_EVERY_SCHEMA.get(slot.name()))
                .filter(type -> slot.set().equals(TypeReader.MANUFACTURER)
                        && slot.sample() instanceof SimpleType simple
                        && simple.kind() == SimpleType.Kind.STRING);
        boolean travels = !isStandard(slot.set()) || everywhere.isPresent();
        return Stream.of(IfcVersion.values())
                .filter(version -> !slot.type().isEmpty() && (travels || version == source))
                .map(version -> new Mapping.Entry(
                        slot.set(),
                        slot.name(),
                        everywhere.orElseGet(() -> typeIn(version, slot)),
                        Optional.of(property.id()),
                        Optional.empty(),
                        Set.of(version.name())));
    }

    /** Returns the slot's type, or a plainer one where the schema lacks it. */
    private static String typeIn(IfcVersion version, LibraryType.Slot slot) {
        if (slot.type().equals(ENUMERATION)
                || version.schema().findType(slot.type()).isPresent()) {
            return slot.type();
        }
        SimpleType.Kind kind = slot.sample() instanceof SimpleType simple ? simple.kind() : SimpleType.Kind.REAL;
        return Measure.ofType(slot.type())
                .map(Measure::type)
                .orElse(
                        switch (kind) {
                            case STRING, FILE -> "IfcText";
                            case BOOLEAN -> "IfcBoolean";
                            case INTEGER, REAL -> "IfcReal";
                        });
    }

    private ProductClass productClass(
            String id,
            String name,
            Optional<ProductClass> parent,
            List<Property> properties,
            Map<String, Mapping> mappings) {
        return new ProductClass(new ProductClass.Definition(
                id,
                parent,
                properties,
                properties,
                List.of(),
                List.of(),
                Map.of(),
                mappings,
                identity(id),
                terms(name)));
    }

    /** Each single value counts as a selection property, so that a type can be chosen by any. */
    private Property property(String id, String name, String definedIn, DataType type) {
        Role role = type instanceof SimpleType ? Role.SELECTION : Role.STATIC;
        return new Property(id, definedIn, role, type, List.of(), identity(definedIn + "." + id), terms(name));
    }

    private Identity identity(String code) {
        String guid = UUID.nameUUIDFromBytes((metadata.id() + "#" + code).getBytes(StandardCharsets.UTF_8))
                .toString();
        LocalDate date = metadata.date();
        return new Identity(
                metadata.id(), metadata.manufacturer().name(), 1, 1, guid, Optional.empty(), date, date, date);
    }

    private static Terms terms(String name) {
        return new Terms(Translated.of(name), Translated.NONE, List.of(), Map.of());
    }
}

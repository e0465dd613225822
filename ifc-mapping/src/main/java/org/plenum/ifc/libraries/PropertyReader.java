package org.plenum.ifc.libraries;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Value;
import org.plenum.ifc.building.Measure;
import org.plenum.ifc.building.ModelUnits;
import org.plenum.ifc.facility.Assignments;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;
import org.plenum.units.Quantity;
import org.plenum.units.Range;
import org.plenum.units.Unit;

/** Gathers the values of one type, with measures in the units that catalogues use. */
final class PropertyReader {
    /** Converting leaves noise in the last digits, by which a value could not be selected. */
    private static final MathContext DIGITS = new MathContext(12);

    private static final int DEEPEST = 8;
    private static final int MOST_COMPLEX = 1000;
    private static final int LONGEST_LABEL = 255;
    private static final List<Unit> USUAL =
            Stream.of("mm", "deg", "m3/h", "kg/h").map(Unit::of).toList();
    private static final Pattern WITHOUT_UNIT = Pattern.compile(".*(RATIO|COUNT|NUMERIC|PH)MEASURE");

    private final ModelUnits units;
    private final Losses losses;
    private final Map<LibraryType.Slot, Value> values = new LinkedHashMap<>();
    private int complex;

    PropertyReader(ModelUnits units, Losses losses) {
        this.units = units;
        this.losses = losses;
    }

    Map<LibraryType.Slot, Value> values() {
        return values;
    }

    Optional<String> text(String set, String name) {
        return values.entrySet().stream()
                .filter(entry -> entry.getKey().set().equals(set)
                        && entry.getKey().name().equals(name))
                .map(entry -> entry.getValue().canonical())
                .findFirst();
    }

    void addSelection(String name, String value) {
        add(name, new Value.Text(value));
    }

    /** Adds a value that is written back to no property set. */
    void add(String name, Value value) {
        put("", name, "", value);
    }

    void addSetsOf(Entity owner) {
        Stream<Entity> sets = owner.is("IfcTypeObject")
                ? present(owner, "HasPropertySets")
                : owner.referrers("IfcRelDefinesByProperties", "RelatedObjects").stream()
                        .flatMap(relation -> present(relation, "RelatingPropertyDefinition"));
        sets.forEach(set -> losses.attempt("property", set, () -> {
            if (!set.is("IfcPropertySet")) {
                throw set.fault("is not a plain property set");
            }
            // Plenum's own sets are read as its stored form, and its facility data is no technical data.
            if (!set.text("Name").startsWith("Plenum_") && !Assignments.isOurs(set)) {
                addAll(set.text("Name").isBlank() ? "Properties" : set.text("Name"), "", set, 0);
            }
            return set;
        }));
    }

    private Stream<Entity> present(Entity owner, String attribute) {
        List<Entity> found = owner.present(attribute).toList();
        if (found.size() < owner.value(attribute).items().size()) {
            losses.add("property", owner, "has " + attribute + " that are not in the file.");
        }
        return found.stream();
    }

    private void addAll(String set, String prefix, Entity owner, int depth) {
        present(owner, "HasProperties")
                .forEach(property -> losses.attempt("property", property, () -> {
                    String name = prefix + property.text("Name");
                    if (property.is("IfcComplexProperty")) {
                        if (depth == DEEPEST
                                || ++complex > MOST_COMPLEX
                                || property.all("HasProperties").contains(owner)) {
                            throw property.fault("is part of itself, or one of too many complex properties");
                        }
                        addAll(set, name + ".", property, depth + 1);
                    } else if (property.is("IfcPropertySingleValue")) {
                        single(set, name, property, property.value("NominalValue"));
                    } else if (property.is("IfcPropertyBoundedValue")) {
                        bounded(set, name, property);
                    } else if (property.is("IfcPropertyEnumeratedValue") || property.is("IfcPropertyListValue")) {
                        listed(set, name, property);
                    } else {
                        throw property.fault("is a kind of property that Plenum cannot read");
                    }
                    return property;
                }));
    }

    private void single(String set, String name, Entity property, StepValue given) {
        value(property, given).ifPresent(value -> put(set, name, type(set, given, value), value));
    }

    private void bounded(String set, String name, Entity property) {
        Map<String, Value> levels = new LinkedHashMap<>();
        String type = "";
        for (String level : List.of("minimum", "maximum")) {
            StepValue given = property.value(level.equals("minimum") ? "LowerBoundValue" : "UpperBoundValue");
            Optional<Value> value = value(property, given);
            if (value.isPresent()) {
                if (value.get().asQuantity().isEmpty()) {
                    throw property.fault("has a bound that is not a number");
                }
                levels.put(level, value.get());
                type = type(set, given, value.get());
            }
        }
        if (!levels.isEmpty()) {
            put(set, name, type, new Value.Block(levels));
        }
        if (property.has("SetPointValue")) {
            value(property, property.value("SetPointValue")).ifPresent(value -> add(name + ".SetPoint", value));
        }
    }

    /** Several values become one text. */
    private void listed(String set, String name, Entity property) {
        boolean isEnumerated = property.has("EnumerationValues");
        List<Value> items = property.value(isEnumerated ? "EnumerationValues" : "ListValues").items().stream()
                .flatMap(item -> value(property, item).stream())
                .toList();
        if (!items.isEmpty()) {
            String text = items.stream()
                    .map(item -> item.asQuantity().map(Quantity::toString).orElseGet(item::toString))
                    .collect(joining(", "));
            boolean isCode = isEnumerated && items.size() == 1 && text.equals(text.toUpperCase(Locale.ROOT));
            put(
                    set,
                    name,
                    isCode ? Classes.ENUMERATION : Classes.isStandard(set) ? "" : "IFCTEXT",
                    new Value.Text(text));
        }
    }

    private Optional<Value> value(Entity property, StepValue given) {
        if (given instanceof StepValue.Absent) {
            return Optional.empty();
        }
        if (!(given instanceof StepValue.Typed typed)
                || (typed.asNumber().isEmpty() && typed.asText().isEmpty())) {
            throw property.fault("has a value that is no number, text or truth value");
        }
        if (typed.value() instanceof StepValue.Literal literal) {
            return literal.name().equals("U")
                    ? Optional.empty()
                    : Optional.of(new Value.Flag(literal.name().equals("T")));
        }
        if (typed.asNumber().isEmpty()) {
            return typed.asText()
                    .map(String::strip)
                    .filter(text -> !text.isEmpty())
                    .map(Value.Text::new);
        }
        if (hasUnknownUnit(typed.type())) {
            losses.add(
                    "unit",
                    property,
                    "is an " + typed.type() + ", whose unit Plenum does not know. It is kept as a plain number.");
        }
        Quantity quantity = units.quantity(property, typed)
                .map(PropertyReader::usual)
                .orElseGet(() -> new Quantity(typed.asNumber().orElseThrow(), Unit.NONE));
        return Optional.of(new Value.Measure(quantity));
    }

    /** Kelvin stay as they are, since they may be a difference. */
    private static Quantity usual(Quantity given) {
        Unit unit = USUAL.stream()
                .filter(given.unit()::isConvertibleTo)
                .findFirst()
                .or(() -> Measure.ofUnit(given.unit())
                        .filter(measure -> !measure.equals(Measure.TEMPERATURE))
                        .map(Measure::unit))
                .orElse(given.unit().symbol().equals("°F") ? Unit.of("°C") : given.unit());
        return new Quantity(
                BigDecimal.valueOf(given.in(unit).value()).round(DIGITS).doubleValue(), unit);
    }

    private static boolean hasUnknownUnit(String type) {
        return type.endsWith("MEASURE")
                && Measure.ofType(type).isEmpty()
                && !WITHOUT_UNIT.matcher(type).matches();
    }

    private static String type(String set, StepValue given, Value value) {
        String type = ((StepValue.Typed) given).type();
        if (value instanceof Value.Text text) {
            return text.text().length() > LONGEST_LABEL ? "IFCTEXT" : type;
        }
        // Under its own type, the number would be taken to be in the model's unit.
        return hasUnknownUnit(type) ? (Classes.isStandard(set) ? "" : "IFCREAL") : type;
    }

    private void put(String set, String name, String type, Value value) {
        values.putIfAbsent(new LibraryType.Slot(set, name, type, typeOf(value)), value);
    }

    private static DataType typeOf(Value value) {
        if (value instanceof Value.Block levels) {
            return new DataType.Level(
                    (SimpleType) typeOf(levels.members().values().iterator().next()), List.of("minimum", "maximum"));
        }
        SimpleType.Kind kind = value instanceof Value.Text
                ? SimpleType.Kind.STRING
                : value instanceof Value.Flag ? SimpleType.Kind.BOOLEAN : SimpleType.Kind.REAL;
        return new SimpleType(
                kind, Range.unlimited(value.asQuantity().map(Quantity::unit).orElse(Unit.NONE)), Map.of(), List.of());
    }
}

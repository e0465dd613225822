package org.plenum.xml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Translated;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.units.Quantity;
import org.plenum.units.Range;
import org.plenum.units.Unit;
import org.plenum.xml.internal.CodeElement;
import org.plenum.xml.internal.RangeElement;
import org.plenum.xml.internal.TypedElement;

/** Reads the data type of a property or of a named type. */
record TypeReader(XmlFile xml, Function<String, DataType> types, Function<String, ProductClass> classes) {
    DataType read(TypedElement element, List<CodeElement> codes) {
        DataType item = item(element, codes);
        if (element.getLevels() != null) {
            List<String> levels = XmlFile.words(element.getLevels());
            if (!(item instanceof SimpleType number && number.isNumber() && DataType.Level.NAMES.containsAll(levels))) {
                throw new InputException(
                        "levels belong to a number, and are some of " + Names.listed(DataType.Level.NAMES) + ".");
            }
            item = new DataType.Level(number, levels);
        }
        if (element.getCollection() == null) {
            if (element.getLeast() != null || element.getMost() != null) {
                throw new InputException("least and most belong to a collection. Add collection=\"list\".");
            }
            return item;
        }
        if (item instanceof DataType.Many) {
            throw new InputException("a collection cannot hold collections. Make the inner one a member of a block.");
        }
        DataType.Many.Kind kind = XmlFile.constant(DataType.Many.Kind.class, element.getCollection());
        int most = Objects.requireNonNullElse(element.getMost(), Integer.MAX_VALUE);
        if (kind == DataType.Many.Kind.ARRAY && element.getMost() == null) {
            throw new InputException("an array has a fixed length. Give it as most=\"...\", or use a list.");
        }
        int least = Objects.requireNonNullElse(element.getLeast(), kind == DataType.Many.Kind.ARRAY ? most : 0);
        if (least > most) {
            throw new InputException("least is above most.");
        }
        return new DataType.Many(kind, item, least, most);
    }

    /** Returns a function's parameter with the element's unit and limits, within those that it narrows. */
    static Property.Condition narrowed(Property.Condition wider, RangeElement element) {
        Property property = wider.property();
        SimpleType type = property.simpleType();
        if (!type.isNumber()
                && Stream.of(element.getUnit(), element.getMin(), element.getMax())
                        .anyMatch(Objects::nonNull)) {
            throw new InputException(property.id() + " is not a number, so it has no unit or limits.");
        }
        Range range = narrowed(wider.range(), element.getUnit(), element.getMin(), element.getMax());
        if (type.kind() == SimpleType.Kind.INTEGER && !range.unit().equals(type.unit())) {
            throw new InputException(property.id() + " is a whole number, so it is taken in its own unit.");
        }
        return new Property.Condition(property, range);
    }

    private static Range narrowed(Range wider, @Nullable String symbol, @Nullable String min, @Nullable String max) {
        Unit unit = symbol == null ? wider.unit() : convertible(symbol, wider.unit());
        return wider.within(new Range(
                min == null
                        ? Double.NEGATIVE_INFINITY
                        : Quantity.parse(min, unit).value(),
                max == null
                        ? Double.POSITIVE_INFINITY
                        : Quantity.parse(max, unit).value(),
                unit));
    }

    static Unit convertible(String symbol, Unit to) {
        Unit unit = Unit.of(symbol);
        if (!unit.isConvertibleTo(to)) {
            throw new InputException(
                    unit + " cannot be converted to " + (to.equals(Unit.NONE) ? "a plain number" : to) + ".");
        }
        return unit;
    }

    private DataType item(TypedElement element, List<CodeElement> codes) {
        boolean numeric = Stream.of(element.getUnit(), element.getMin(), element.getMax(), element.getOtherUnits())
                .anyMatch(Objects::nonNull);
        DataType base = base(element, numeric);
        if (base instanceof SimpleType simple && (simple.isNumber() || !numeric)) {
            Range range = narrowed(simple.range(), element.getUnit(), element.getMin(), element.getMax());
            List<Unit> others = XmlFile.words(element.getOtherUnits()).stream()
                    .map(symbol -> convertible(symbol, range.unit()))
                    .toList();
            return new SimpleType(
                    simple.kind(),
                    range,
                    codes.isEmpty() ? simple.codes() : codes(simple, codes),
                    others.isEmpty() ? simple.otherUnits() : others);
        }
        if (numeric || !codes.isEmpty()) {
            throw new InputException("only a number has a unit and limits, and only a string or an integer has codes.");
        }
        return base;
    }

    private DataType base(TypedElement element, boolean numeric) {
        if (element.getBlock() != null) {
            if (element.getType() != null) {
                throw new InputException("give either a type or a block.");
            }
            return new DataType.Block(classes.apply(element.getBlock()));
        }
        String name = Objects.requireNonNullElse(element.getType(), numeric ? "real" : "string");
        Unit unit = Unit.of(Objects.requireNonNullElse(element.getUnit(), ""));
        return Stream.of(SimpleType.Kind.values())
                .filter(kind -> Names.same(kind.name(), name))
                .<DataType>map(kind -> new SimpleType(kind, Range.unlimited(unit), Map.of(), List.of()))
                .findFirst()
                .orElseGet(() -> types.apply(name));
    }

    private Map<String, Translated> codes(SimpleType type, List<CodeElement> elements) {
        if (type.kind() != SimpleType.Kind.STRING && type.kind() != SimpleType.Kind.INTEGER) {
            throw new InputException("only a string or an integer has codes.");
        }
        Map<String, Translated> codes = new LinkedHashMap<>();
        xml.each("code", elements, CodeElement.class, code -> {
            if (codes.put(type.parse(code.getValue()).canonical(), xml.translated(code.getName())) != null) {
                throw new InputException("the code '" + code.getValue() + "' comes twice.");
            }
        });
        return codes;
    }
}

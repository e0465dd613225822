package org.plenum.xml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Value;
import org.plenum.formula.PropertyPath;
import org.plenum.problem.InputException;
import org.plenum.text.Names;
import org.plenum.xml.internal.BlockElement;

/** Reads the values that a catalogue gives: single ones, collections, levels and blocks. */
record ValueReader(XmlFile xml) {
    /** Reads an attribute or a cell: one value, or the items of a collection separated by bars. */
    static Value plain(String name, DataType type, String text) {
        try {
            if (type instanceof SimpleType simple) {
                return simple.parse(text);
            }
            if (type instanceof DataType.Many many && many.item() instanceof SimpleType item) {
                return many.of(
                        text.isBlank()
                                ? List.of()
                                : ValueLists.items(text).stream()
                                        .map(item::parse)
                                        .toList());
            }
        } catch (InputException e) {
            throw new InputException(name + ": " + e.problem());
        }
        throw new InputException(name + " has members. Give them in <block property=\"" + name + "\" .../>.");
    }

    /** Groups blocks by their property: several are the instances of a multi-valued one. */
    static Map<String, List<BlockElement>> byProperty(List<BlockElement> blocks) {
        return blocks.stream()
                .collect(Collectors.groupingBy(
                        block -> Names.key(block.getProperty()), LinkedHashMap::new, Collectors.toList()));
    }

    Value instances(String name, DataType type, List<BlockElement> blocks) {
        if (type instanceof DataType.Many many) {
            List<Value> items = blocks.stream()
                    .map(block -> instance(name, many.item(), block))
                    .toList();
            try {
                return many.of(items);
            } catch (InputException e) {
                throw new InputException(xml.where(blocks.get(0)), name + " " + e.problem());
            }
        }
        if (blocks.size() > 1) {
            throw new InputException(xml.where(blocks.get(1)), name + " is not multi-valued, so it takes one block.");
        }
        return instance(name, type, blocks.get(0));
    }

    private Value instance(String name, DataType type, BlockElement block) {
        Map<String, DataType> types = type.memberTypes();
        Map<String, Value> given = new HashMap<>();
        try {
            if (type instanceof SimpleType) {
                throw new InputException(name + " is not a block. Give it as <values " + name + "=\"...\"/>.");
            }
            BiConsumer<String, Value> give = (member, value) -> {
                if (given.put(Names.key(member), value) != null) {
                    throw new InputException(name + "." + member + " has a value here already.");
                }
            };
            XmlFile.named(block.getOtherAttributes())
                    .forEach((member, text) ->
                            give.accept(member, plain(name + "." + member, memberType(name, type, member), text)));
            for (List<BlockElement> inner : byProperty(block.getBlock()).values()) {
                String member = inner.get(0).getProperty();
                give.accept(member, instances(name + "." + member, memberType(name, type, member), inner));
            }
            Map<String, Value> members = new LinkedHashMap<>();
            types.keySet()
                    .forEach(member -> Optional.ofNullable(given.get(Names.key(member)))
                            .ifPresent(value -> members.put(member, value)));
            if (type instanceof DataType.Level) {
                requireOrdered(name, members);
            }
            return new Value.Block(members);
        } catch (InputException e) {
            throw e.at(xml.where(block));
        }
    }

    private static DataType memberType(String name, DataType type, String member) {
        DataType found = PropertyPath.follow(type, List.of(name, member));
        if (type instanceof DataType.Block block) {
            Role role = block.members().property(member).role();
            if (role == Role.BSS || role == Role.DYNAMIC) {
                throw new InputException(name + "." + member + " is a " + Names.key(role.name())
                        + " property, to which a block gives no value.");
            }
        }
        return found;
    }

    private static void requireOrdered(String name, Map<String, Value> levels) {
        Map<String, Double> numbers = new HashMap<>();
        levels.forEach((level, value) ->
                numbers.put(level, value.asQuantity().orElseThrow().value()));
        double min = numbers.getOrDefault("minimum", Double.NEGATIVE_INFINITY);
        double max = numbers.getOrDefault("maximum", Double.POSITIVE_INFINITY);
        if (numbers.values().stream().anyMatch(number -> number < min || number > max)) {
            throw new InputException("a level of " + name + " is below its minimum or above its maximum.");
        }
    }
}

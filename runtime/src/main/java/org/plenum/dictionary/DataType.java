package org.plenum.dictionary;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plenum.problem.InputException;

/** The values that a property can take. A named type is resolved to one of these when its dictionary is read. */
public sealed interface DataType permits SimpleType, DataType.Level, DataType.Block, DataType.Many {

    /** Some of a minimum, a nominal, a typical and a maximum value of one number. */
    record Level(SimpleType number, List<String> levels) implements DataType {
        /** The levels that there are. */
        public static final List<String> NAMES = List.of("minimum", "nominal", "typical", "maximum");

        public Level {
            levels = List.copyOf(levels);
        }
    }

    /** An instance of a class: a block of that class's properties. */
    record Block(ProductClass members) implements DataType {}

    /** Several values of one type. */
    record Many(Kind kind, DataType item, int least, int most) implements DataType {

        /** Whether order counts, and whether a value may come twice. */
        public enum Kind {
            ARRAY,
            LIST,
            SET,
            BAG
        }

        /** Returns the items as one value, or refuses them if they break this type's limits. */
        public Value.Many of(List<Value> items) {
            if (items.size() < least || items.size() > most) {
                String allowed = least == most
                        ? "exactly " + least
                        : items.size() < least ? "at least " + least : "at most " + most;
                throw new InputException("takes " + allowed + " values, not " + items.size() + ".");
            }
            if (kind == Kind.SET && Set.copyOf(items).size() < items.size()) {
                throw new InputException("is a set, so no value may come twice.");
            }
            return new Value.Many(items);
        }
    }

    /** Returns the types of a block's or a level's members by name; any other type has none. */
    default Map<String, DataType> memberTypes() {
        Map<String, DataType> types = new LinkedHashMap<>();
        if (this instanceof Level level) {
            level.levels().forEach(name -> types.put(name, level.number()));
        } else if (this instanceof Block block) {
            block.members().properties().forEach(property -> types.put(property.id(), property.type()));
        }
        return types;
    }
}

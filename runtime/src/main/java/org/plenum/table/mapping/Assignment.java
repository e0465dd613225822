package org.plenum.table.mapping;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.dictionary.DataType;
import org.plenum.dictionary.ProductClass;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.SimpleType;
import org.plenum.dictionary.Value;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.table.Row;
import org.plenum.text.Names;
import org.plenum.text.Numbers;

/**
 * A {@code select} or a {@code static}: gives a property the values of a column.
 *
 * @param path the property, with the member if it is a level or a block
 */
record Assignment(String path, SimpleType type, Field field, Node node) {

    static Assignment of(Node node, ProductClass productClass, Columns columns, List<String> blanks) {
        Field field = Field.of(columns.named(node, "column"), node, blanks);
        return node.reading(() -> {
            String[] names = node.required("property").split("\\.", 2);
            Property property = productClass.property(names[0]);
            boolean selects = node.name().equals("select");
            if (selects ? property.role() != Role.SELECTION : !isGiven(property.role())) {
                throw new InputException(
                        property.id() + " is a " + Names.key(property.role().name())
                                + " property, so it cannot stand in a <" + node.name() + ">."
                                + (selects ? " A class of your own can define it with role=\"selection\"." : ""));
            }
            Assignment assignment = names.length == 1
                    ? new Assignment(property.id(), property.simpleType(), field, node)
                    : member(property, names[1], field, node);
            if (assignment.type.isNumber()) {
                field.requireFit(assignment.type.unit(), node);
            }
            return assignment;
        });
    }

    private static boolean isGiven(Role role) {
        return role == Role.STATIC || role == Role.CONTROLLING || role == Role.SELECTION;
    }

    private static Assignment member(Property property, String member, Field field, Node node) {
        Map<String, DataType> members = property.type().memberTypes();
        if (Names.find(members, member).orElse(null) instanceof SimpleType type) {
            return new Assignment(property.id() + "." + member, type, field, node);
        }
        throw new InputException(property.id() + " has no member '" + member + "' that takes a single value. It has "
                + Candidates.near(member, members.keySet()) + ".");
    }

    /** Returns the value as a selection knows it. */
    String choice(Row row) {
        return written(row)
                .or(() -> node.optional("otherwise"))
                .map(text -> value(text, row).canonical())
                .orElseThrow(() -> field.refusal(row, "the cell is empty, but it selects the product."));
    }

    /** Returns the value as the catalogue will give it: a number keeps the table's unit, so that it can be compared. */
    Optional<String> given(Row row) {
        Optional<String> written = written(row);
        written.ifPresent(text -> value(text, row));
        return written;
    }

    private Optional<String> written(Row row) {
        if (!type.isNumber()) {
            return field.text(row);
        }
        return field.quantity(row, type.unit())
                .map(quantity ->
                        quantity.unit().equals(type.unit()) ? Numbers.exact(quantity.value()) : quantity.toString());
    }

    private Value value(String text, Row row) {
        try {
            return type.parse(text);
        } catch (InputException e) {
            throw field.refusal(row, e.problem());
        }
    }
}

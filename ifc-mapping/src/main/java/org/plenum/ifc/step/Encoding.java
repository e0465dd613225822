package org.plenum.ifc.step;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Supplier;
import org.plenum.ifc.schema.ValueType;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;

/** Turns Java's values into those of a record, as the schema's type asks. */
final class Encoding {
    private static final int LONGEST_STRING = 32_000;
    private static final int QUOTED = 40;

    private Encoding() {}

    static StepValue of(Object value, ValueType type, Supplier<String> what) {
        if (value instanceof StepValue ready) {
            return ready;
        } else if (value instanceof Entity entity) {
            return new StepValue.Reference(entity.id());
        } else if (value instanceof Collection<?> items) {
            List<StepValue> encoded = new ArrayList<>(items.size());
            items.forEach(item -> encoded.add(of(item, type, what)));
            return new StepValue.Aggregate(encoded);
        } else if (value instanceof Boolean flag && type.kind() == ValueType.Kind.LOGICAL) {
            return new StepValue.Literal(flag ? "T" : "F");
        } else if (value instanceof Number number && type.kind() == ValueType.Kind.INTEGER) {
            return new StepValue.Whole(Math.round(finite(number, what)));
        } else if (value instanceof Number number && type.kind() == ValueType.Kind.REAL) {
            return new StepValue.Real(finite(number, what));
        } else if (value instanceof String text && type.kind() == ValueType.Kind.ENUMERATION) {
            return literal(text, type, what);
        } else if (value instanceof String text && type.kind() == ValueType.Kind.STRING) {
            return string(text, type, what);
        }
        throw new InputException(what.get() + " cannot hold the value " + value + ".");
    }

    private static double finite(Number number, Supplier<String> what) {
        if (!Double.isFinite(number.doubleValue())) {
            throw new InputException(what.get() + " would be " + number + ", which IFC cannot hold.");
        }
        return number.doubleValue();
    }

    private static StepValue literal(String name, ValueType type, Supplier<String> what) {
        if (!type.literals().contains(name)) {
            throw new InputException(
                    what.get() + " cannot be " + name + ". It can be " + Candidates.near(name, type.literals()) + ".");
        }
        return new StepValue.Literal(name);
    }

    private static StepValue string(String text, ValueType type, Supplier<String> what) {
        StepValue.Text encoded = StepValue.Text.of(text);
        boolean tooWide = text.codePointCount(0, text.length()) > type.width();
        if (tooWide || encoded.encoded().length() > LONGEST_STRING) {
            throw new InputException("'" + text.substring(0, Math.min(text.length(), QUOTED)) + "...' is too long for "
                    + what.get() + ", which takes "
                    + (tooWide ? type.width() + " characters." : LONGEST_STRING + " bytes."));
        }
        return encoded;
    }
}

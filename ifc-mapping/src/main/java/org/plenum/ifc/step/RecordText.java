package org.plenum.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.plenum.ifc.schema.EntityType;

/** Writes a record as text, the same in every locale. */
final class RecordText {
    private RecordText() {}

    /** Returns a record's number and keyword. */
    static byte[] start(int id, EntityType type) {
        return ("#" + id + "=" + type.keyword()).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Returns the rest of a record. */
    static byte[] parameters(List<StepValue> values) {
        StringBuilder text = new StringBuilder(128);
        appendAll(text, values);
        return text.append(';').toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void appendAll(StringBuilder text, List<StepValue> values) {
        text.append('(');
        for (int i = 0; i < values.size(); i++) {
            append(text.append(i == 0 ? "" : ","), values.get(i));
        }
        text.append(')');
    }

    private static void append(StringBuilder text, StepValue value) {
        if (value instanceof StepValue.Reference reference) {
            text.append('#').append(reference.id());
        } else if (value instanceof StepValue.Real real) {
            text.append(real(real.value()));
        } else if (value instanceof StepValue.Whole whole) {
            text.append(whole.value());
        } else if (value instanceof StepValue.Text string) {
            text.append('\'').append(string.encoded()).append('\'');
        } else if (value instanceof StepValue.Literal literal) {
            text.append('.').append(literal.name()).append('.');
        } else if (value instanceof StepValue.Binary binary) {
            text.append('"').append(binary.digits()).append('"');
        } else if (value instanceof StepValue.Typed typed) {
            appendAll(text.append(typed.type()), List.of(typed.value()));
        } else if (value instanceof StepValue.Aggregate aggregate) {
            appendAll(text, aggregate.items());
        } else {
            text.append(value == StepValue.Absent.UNSET ? '$' : '*');
        }
    }

    private static String real(double value) {
        if (value == (int) value && Math.abs(value) < 1e7) {
            return (int) value + ".";
        }
        String digits = Double.toString(value + 0.0);
        return digits.endsWith(".0") ? digits.substring(0, digits.length() - 1) : digits;
    }
}

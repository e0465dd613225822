package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Evaluates a formula of a case file or of the manual, and compares it with a result as those write it. */
final class Examples {
    static final ProductValues PRODUCT = new MappedValues(Map.of(
            "ProductTechnicalProperty.diameter",
            0.2,
            "Type",
            "22",
            "Colour",
            "white",
            "Length",
            1600L,
            "Insulated",
            true,
            "Layers.1.Thickness",
            20.0,
            "Layers.2.Thickness",
            30.5));

    private Examples() {}

    static Script script(String text) {
        return Script.compile(new ScriptSource(text, "script", 1));
    }

    static Object evaluate(String formula, Optional<Script> library) {
        ScriptSource source = new ScriptSource(formula, "formula", 1);
        return library.map(script -> Formula.compile(source, name -> Optional.empty(), script))
                .orElseGet(() -> Formula.compile(source, name -> Optional.empty()))
                .evaluate(List.of(), PRODUCT);
    }

    /** A result is a value, or the start of an error's message after "line N: ", "formula: " or "error: ". */
    static void check(String formula, Optional<Script> library, String expected) {
        Matcher error = Pattern.compile("(line (\\d+)|formula|error): (.*)").matcher(expected);
        if (error.matches()) {
            InputException refusal = catchThrowableOfType(InputException.class, () -> evaluate(formula, library));
            assertThat(refusal).as(formula).isNotNull();
            assertThat(refusal.problem()).as(formula).startsWith(error.group(3));
            if (!error.group(1).equals("error")) {
                assertThat(refusal.where())
                        .as(formula)
                        .contains(
                                error.group(2) == null
                                        ? Location.of("formula", 1)
                                        : Location.of("script", Integer.parseInt(error.group(2))));
            }
            return;
        }
        Object actual = evaluate(formula, library);
        if (expected.startsWith("'")) {
            assertThat(actual).as(formula).isEqualTo(expected.substring(1, expected.length() - 1));
        } else if (expected.contains(".")) {
            assertThat((Double) actual).as(formula).isCloseTo(Double.parseDouble(expected), within(1e-12));
        } else {
            assertThat(actual)
                    .as(formula)
                    .isEqualTo(
                            expected.matches("true|false")
                                    ? (Object) Boolean.valueOf(expected)
                                    : (Object) Long.valueOf(expected));
        }
    }
}

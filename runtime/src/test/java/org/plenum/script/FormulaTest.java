package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.plenum.script.ProductValues.NONE;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plenum.problem.InputException;

class FormulaTest {
    private static final Function<String, Optional<ScriptType>> NAMES = name -> Optional.ofNullable(Map.of(
                    "length", ScriptType.INTEGER,
                    "layers.2.thickness", ScriptType.REAL,
                    "function", ScriptType.STRING)
            .get(name.toLowerCase(Locale.ROOT)));

    private static final Script LIBRARY = Examples.script("""
            real function Inverse (real x IN)
              Inverse = 1/x
            end function
            real function Outer (); Outer = Inner(); end
            real function Inner (); Inner = GET_REAL_VALUE('Length') + Outer(); end
            Integer Function Bump(n); Integer n; n=n+1; Bump=n; End
            """);

    private static Formula formula(String text) {
        return Formula.compile(new ScriptSource(text, "catalogue.xml", 10), NAMES, LIBRARY);
    }

    @Test
    void takesEachVariableOnceInTheOrderOfItsFirstUse() {
        Formula formula = formula("MERGE(Layers.2.Thickness, Length,\n length.LT.9.AND.Function(1:1).EQ.'a') * LENGTH");
        assertThat(formula.variables()).containsExactly("Layers.2.Thickness", "Length", "Function");
        assertThat(formula.type()).isEqualTo(ScriptType.REAL);
        assertThat(formula.evaluate(List.of(2.5, 4L, "ab"), NONE)).isEqualTo(10.0);
        assertThat(formula.evaluate(List.of(2.5, 4L, "b"), NONE)).isEqualTo(16.0);
    }

    @Test
    void givesLiteralsAndBareVariablesInTheirOwnType() {
        assertThat(formula(" -12 ").evaluate(List.of(), NONE)).isEqualTo(-12L);
        assertThat(formula("+1.5").evaluate(List.of(), NONE)).isEqualTo(1.5);
        assertThat(formula("Layers.2.Thickness").evaluate(List.of(3L), NONE)).isEqualTo(3.0);
    }

    @Test
    void placesAFailureInTheFormulaOrInTheLibrary() {
        Formula formula = formula("Inverse(Length)\n / (Length - 1)");
        assertThatThrownBy(() -> formula.evaluate(List.of(0L), NONE)).hasMessage("script:2: division by zero.");
        assertThatThrownBy(() -> formula.evaluate(List.of(1L), NONE)).hasMessage("catalogue.xml:11: division by zero.");
        assertThatThrownBy(() -> formula.evaluate(List.of("x"), NONE))
                .hasMessage("catalogue.xml:10: Length: 'x' is not a number.");
    }

    @Test
    void placesTheCallersRefusalOfAName() {
        ScriptSource source = new ScriptSource("1 +\nWidth", "catalogue.xml", 10);
        assertThatThrownBy(() -> Formula.compile(source, name -> {
                    throw new InputException("no property " + name + ".");
                }))
                .hasMessage("catalogue.xml:11: no property Width.");
    }

    @Test
    void readsValuesOnlyIfAFunctionThatItReachesDoes() {
        assertThat(formula("Inverse(Length)").readsValues()).isFalse();
        assertThat(formula("Outer()").readsValues()).isTrue();
        assertThat(formula("GET_COUNT('Layers')").readsValues()).isTrue();
    }

    @Test
    void noFunctionChangesAFormulasVariable() {
        assertThat(formula("Bump(Length) * 100 + Length").evaluate(List.of(4L), NONE))
                .isEqualTo(504L);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-0", "015", "-7", "123.", "-0.0", "5.098039E-02", "1.e3", "999999999999999"})
    void aPlainNumberIsWhatTheParserMakesOfIt(String number) {
        Formula plain = Formula.compile(new ScriptSource(number, "f", 1), name -> Optional.empty());
        Formula parsed = Formula.compile(new ScriptSource("(" + number + ")", "f", 1), name -> Optional.empty());

        assertThat(plain.type()).isEqualTo(parsed.type());
        assertThat(plain.evaluate(List.of(), ProductValues.NONE))
                .isEqualTo(parsed.evaluate(List.of(), ProductValues.NONE));
    }
}

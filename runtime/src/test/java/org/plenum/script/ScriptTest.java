package org.plenum.script;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ScriptTest {
    static final String FACE_VELOCITY = """
            real function FaceVelocity (REAL flow IN);   // m3/h in, m/s out
            real d, area;
            d = GET_REAL_VALUE ('ProductTechnicalProperty', 'diameter')
              // a statement ends at a semicolon or at the end of its line
            area = 3.14159265*d*d/4.;
            FaceVelocity = flow/area/3600.;
            end function FaceVelocity;
            """;

    static Script compile(String text) {
        return Script.compile(new ScriptSource(text, "test", 1));
    }

    @Test
    void runsAFunctionInTheStandardsForm() {
        ProductValues duct = new MappedValues(Map.of("ProductTechnicalProperty.diameter", 0.2));
        Object velocity = compile(FACE_VELOCITY)
                .call("facevelocity", List.of(450.0), duct)
                .value();
        // 450 m3/h through 0.0314159 m2
        assertThat((Double) velocity).isCloseTo(3.978874, within(1e-6));
    }

    @Test
    void givesFortransParametersBack() {
        Script script = compile("""
                Logical Function GEOMETRIE(BL,BT)
                Real BL,BT
                BL=BT*2
                GEOMETRIE=.True.
                End Function GEOMETRIE
                """);
        assertThat(script.call("GEOMETRIE", List.of(0.0, 4L), ProductValues.NONE))
                .isEqualTo(new Script.Result(true, List.of(8.0, 4.0)));
    }

    @Test
    void evaluatesAFormulaWithALibrary() {
        Script library = compile("integer function Twice(integer n)\nTwice = 2*n\nend");
        Formula formula = Formula.compile(
                new ScriptSource("'T' + PAD_LEFT(MERGE(Twice(Layers.2.Size), 1, Layers.2.Size.LT.9), 3, '0')", "f", 1),
                name -> Optional.of(ScriptType.INTEGER),
                library);
        assertThat(formula.variables()).containsExactly("Layers.2.Size");
        assertThat(formula.evaluate(List.of(7L), ProductValues.NONE)).isEqualTo("T014");
    }
}

package org.plenum.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.plenum.Sketch;

/** Parametric shapes and ports (ISO 16757-1, 3.5 and 7.2). A catalogue gives millimetres, and the API metres. */
class GeometryTemplateTest {
    private static final String TANKS = """
            <class id='Tank'><property id='Height' role='selection' unit='mm'/></class>
            <series id='T' class='Tank'>
              <selection><choose property='Height' values='800 | 1600'/></selection>
              <geometry>
                <cylinder diameter='Height / 2' length='Height'/>
                <box if='Height > 1000' z='-50' dx='300' dy='200' dz='50'/>
                <port name='Top' function='supply' flow='out' form='threaded' size='Height / 32' z='Height' direction='-y'/>
              </geometry>
            </series>
            """;

    @TempDir
    Path folder;

    @Test
    void oneTemplateGivesEachProductItsOwnShapes() {
        assertThat(tank("800").shapes())
                .extracting(shape -> shape.solid().bounds())
                .containsExactly(new Bounds(new Vector(-0.2, -0.2, 0), new Vector(0.2, 0.2, 0.8)));
        assertThat(tank("1600").shapes())
                .extracting(shape -> shape.solid().bounds())
                .containsExactlyInAnyOrder(
                        new Bounds(new Vector(-0.4, -0.4, 0), new Vector(0.4, 0.4, 1.6)),
                        new Bounds(new Vector(0, 0, -0.05), new Vector(0.3, 0.2, 0)));
    }

    @Test
    void aPortHasItsFunctionPlaceDirectionFormAndSize() {
        assertThat(tank("1600").ports()).singleElement().satisfies(port -> {
            assertThat(port.function()).isEqualTo("supply");
            assertThat(port.frame().origin()).isEqualTo(new Vector(0, 0, 1.6));
            assertThat(port.frame().zAxis().y()).isEqualTo(-1);
            assertThat(port.form()).contains("threaded");
            assertThat(port.size()).hasValue(0.05);
        });
    }

    private Geometry tank(String height) {
        return Sketch.read(folder, TANKS)
                .select()
                .with("Height", height)
                .product()
                .geometry()
                .orElseThrow();
    }
}

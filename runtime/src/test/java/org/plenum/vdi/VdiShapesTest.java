package org.plenum.vdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Vector;

class VdiShapesTest {
    /** A square of 10 mm at x = 20 to 30 with a half circle on its top. Two segments are written backwards. */
    private static final String PROFILE = """
            970.02;11;D;STRE;0;0;0;1;0;0;0;1;0;12;30;0;20;0;
            970.02;12;D;STRE;0;0;0;1;0;0;0;1;0;13;30;0;30;10;
            970.02;13;D;BOGN;0;0;0;1;0;0;0;1;0;14;30;10;20;10;5;25;10;
            970.02;14;D;STRE;0;0;0;1;0;0;0;1;0;11;20;0;20;10;
            970.02;21;H;EBEN;4;0;0;1;0;0;0;1;0;
            970.02;22;D;QUAD;0;0;0;1;0;0;0;1;0;1;2;3;
            """;

    @TempDir
    private Path folder;

    /** Volumes in mm3 are worked from the usual formulas, and the bounds are in the file's own axes. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            QUAD|10;20;30|6000|0 0 0 10 20 30
            QUAD|10;-20;15+15|6000|0 -20 0 10 0 30
            QUAD|10;20;30;;;;;;;;;21|2400|0 0 0 4 20 30
            ZYLI|10;5|785.4|0 -5 -5 10 5 5
            KEGL|12;5;2|490.1|0 -5 -5 12 5 5
            KEGL|12;0;5|314.2|0 -5 -5 12 5 5
            RURO|1;10;5|282.7|0 -5 -5 10 5 5
            VKNT|2;10;4|400|0 -7.07 -7.07 2 7.07 7.07
            REKA|1;10;20;30|960|0 0 0 10 20 30
            OVKA|1;10;20;30|796.9|0 0 0 10 20 30
            TOBO|90;15;5|1850.6|0 -5 -5 20 15 5
            RURB|1;90;15;5;5|666.2|0 -5 -5 20 15 5
            TRAN|0;0;1;10;11|1392.7|20 0 0 30 15 10
            TRAN|3;0;-4;10;13|1114.2|20 0 -8 36 15 0
            ROTA|0;1;0;0;0;0;90;11|5469.1|0 0 -30 30 15 0
            ROTA|0;-1;0;40;0;0;90;11|3281.5|20 0 -20 40 15 0
            WIED|3;0;10;0;1;0;0;0;1;0;;22|18|0 0 0 1 22 3
            """)
    void aPrimitiveHasItsVolumeAndPlace(String code, String parameters, double volume, String bounds) {
        String boilers = VdiFiles.text("boilers");
        VdiFiles files = new VdiFiles(folder);
        Geometry geometry = files.read(boilers.substring(0, boilers.indexOf("970;1;"))
                        + "970;2;\n970.02;1;G;RFER;0;0;0;1;0;0;0;1;0;;;;1;\n970;1;\n" + "970.02;1;G;" + code
                        + ";0;0;0;1;0;0;0;1;0;" + parameters + ";\n" + PROFILE)
                .article("F25")
                .geometry()
                .orElseThrow();
        assertThat(files.warnings()).isEmpty();
        assertThat(geometry.shapes().stream()
                        .mapToDouble(shape -> shape.solid().mesh().volume() * 1e9)
                        .sum())
                .isCloseTo(volume, withinPercentage(0.7));
        Vector low = geometry.bounds().min().times(1000);
        Vector high = geometry.bounds().max().times(1000);
        assertThat(new double[] {-high.x(), -high.y(), low.z(), -low.x(), -low.y(), high.z()})
                .containsExactly(
                        Stream.of(bounds.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                        within(0.02));
    }
}

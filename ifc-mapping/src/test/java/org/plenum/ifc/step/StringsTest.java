package org.plenum.ifc.step;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StringsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            it''s                        | it's
            ''''                         | ''
            a\\\\b                       | a\\b
            \\\\X2\\\\00E4               | \\X2\\00E4
            "K\\S\\|che"                 | Küche
            \\S\\'1                      | §1
            \\X2\\00E4\\X0\\\\S\\'       | ä§
            \\PE\\\\S\\P                 | а
            \\X\\E4                      | ä
            \\X2\\00E400F6\\X0\\         | äö
            \\X2\\D83DDE00\\X0\\         | 😀
            \\X4\\0001F600\\X0\\         | 😀
            \\X\\5CX\\X\\5CE4            | \\X\\E4
            C:\\Users\\x\\               | C:\\Users\\x\\
            a;b)/*c                      | a;b)/*c
            """)
    void decodes(String encoded, String text) {
        assertThat(readBack(encoded)).isEqualTo(text);
    }

    @Test
    void takesRawBytesAsUtf8OrElseAsLatin1() {
        assertThat(readBack("K\u00C3\u00BCche")).isEqualTo("Küche");
        assertThat(readBack("K\u00FCche")).isEqualTo("Küche");
    }

    @Test
    void dropsLineBreaksOfWrappedFiles() {
        assertThat(readBack("Kit\r\nchen")).isEqualTo("Kitchen");
    }

    @Property(seed = "1", tries = 300)
    void anyTextComesBackFromAscii(@ForAll @StringLength(max = 40) String text) {
        assertThat(Strings.encode(text + "😀")).matches("[ -~]*");
        assertThat(readBack(Strings.encode(text + "😀"))).isEqualTo(text + "😀");
    }

    @Property(seed = "2", tries = 500)
    void textThatLooksEncodedComesBack(
            @ForAll @Chars({'\\', '\'', 'S', 'X', '2', '0', 'P', 'A', 'ä'}) @StringLength(max = 12) String text) {
        assertThat(readBack(Strings.encode(text))).isEqualTo(text);
    }

    private static String readBack(String encoded) {
        try (StepFile file = StepFiles.of("IFC4", "#1=IFCMATERIAL('" + encoded + "',$,$);")) {
            return file.find(1).orElseThrow().text("Name");
        }
    }
}

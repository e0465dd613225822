package org.plenum.vdi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plenum.Catalogues;
import org.plenum.catalogue.Product;
import org.plenum.geometry.Detail;

class VdiFaultsTest {
    private static final String BOILERS = VdiFiles.text("boilers");

    @TempDir
    private Path folder;

    /** Each case gives a text, what replaces it, and the warning at that line. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            740;x|555;1;new;|Plenum knows no record 555
            740;x|Fortsetzung|this line is no record
            740;x|810;1;X;|stands under no 800
            740;x|700;10;again;|has its index already
            ;20260301;www|;März;www|'März' is no date
            ;14.5;40|;14.5;-40|field 7 gives no Mass
            ;14.5;40|;viel;40|'viel' is not a number
            F15;;9520000000011;;|F15;;auf Anfrage;;|the article F15 has no GTIN
            760.01;1;501;1|760.01;1;599;1|no record 900 for '599'
            760.01;1;501;1|760.01;1;501;1.5|no whole quantity
            720;2;2;|720;2;9;|no record 970 for '9'
            A;;2;|A;;8;|no record 960 for '8'
            ???0000200001|???0000300001|no record 710.01 for '3'
            00020???;Flamme 25|00030???;Flamme 25|no record 700 for '30'
            800;3;002|800;3;x02|is no TGA number
            Real BL,BT,BH;the|Real BL,,BH;the|the function GEOMETRIE is left out
            G;ZYLI;100|G;DREI;100|no primitive 'DREI'
            G;ZYLI;100|X;ZYLI;100|no role 'X'
            ;50;10;|;50;-10;|a size must be above zero
            ;50;10;|;50;1+;|a part of the geometry is left out
            ;50;10;|;50;BX;|GEOMETRIE does not set BX
            ;;;;1;2;|;;;;1;7;|no record 970.03 for '7'
            ;;;;1;2;|;;;;4;2;|no record 970.04 for '4'
            500;1;0;0;0;1;0;;;;1;|500;1;0;0;0;1;0;;;;2;|in a cycle
            -50;-50;0;0;-1;|-50;-50;0;0;0;|is not a direction
            """)
    void aFaultCostsOnlyWhatItTouches(String old, String edited, String warning) {
        String marked = BOILERS.replace("700;20;", "740;x\n700;20;");
        int at = marked.indexOf(old);
        String text = marked.substring(0, at) + edited + marked.substring(at + old.length());
        VdiFiles files = new VdiFiles(folder);
        List<Product> products = files.read(text).select().products(9);
        products.forEach(product -> Stream.of(Detail.values()).forEach(product::geometry));

        // A function that fails as it runs is named at its own line.
        String line = warning.contains("BX") ? "" : VdiFiles.lineOf(old, marked) + ": ";
        assertThat(files.warnings())
                .anySatisfy(given -> assertThat(given).startsWith(line).contains(warning));
        assertThat(products)
                .hasSize(4)
                .allSatisfy(product -> assertThat(product.articles()).isNotEmpty());
        assertThat(products.get(0)
                        .geometry()
                        .orElseThrow()
                        .shapes()
                        .get(0)
                        .solid()
                        .mesh()
                        .volume())
                .isCloseTo(0.084, within(1e-9));
        files.imported(files.write(text));
    }

    @Test
    void aSolidThatCannotBeMadeDoesNotLeaveItsHoleInItsPlace() {
        for (String size : List.of("0", "(")) {
            VdiFiles files = new VdiFiles(folder);
            String text = BOILERS.replace("400;300;700;;;;;;;;1;2;", size + ";300;700;;;;;;;;1;2;");
            Product product = files.read(text).article("F25");
            assertThat(product.geometry(Detail.FINE)).isEqualTo(product.geometry(Detail.MEDIUM));
            assertThat(files.warnings())
                    .singleElement()
                    .asString()
                    .startsWith(VdiFiles.lineOf("970.03;1;", text) + ": ");
        }
    }

    @Test
    void manyFaultsOfOneKindAreCounted() {
        VdiFiles files = new VdiFiles(folder);
        Path file = files.write(BOILERS + "555;1;\n".repeat(100));
        files.read(file);
        assertThat(files.warnings()).hasSize(5).last().asString().endsWith("Not listed: 95 more of this kind.");
        assertThat(Catalogues.validate(file))
                .filteredOn(finding -> finding.rule().equals("record"))
                .hasSize(20)
                .last()
                .asString()
                .contains("80 more");
    }

    @Test
    void noDamageToAFieldOrALineMakesMoreThanAWarning() {
        Random random = new Random(3805);
        List<String> junk = List.of("", "0", "-1", "???", "x|y", "{", "'", "1e999", "99999999999", "-", "none", "BL");
        for (int round = 0; round < 24; round++) {
            List<String> lines = new ArrayList<>(VdiFiles.text(List.of("boilers", "boilers", "heat-pumps", "radiators")
                            .get(round % 4))
                    .lines()
                    .toList());
            for (int edit = 0; edit < 6; edit++) {
                int line = 3 + random.nextInt(lines.size() - 3);
                String[] fields = lines.get(line).split(";", -1);
                fields[1 + random.nextInt(fields.length - 1)] = junk.get(random.nextInt(junk.size()));
                lines.set(line, edit == 0 ? lines.get(3 + random.nextInt(lines.size() - 3)) : String.join(";", fields));
            }
            VdiFiles files = new VdiFiles(folder);
            Path file = files.write(String.join("\n", lines) + "\n100;9;9;Intact;\n110;1;1;Intact;\n700;1;");
            Path xml = folder.resolve("damaged.xml");
            assertThat(VdiImport.run(file, xml).products())
                    .as("%s", lines)
                    .isEqualTo(files.read(xml).select().count());
            files.read(file).select().products(9).forEach(Product::geometry);
        }
    }
}

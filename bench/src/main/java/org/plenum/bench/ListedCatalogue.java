package org.plenum.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/**
 * Writes a catalogue that lists each of its products, with a mass and an article number of its own.
 *
 * <p>The products are drawn at random from 1.2 billion combinations and stand in no order, so that no rule could
 * describe them and no run of rows shares a value.
 */
final class ListedCatalogue {
    private static final List<String> NAMES = List.of("Width", "Height", "Length", "Colour", "Material", "Joint");
    private static final List<Integer> SIZES = List.of(100, 100, 100, 50, 6, 4);

    private ListedCatalogue() {}

    static void write(Path file, int products) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("""
                    <catalogue xmlns='urn:plenum:iso16757' format='1' id='listed' version='1' date='2026-01-01'>
                    <manufacturer name='Example'/>
                    <class id='Box'><property id='Mass' unit='kg'/>
                    """);
            for (String name : NAMES) {
                out.write("<property id='" + name + "' role='selection' type='integer'/>\n");
            }
            out.write("</class>\n<series id='Boxes' class='Box'><selection>\n");
            for (int i = 0; i < NAMES.size(); i++) {
                out.write("<choose property='" + NAMES.get(i) + "' values='1.." + SIZES.get(i) + "'/>\n");
            }
            out.write("</selection>\n<indexes columns='" + String.join(";", NAMES) + ";Mass;article'>\n");
            writeRows(out, products);
            out.write("</indexes></series></catalogue>\n");
        }
    }

    private static void writeRows(Writer out, int products) throws IOException {
        Random random = new Random(16757);
        int combinations = SIZES.stream().reduce(1, Math::multiplyExact);
        for (int drawn : random.ints(0, combinations).distinct().limit(products).toArray()) {
            int rest = drawn;
            for (int size : SIZES) {
                out.write((rest % size + 1) + ";");
                rest /= size;
            }
            out.write(random.nextInt(1, 10_000) / 10.0 + ";B" + drawn + "\n");
        }
    }
}

package org.plenum.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a VDI 3805 file of a size, group by group, with seeded values so that no two elements are alike.
 *
 * <p>Boilers have records in about the proportions of a real file: half are accessories of elements, and a third
 * shapes. Heat pumps are nearly all measured points, which are the shortest records.
 */
final class LargeVdiFile {
    private static final int ELEMENTS = 12;
    private static final int ACCESSORIES = 60;
    private static final int GEOMETRIES = 16;
    private static final String AXES = "1;0;0;0;1;0";

    private final Random random = new Random(3805);
    private final StringBuilder products = new StringBuilder();
    private final StringBuilder parts = new StringBuilder();
    private int count;

    private LargeVdiFile() {}

    /** Returns the number of products. */
    static int write(Path file, boolean boilers, long bytes) throws IOException {
        LargeVdiFile made = new LargeVdiFile();
        for (int group = 0; made.products.length() + made.parts.length() < bytes; group++) {
            made.group(group, boilers);
        }
        String header = "010;" + (boilers ? 3 : 22) + ";201903;Example;20260101;\r\n";
        Files.writeString(file, header + made.products + made.parts, StandardCharsets.ISO_8859_1);
        return made.count;
    }

    private void group(int group, boolean boilers) {
        if (group % 100 == 0) {
            record(products, "100", group / 100 + 1, 1, "Main group " + group / 100);
        }
        record(products, "110", group % 100 + 1, 1, "Group " + group);
        record(products, "300", 1, "Heizöl");
        record(products, "300", 2, "Gas");
        List<String> function = List.of(
                "Logical Function GEOMETRIE(BL,BT,BH)",
                "Real BL,BT,BH",
                "Integer I700",
                "I700=VdiIndex('700')",
                "BL=VdiRWert('700',I700,'710.10',1,4)",
                "BT=VdiRWert('700',I700,'710.10',1,5)",
                "BH=VdiRWert('700',I700,'710.10',1,6)",
                "GEOMETRIE=.True.",
                "End Function GEOMETRIE");
        IntStream.range(0, function.size()).forEach(i -> record(products, "610", i + 1, function.get(i)));
        for (int element = 1; element <= ELEMENTS; element++) {
            if (boilers) {
                boiler(group, element);
            } else {
                heatPump(element);
            }
        }
        for (int element = 1; element <= ELEMENTS; element++) {
            for (int fuel = 1; fuel <= 2; fuel++) {
                String number = String.format(
                        Locale.ROOT,
                        "%03d%03d%s%03d%s%05d???%05d00001%05d",
                        group / 100 + 1,
                        group % 100 + 1,
                        "0".repeat(12),
                        fuel,
                        "0".repeat(24),
                        element,
                        fuel,
                        fuel);
                record(products, "800", ++count, number, "Product " + count);
                record(products, "810", 1, "P" + count, "P" + count, "", "", "", "Example¶Product " + count);
            }
        }
        if (boilers) {
            IntStream.rangeClosed(1, ACCESSORIES).forEach(i -> accessory(group * ACCESSORIES + i));
            IntStream.rangeClosed(1, GEOMETRIES).forEach(i -> geometry(group * GEOMETRIES + i));
        }
    }

    private void boiler(int group, int element) {
        record(products, "700", element, 1, "Range " + group, "Size " + element, numbers(24));
        for (int fuel = 1; fuel <= 2; fuel++) {
            record(products, "710.01", fuel, numbers(28));
            record(products, "710.11", 1, fuel, 2, "Fuel");
            record(products, "710.05", fuel, 5, numbers(20));
        }
        record(products, "710.10", 1, 2, size(), size(), size());
        record(products, "710.12", 1, numbers(16));
        record(products, "720", 1, group * GEOMETRIES + element);
        for (int set = 1; set <= 15; set++) {
            record(products, "760", set, "Accessories of kind " + set);
            for (int member = 1; member <= 11; member++) {
                record(
                        products,
                        "760.01",
                        member,
                        100_000 + group * ACCESSORIES + 1 + random.nextInt(ACCESSORIES),
                        1,
                        "o",
                        "A");
            }
        }
    }

    private void heatPump(int element) {
        record(products, "700", element, 1, "Size " + element, numbers(30));
        int section = 0;
        for (int load : List.of(100, 75, 50, 35)) {
            for (int supply = 25; supply <= 60; supply += 5) {
                record(products, "710.09", ++section, 1, supply, 20, -25, "", load);
                IntStream.range(0, 10)
                        .forEach(point -> record(products, "710.91", point + 1, point * 5 - 25, numbers(3)));
            }
        }
    }

    private void accessory(int number) {
        int index = 100_000 + number;
        record(
                parts,
                "900",
                index,
                ";;;",
                index,
                index,
                ";",
                "Example¶Accessory for some boilers " + index,
                "PCE;1;NPL",
                index);
        for (int picture = 0; picture < 2; picture++) {
            record(
                    parts,
                    "960",
                    2 * number + picture,
                    index,
                    "1A",
                    index + "_" + picture,
                    "jpg",
                    "Picture of the product in colour");
        }
    }

    private void geometry(int index) {
        record(parts, "970", index, "Boiler " + index, "", "QUAD;0;0;0", AXES, 2000, 2000, 2000);
        IntStream.rangeClosed(1, 4)
                .forEach(port ->
                        record(parts, "970.01", port, port, "A;VK;NIPP;228T1;DN;20;;15", numbers(3), "0;0;-1;0;1;0"));
        for (String level : List.of("970.02", "970.03")) {
            for (int row = 1; row <= 15; row += 5) {
                record(parts, level, row, "G;QUAD", numbers(3), AXES, size(), size(), size(), ";;;;;;;1", row + 1);
                record(parts, level, row + 1, "H;ZYLI", numbers(3), AXES, size(), 20);
                record(parts, level, row + 2, "G;ZYLI", numbers(3), AXES, size(), 20, ";;;;;;;;1");
                record(parts, level, row + 3, "G;RURO", numbers(3), AXES, 2, size(), 20, ";;;;;;;1");
                int first = 100 * row;
                record(parts, level, row + 4, "G;TRAN", numbers(3), AXES, "0;0;1", size(), first, ";;;;;1");
                int side = size();
                List<String> corners = List.of("0;0", side + ";0", side + ";50", "50;" + side, "0;" + side);
                IntStream.range(0, 5)
                        .forEach(i -> record(
                                parts,
                                level,
                                first + i,
                                "D;STRE;0;0;0",
                                AXES,
                                first + (i + 1) % 5,
                                corners.get(i),
                                corners.get((i + 1) % 5)));
            }
        }
        record(parts, "970.04", 1, "0.9;0.9;0.8;1;0.9;0.9;0.8;1;0.9;0.9;0.8;1;110;0;0;0;1");
        record(parts, "970.05", 1, "G;QUAD;BT/2;0;0;-1;0;0;0;-1;0;BT;BL;BH;;;;;;;;1");
    }

    private int size() {
        return random.nextInt(200, 1000);
    }

    private String numbers(int many) {
        return random.ints(many, 1, 1000)
                .mapToObj(tenths -> String.valueOf(tenths / 10.0))
                .collect(Collectors.joining(";"));
    }

    private static void record(StringBuilder to, Object... fields) {
        Stream.of(fields).forEach(field -> to.append(field).append(';'));
        to.append("\r\n");
    }
}

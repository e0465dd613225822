package org.plenum.vdi;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/**
 * A file's records in their hierarchy, which only the order of the lines gives.
 *
 * @param root stands above the records that stand under no other
 */
record RecordTree(VdiRecord root, VdiRecord header, SheetLayout sheet) {
    private static final Pattern TYPE = Pattern.compile("\\d{3}(\\.\\d{2})?");
    private static final Set<String> UNREAD = Set.of("920", "930");
    private static final Map<String, String> PARENTS = parents();

    static RecordTree of(String text, Warnings warnings) {
        Iterator<String> lines = text.lines().iterator();
        VdiRecord root = new VdiRecord("", "", 0);
        Deque<VdiRecord> open = new ArrayDeque<>(List.of(root));
        Map<String, String> types = new HashMap<>();
        RecordTree tree = null;
        for (int number = 1; lines.hasNext(); number++) {
            String line = printable(lines.next()).strip();
            if (!line.isEmpty()) {
                String type = line.substring(0, line.contains(";") ? line.indexOf(';') : line.length())
                        .strip();
                VdiRecord record = new VdiRecord(types.computeIfAbsent(type, same -> same), line, number);
                if (tree == null) {
                    tree = new RecordTree(root, record, sheetOf(record, warnings));
                    root.add(record);
                } else {
                    tree.attach(record, open, warnings);
                }
            }
        }
        if (tree == null) {
            throw new InputException(Location.of(warnings.file()), "the file is empty.");
        }
        return tree;
    }

    /** Returns every record as it stood, indented under the one that it belongs to. */
    String indented() {
        StringBuilder text = new StringBuilder();
        indent(root, "", text);
        return text.substring(1);
    }

    private static void indent(VdiRecord parent, String indent, StringBuilder text) {
        for (VdiRecord record : parent.children()) {
            text.append('\n').append(indent).append(record.text());
            if (!record.children().isEmpty()) {
                indent(record, indent + " ", text);
            }
        }
    }

    private static SheetLayout sheetOf(VdiRecord header, Warnings warnings) {
        if (!header.type().equals("010") || header.index() < 0) {
            throw new InputException(
                    Location.of(warnings.file(), header.line()),
                    "this is not a VDI 3805 file: it does not begin with a record 010 that gives the number of its sheet.");
        }
        return SheetLayout.of(header.index());
    }

    private void attach(VdiRecord record, Deque<VdiRecord> open, Warnings warnings) {
        String type = record.type();
        Optional<String> parent = sheet.parentOf(type).or(() -> parentOf(type));
        if (parent.isPresent() && open.stream().anyMatch(above -> above.type().equals(parent.get()))) {
            while (!open.getFirst().type().equals(parent.get())) {
                open.pop();
            }
            open.getFirst().add(record);
            open.push(record);
            if (UNREAD.contains(type)) {
                warnings.add(
                        "record",
                        record,
                        "Plenum does not know the fields of a record " + type + ", and does not use it.");
            }
            return;
        }
        warnings.add(
                "record",
                record,
                parent.map(lacking -> "this record " + type + " stands under no " + lacking)
                                .orElse(
                                        TYPE.matcher(type).matches()
                                                ? "Plenum knows no record " + type + " here"
                                                : "this line is no record")
                        + ", so it is not used.");
        open.getFirst().add(record);
    }

    private static Optional<String> parentOf(String type) {
        return Optional.ofNullable(PARENTS.get(type))
                .or(() -> Optional.of("700").filter(unused -> type.matches("7[134]0\\.\\d\\d")));
    }

    private static Map<String, String> parents() {
        Map<String, String> parents = new HashMap<>();
        Map.of(
                        "", "100 900 960 970",
                        "100", "110",
                        "110", String.join(" ", TgaNumber.SELECTIONS) + " 600 610 700 800",
                        "700", "720 730 740 760",
                        "760", "760.01",
                        "800", "810 820",
                        "900", "920 930",
                        "970", "970.01 970.02 970.03 970.04 970.05 970.06 970.11 970.12 970.13 970.14")
                .forEach((parent, types) -> Stream.of(types.split(" ", -1)).forEach(type -> parents.put(type, parent)));
        return Map.copyOf(parents);
    }

    /** XML cannot hold control characters, such as the one with which old programs end a file. */
    private static String printable(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (line.charAt(i) < ' ' || line.charAt(i) >= '\uFFFE') {
                return line.replaceAll("[\\x00-\\x1F\\uFFFE\\uFFFF]", " ");
            }
        }
        return line;
    }
}

package org.plenum.bench;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/**
 * Makes a large model from a real one, by setting copies of its site side by side in one project. Each copy has entity
 * numbers and GlobalIds of its own; those of the first are the original's. The model must have one record a line.
 */
final class LargeModel {
    private static final Pattern RECORD = Pattern.compile("#(\\d+)\\s*=.*;\\s*");
    private static final Pattern STRING_OR_NUMBER = Pattern.compile("'[^']*'|#(\\d+)");
    private static final Pattern OUTERMOST_PLACEMENT = Pattern.compile("(IFCLOCALPLACEMENT\\()\\$");
    private static final int SITES_IN_A_ROW = 25;
    private static final double METRES_APART = 200;

    /** Each copy stands on a point, its axes and a placement, numbered after the copy's own entities. */
    private static final int SITE_ENTITIES = 3;

    private static final int COPY_DIGITS = 5;

    private final List<String> lines;
    private final Set<Integer> shared = new HashSet<>();
    private final Set<Integer> rooted = new HashSet<>();
    private final int highest;
    private final double apart;

    LargeModel(Path original) throws IOException {
        lines = Files.readAllLines(original, StandardCharsets.ISO_8859_1);
        highest = lines.stream().flatMap(line -> number(line).stream()).reduce(0, Math::max);
        try (StepFile file = StepFile.open(original)) {
            Building building = new Building(file);
            apart = METRES_APART / building.units().metresPerUnit();
            share(building.project());
            file.all("IfcRepresentationContext").forEach(this::share);
            file.all("IfcApplication").forEach(this::share);
            file.all("IfcRoot").forEach(entity -> rooted.add(entity.id()));
        }
    }

    /** Writes a model of at least that many bytes, and returns the number of copies in it. */
    int write(Path target, long bytes) throws IOException {
        int end = lines.lastIndexOf("ENDSEC;");
        List<String> records = lines.stream()
                .filter(line -> number(line).filter(id -> !shared.contains(id)).isPresent())
                .toList();
        int copies = 1;
        try (Writer out = Files.newBufferedWriter(target, StandardCharsets.ISO_8859_1)) {
            String first = String.join("\n", lines.subList(0, end)) + "\n";
            out.write(first);
            for (long size = first.length(); size < bytes; copies++) {
                String copy = copy(records, copies);
                out.write(copy);
                size += copy.length();
            }
            out.write(String.join("\n", lines.subList(end, lines.size())) + "\n");
        }
        return copies;
    }

    private String copy(List<String> records, int copy) {
        int offset = copy * (highest + SITE_ENTITIES);
        int point = offset + highest + 1;
        int row = copy / SITES_IN_A_ROW;
        String mark = String.format(Locale.ROOT, "%0" + COPY_DIGITS + "d", copy);
        StringBuilder text = new StringBuilder();
        for (String record : records) {
            int start = text.length();
            Matcher token = STRING_OR_NUMBER.matcher(record);
            int at = 0;
            while (token.find()) {
                if (token.group(1) != null && !shared.contains(Integer.valueOf(token.group(1)))) {
                    text.append(record, at, token.start(1)).append(Integer.parseInt(token.group(1)) + offset);
                    at = token.end();
                }
            }
            text.append(record, at, record.length()).append('\n');
            if (rooted.contains(number(record).orElseThrow())) {
                // Exporters vary the end of a GlobalId from element to element, so the mark goes near its start.
                int id = text.indexOf("'", start) + 2;
                text.replace(id, id + COPY_DIGITS, mark);
            }
        }
        return OUTERMOST_PLACEMENT.matcher(text).replaceAll("$1#" + (point + 2))
                + String.format(
                        Locale.ROOT,
                        "#%d=IFCCARTESIANPOINT((%f,%f,0.));\n#%d=IFCAXIS2PLACEMENT3D(#%1$d,$,$);\n#%d=IFCLOCALPLACEMENT($,#%4$d);\n",
                        point,
                        copy % SITES_IN_A_ROW * apart,
                        row * apart,
                        point + 1,
                        point + 2);
    }

    private void share(Entity entity) {
        if (shared.add(entity.id())) {
            entity.type()
                    .attributes()
                    .forEach(attribute -> entity.all(attribute.name()).forEach(this::share));
        }
    }

    private static Optional<Integer> number(String line) {
        Matcher record = RECORD.matcher(line);
        return record.matches() ? Optional.of(Integer.valueOf(record.group(1))) : Optional.empty();
    }
}

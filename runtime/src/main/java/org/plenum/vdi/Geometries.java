package org.plenum.vdi;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.xml.Element;

/** Translates the records 970: the shapes of each level as definitions, and a geometry for each that a product has. */
final class Geometries {
    /** In the order in which they stand in for each other. */
    private static final List<Level> DETAILS =
            List.of(new Level("970.02", "medium"), new Level("970.03", "fine"), new Level("970.05", "coarse"));

    private static final List<Level> SPACES = List.of(
            new Level("970.11", "overall"),
            new Level("970.12", "operation"),
            new Level("970.13", "transport"),
            new Level("970.14", "installation"));
    private static final int MOST_DEPTH = 32;

    private final SheetLayout sheet;
    private final Warnings warnings;
    private final Map<Integer, VdiRecord> records;
    private final Map<String, Optional<Element>> shared = new LinkedHashMap<>();
    private final Map<String, Optional<Element>> defined = new LinkedHashMap<>();
    private final Set<String> open = new HashSet<>();
    private final Set<String> refused = new HashSet<>();

    private record Level(String type, String name) {}

    Geometries(VdiRecord root, SheetLayout sheet, Warnings warnings) {
        this.sheet = sheet;
        this.warnings = warnings;
        this.records = warnings.indexed(root, "970");
        records.values().forEach(record -> DETAILS.forEach(level -> define(record, level)));
    }

    List<Element> definitions() {
        return Stream.concat(shared.values().stream(), defined.values().stream())
                .flatMap(Optional::stream)
                .toList();
    }

    /** Returns the use of the geometry that a record 720 names, for a product of that main group. */
    Optional<Element> use(VdiRecord link, VdiRecord main) {
        VdiRecord record = records.get(link.link(3));
        if (record == null) {
            warnings.dangling(link, "970", link.field(3), "the product has no geometry");
            return Optional.empty();
        }
        Optional<Element> mounting = sheet.find("mounting", "groups", Integer.toString(main.index()))
                .or(() -> sheet.find("mounting", "groups", "all"));
        String id = "Geometry" + record.index()
                + mounting.map(given -> "-" + given.get("on")).orElse("");
        return shared.computeIfAbsent(
                        id,
                        unused -> geometry(record, mounting)
                                .map(geometry ->
                                        record.element("shared").set("id", id).add(geometry)))
                .map(unused -> link.element("use").set("shared", id));
    }

    private Optional<Element> geometry(VdiRecord record, Optional<Element> mounting) {
        // A product looks towards -Y in VDI 3805, and towards +Y in Plenum.
        Element turned = record.element("component").set("xDirection", "-x");
        DETAILS.forEach(level -> define(record, level)
                .ifPresent(id ->
                        turned.add(record.element("instance").set("of", id).set("detail", level.name()))));
        Optional<Element> envelope = envelope(record);
        if (turned.children().isEmpty()) {
            warnings.add(
                    "geometry",
                    record,
                    "this geometry has no shapes, so "
                            + (envelope.isPresent() ? "its envelope stands for it." : "its products have none."));
            if (envelope.isEmpty()) {
                return Optional.empty();
            }
            turned.add(envelope.get());
        }
        for (Level space : SPACES) {
            define(record, space)
                    .map(id -> record.element("instance").set("of", id))
                    .or(() -> envelope.filter(unused -> space.equals(SPACES.get(0))))
                    .ifPresent(solid -> turned.add(
                            record.element("space").set("kind", space.name()).add(solid)));
        }
        record.children("970.06")
                .forEach(row -> attempt(row, "line", () -> Sweeps.line(ShapeRow.of(row)))
                        .ifPresent(turned::add));
        Set<String> names = new HashSet<>();
        record.children("970.01")
                .forEach(port -> attempt(port, "port", () -> port(port, names)).ifPresent(turned::add));
        Element geometry = record.element("geometry").set("tolerant", "true");
        mounting.ifPresent(given -> geometry.add(
                record.element("mounting").set("on", given.get("on")).set("elevation", given.get("elevation"))));
        return Optional.of(geometry.add(turned));
    }

    /** A geometry that only serves as a part of others has a cube of 1 mm in place of an envelope. */
    private Optional<Element> envelope(VdiRecord record) {
        ShapeRow row = ShapeRow.of(record);
        return row.code().isEmpty()
                ? Optional.empty()
                : attempt(record, "envelope", () -> Primitives.of(row))
                        .filter(unused -> !row.parameters(1).equals(Triple.of(1, 1, 1)));
    }

    private Element port(VdiRecord record, Set<String> names) {
        ShapeRow row = ShapeRow.of(record);
        String code = record.words(5);
        Optional<Element> meaning =
                sheet.find("port", "codes", code).or(() -> SheetLayout.common().find("port", "codes", code));
        String name = Choice.unique(code, record.index(), names);
        Element port = record.element("port")
                .set("name", name)
                .set("function", meaning.map(known -> known.get("function")).orElse(name))
                .set("kind", meaning.map(known -> known.get("kind")).orElse(""))
                .set(
                        "flow",
                        Map.of("E", "in", "A", "out")
                                .getOrDefault(record.field(4).toUpperCase(Locale.ROOT), ""))
                .set(
                        "form",
                        VdiRecord.oneLine(record.literal(6) + " " + record.literal(7) + " " + record.literal(8))
                                .strip())
                .set("size", Term.parse(record.field(9)).unlessZero());
        Triple direction = row.triple(15);
        Triple across = row.triple(18);
        return row.triple(12).place(port, direction, direction.cross(across).isZero() ? Triple.of(0, 0, 0) : across);
    }

    private Optional<Element> attempt(VdiRecord record, String what, Supplier<Element> step) {
        try {
            return Optional.of(step.get());
        } catch (InputException e) {
            warnings.add("geometry", record, "this " + what + " is left out: " + e.problem());
            return Optional.empty();
        }
    }

    /** Returns the identifier of a geometry's shapes at a level, unless it has none there. */
    private Optional<String> define(VdiRecord record, Level level) {
        String id = idOf(record, level);
        if (!defined.containsKey(id)) {
            open.add(id);
            // The shapes are made once now, for their warnings.
            boolean empty = solids(record, level).isEmpty();
            open.remove(id);
            defined.put(
                    id,
                    empty
                            ? Optional.empty()
                            : Optional.of(record.element("define").set("id", id).later(() -> solids(record, level))));
        }
        return defined.getOrDefault(id, Optional.empty()).map(unused -> id);
    }

    private synchronized List<Element> solids(VdiRecord record, Level level) {
        return new Shapes(
                        warnings.indexed(record, level.type()),
                        warnings.indexed(record, "970.04"),
                        index -> instance(record, index, level),
                        warnings)
                .solids();
    }

    /** A level with rows but no solid says that the part is not drawn there. */
    private Optional<String> instance(VdiRecord from, int index, Level level) {
        VdiRecord other = records.get(index);
        if (other == null) {
            throw new InputException("there is no record 970 for '" + index + "'.");
        }
        return Stream.concat(Stream.of(level), DETAILS.stream())
                .filter(nearest -> !other.children(nearest.type()).isEmpty())
                .findFirst()
                .flatMap(nearest -> {
                    // A link that was refused must stay so when the shapes are made again.
                    String id = idOf(other, nearest);
                    String link = idOf(from, level) + " " + id;
                    if (refused.contains(link)
                            || open.contains(id)
                            || (open.size() >= MOST_DEPTH && !defined.containsKey(id))) {
                        refused.add(link);
                        throw new InputException("geometries hold each other in a cycle, or too deep.");
                    }
                    return define(other, nearest);
                });
    }

    private static String idOf(VdiRecord record, Level level) {
        return "Shape" + record.index() + "-" + level.name();
    }
}

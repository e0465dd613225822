package org.plenum.vdi;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.plenum.problem.InputException;
import org.plenum.xml.Element;

/** Translates the rows of one level or space of a geometry, which name each other by index. */
final class Shapes {
    private static final int MOST_ELEMENTS = 20_000;
    private static final int MOST_DEPTH = 16;

    private final Map<Integer, VdiRecord> rows;
    private final Map<Integer, VdiRecord> materials;
    private final IntFunction<Optional<String>> definitions;
    private final Warnings warnings;
    private final Deque<VdiRecord> open = new ArrayDeque<>();
    private int made;

    /** Takes a function that gives the identifier of another geometry's shapes, unless it has none. */
    Shapes(
            Map<Integer, VdiRecord> rows,
            Map<Integer, VdiRecord> materials,
            IntFunction<Optional<String>> definitions,
            Warnings warnings) {
        this.rows = rows;
        this.materials = materials;
        this.definitions = definitions;
        this.warnings = warnings;
    }

    List<Element> solids() {
        List<Element> solids = new ArrayList<>();
        for (VdiRecord record : rows.values()) {
            String role = record.field(3).toUpperCase(Locale.ROOT);
            made = 0;
            if (role.equals("G")) {
                shape(ShapeRow.of(record)).ifPresent(solids::add);
            } else if (!role.equals("H") && !role.equals("D")) {
                warnings.add("geometry", record, "this shape is left out: Plenum knows no role '" + role + "'.");
            }
        }
        return solids;
    }

    private Optional<Element> shape(ShapeRow row) {
        boolean endless = open.contains(row.record()) || open.size() > MOST_DEPTH || ++made > MOST_ELEMENTS;
        open.push(row.record());
        try {
            if (endless) {
                throw new InputException("rows name each other in a cycle, or too often.");
            }
            return row.code().equals("WIED")
                    ? repeat(row)
                    : solid(row).map(solid -> less(solid.set("colour", colour(row)), row));
        } catch (InputException e) {
            warnings.add("geometry", row.record(), "this shape is left out: " + e.problem());
            return Optional.empty();
        } finally {
            open.pop();
        }
    }

    private Optional<Element> solid(ShapeRow row) {
        return switch (row.code()) {
            case "RFER" ->
                definitions.apply(row.link(4)).map(id -> row.framed("instance").set("of", id));
            case "TRAN" -> Optional.of(new Sweeps(rows).extrusion(row));
            case "ROTA" -> Optional.of(new Sweeps(rows).revolution(row));
            default -> Optional.of(Primitives.of(row));
        };
    }

    /** A row that is a solid itself would fill its own hole, so it is not subtracted. */
    private Element less(Element solid, ShapeRow row) {
        List<Element> holes = named(row)
                .filter(other -> !other.isSolid())
                .flatMap(other -> shape(other).stream())
                .toList();
        return holes.isEmpty()
                ? solid
                : row.record().element("difference").add(solid).addAll(holes);
    }

    /** The row's frame places the first copy. The originals stay. */
    private Optional<Element> repeat(ShapeRow row) {
        List<Element> copied =
                named(row).flatMap(other -> shape(other).stream()).toList();
        Element repeat = row.parameter(1).is(1)
                ? row.framed("component")
                : row.framed("repeat").set("count", row.parameter(1).text());
        if (!row.parameter(1).is(1)) {
            Triple step = row.parameters(2);
            Triple x = row.parameters(5);
            repeat.set("stepX", step.x().unlessZero())
                    .set("stepY", step.y().unlessZero())
                    .set("stepZ", step.z().unlessZero())
                    .set(
                            "stepDirection",
                            x.isZero() ? "" : x.cross(row.parameters(8)).direction())
                    .set("stepXDirection", x.isZero() ? "" : x.direction());
        }
        return copied.isEmpty() ? Optional.empty() : Optional.of(repeat.addAll(copied));
    }

    private Stream<ShapeRow> named(ShapeRow row) {
        return row.named().stream().flatMap(index -> {
            VdiRecord other = rows.get(VdiRecord.index(index));
            if (other == null) {
                warnings.dangling(row.record(), row.record().type(), index, "this shape is made without it");
            }
            return Stream.ofNullable(other).map(ShapeRow::of);
        });
    }

    /** A material gives its ambient, diffuse and specular colour, of which the second is the surface's own. */
    private String colour(ShapeRow row) {
        VdiRecord material = materials.get(row.material());
        if (material == null) {
            if (row.material() > 0) {
                warnings.dangling(row.record(), "970.04", row.material(), "this shape has no colour");
            }
            return "";
        }
        byte[] channels = new byte[3];
        for (int i = 0; i < channels.length; i++) {
            Term share = Term.parse(material.field(7 + i));
            if (!share.isNumber()
                    || share.value() < 0
                    || share.value() > 1
                    || material.field(7 + i).isEmpty()) {
                warnings.add("geometry", material, "this material has no colour: fields 7 to 9 must be from 0 to 1.");
                return "";
            }
            channels[i] = (byte) Math.round(share.value() * 255);
        }
        return "#" + HexFormat.of().withUpperCase().formatHex(channels);
    }
}

package org.plenum.xml;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.glassfish.jaxb.core.Locatable;
import org.jspecify.annotations.Nullable;
import org.plenum.formula.Formulas;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.parametric.Position;
import org.plenum.problem.InputException;
import org.plenum.script.ScriptType;
import org.plenum.text.Names;
import org.plenum.xml.internal.PlacedElement;
import org.plenum.xml.internal.RepeatElement;

/** Reads the formulas that place a part or an accessory. */
record PositionReader(XmlFile xml, Formulas formulas, Locatable element) {
    private static final Pattern AXIS = Pattern.compile("([-+]?)([xyz])");

    static Position of(XmlFile xml, Formulas formulas, PlacedElement placed) {
        PositionReader reader = new PositionReader(xml, formulas, placed);
        return new Position(
                reader.triple(placed.getX(), placed.getY(), placed.getZ()),
                reader.direction(placed.getDirection()),
                reader.direction(placed.getXDirection()),
                reader.optional(placed.getRotate()),
                Optional.ofNullable(placed.getIf())
                        .map(text -> formulas.compile(xml.source(text, placed), ScriptType.LOGICAL)));
    }

    Position step(RepeatElement repeat) {
        return new Position(
                triple(repeat.getStepX(), repeat.getStepY(), repeat.getStepZ()),
                direction(repeat.getStepDirection()),
                direction(repeat.getStepXDirection()),
                optional(repeat.getStepRotate()),
                Optional.empty());
    }

    Position unmoved() {
        return new Position(
                triple("0", "0", "0"), Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty());
    }

    ProductFormula number(String formula) {
        return formulas.compile(xml.source(formula, element), ScriptType.REAL);
    }

    Optional<ProductFormula> optional(@Nullable String formula) {
        return Optional.ofNullable(formula).map(this::number);
    }

    private Position.Triple triple(String x, String y, String z) {
        return new Position.Triple(number(x), number(y), number(z));
    }

    private Optional<Position.Triple> direction(@Nullable String text) {
        if (text == null) {
            return Optional.empty();
        }
        Matcher axis = AXIS.matcher(Names.key(text));
        List<String> parts = axis.matches()
                ? Stream.of("x", "y", "z")
                        .map(name -> name.equals(axis.group(2)) ? axis.group(1) + 1 : "0")
                        .toList()
                : text.contains(";") ? List.of(text.split(";", -1)) : XmlFile.words(text);
        if (parts.size() != 3 || parts.stream().allMatch(part -> part.strip().matches("[-+0.]*"))) {
            throw new InputException(
                    "'" + text
                            + "' is not a direction. Write +x, -x, +y, -y, +z, -z, three numbers, or three formulas with semicolons between.");
        }
        return Optional.of(triple(parts.get(0), parts.get(1), parts.get(2)));
    }
}

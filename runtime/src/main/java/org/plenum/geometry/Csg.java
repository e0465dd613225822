package org.plenum.geometry;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** A regularised union, difference or intersection of two or more solids. Its mesh is worked out once. */
public final class Csg {
    private final Operator operator;
    private final List<Solid> operands;
    private final Location where;
    private volatile @Nullable Mesh mesh;

    /** How the operands combine. A difference is the first less all the others. */
    public enum Operator {
        UNION,
        DIFFERENCE,
        INTERSECTION
    }

    /** Combines solids; a refusal of the result names the place. */
    public Csg(Operator operator, List<Solid> operands, Location where) {
        this.operator = operator;
        this.operands = List.copyOf(operands);
        this.where = where;
    }

    public Operator operator() {
        return operator;
    }

    public List<Solid> operands() {
        return operands;
    }

    Mesh mesh() {
        Mesh known = mesh;
        if (known == null) {
            String name = operator.name().toLowerCase(Locale.ROOT);
            known = Booleans.evaluate(this)
                    .orElseThrow(
                            () -> new InputException(
                                    where,
                                    "this " + name
                                            + " gives no closed surface, as faces of its operands nearly coincide. Let them coincide, or move them apart."));
            if (known.triangles().isEmpty()) {
                throw new InputException(where, "this " + name + " leaves nothing.");
            }
            mesh = known;
        }
        return known;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Csg csg && operator == csg.operator && operands.equals(csg.operands);
    }

    @Override
    public int hashCode() {
        return Objects.hash(operator, operands);
    }
}

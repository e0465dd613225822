package org.plenum.geometry.parametric;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.geometry.Outline;
import org.plenum.geometry.Profile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/** The dimensions of one primitive for one product, by the names that the format gives them. */
record Dimensions(Part.Primitive primitive, ProductValues values, Location where) {
    Optional<Dimension> find(String name) {
        return Optional.ofNullable(primitive.dimensions().get(name)).map(formula -> new Dimension(formula, values));
    }

    Dimension get(String name) {
        return find(name).orElseThrow(() -> new InputException(where, "this shape needs its " + name + "."));
    }

    double size(String name) {
        return get(name).size();
    }

    double sizeOrZero(String name) {
        return find(name).map(Dimension::sizeOrZero).orElse(0.0);
    }

    double offset(String name) {
        return find(name).map(Dimension::offset).orElse(0.0);
    }

    double angle(int otherwise, int most) {
        return find("angle").map(angle -> angle.angle(most)).orElse(Math.toRadians(otherwise));
    }

    Profile profile() {
        List<Outline> outlines = primitive.profile().stream()
                .map(outline -> outline.evaluate(values))
                .toList();
        try {
            return new Profile(outlines.get(0), outlines.subList(1, outlines.size()));
        } catch (InputException e) {
            throw wrongProfile(e.problem());
        }
    }

    InputException wrongProfile(String problem) {
        return new InputException(
                where,
                problem + " It is "
                        + primitive.profile().stream().map(Object::toString).collect(Collectors.joining(" less "))
                        + ".");
    }
}

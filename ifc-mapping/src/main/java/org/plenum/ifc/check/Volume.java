package org.plenum.ifc.check;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.building.Extent;
import org.plenum.ifc.step.Entity;

/** An element's body or one of its free spaces: a box that is known at once, and a shape that is read if that is hit. */
final class Volume {
    private final Entity element;
    private final String kind;
    private final Extent box;
    private final Supplier<List<Extent>> reader;
    private @Nullable List<Extent> shape;

    Volume(Entity element, String kind, Extent box, Supplier<List<Extent>> reader) {
        this.element = element;
        this.kind = kind;
        this.box = box;
        this.reader = reader;
    }

    static Volume exact(Entity element, Extent extent) {
        return new Volume(element, "", extent, List::of);
    }

    Entity element() {
        return element;
    }

    /** Returns the kind of a free space. */
    String kind() {
        return kind;
    }

    Extent box() {
        return box;
    }

    /** Returns its outlines, or the box if they cannot be read. */
    List<Extent> shape() {
        if (shape == null) {
            List<Extent> read = reader.get().stream()
                    .flatMap(extent -> Prisms.common(extent, box, 0).stream())
                    .toList();
            shape = read.isEmpty() ? List.of(box) : read;
        }
        return shape;
    }

    /** Returns the parts that it shares with another. */
    List<Extent> overlap(Volume other) {
        return Prisms.common(box, other.box, Prisms.TOUCHING).isEmpty()
                ? List.of()
                : shape().stream()
                        .flatMap(mine -> other.shape().stream()
                                .flatMap(theirs -> Prisms.common(mine, theirs, Prisms.TOUCHING).stream()))
                        .toList();
    }
}

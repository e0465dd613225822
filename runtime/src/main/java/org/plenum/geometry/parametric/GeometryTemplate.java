package org.plenum.geometry.parametric;

import java.lang.ref.SoftReference;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.plenum.formula.ProductFormula;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Detail;
import org.plenum.geometry.Frame;
import org.plenum.geometry.Geometry;
import org.plenum.geometry.Mounting;
import org.plenum.geometry.Solid;
import org.plenum.geometry.Vector;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;

/** The geometry of many products. */
public final class GeometryTemplate {
    private final Supplier<Parts> source;
    private final Optional<Consumer<InputException>> leftOut;
    private final Optional<Geometry> ready;
    private final Location where;
    private @Nullable Parts compiled;

    /** A tolerant template meshes as it goes, so a level that is the same for all products is kept. */
    private final Map<Detail, SoftReference<Geometry>> alike = new ConcurrentHashMap<>();

    /** Notes whether any of a product's values is asked for. */
    private static final class Watched implements ProductValues {
        private final ProductValues values;
        private boolean read;

        Watched(ProductValues values) {
            this.values = values;
        }

        @Override
        public Object get(List<Object> path) {
            read = true;
            return values.get(path);
        }

        @Override
        public int count(List<Object> path) {
            read = true;
            return values.count(path);
        }
    }

    /** What a template is made of. */
    public record Parts(List<Part> parts, Optional<MountingTemplate> mounting) {
        public Parts {
            parts = List.copyOf(parts);
        }
    }

    /** See {@link Mounting}. */
    public record MountingTemplate(Mounting.Surface on, ProductFormula elevation, ProductFormula gap) {
        Mounting evaluate(ProductValues values) {
            return new Mounting(on, new Dimension(elevation, values).offset(), new Dimension(gap, values).offset());
        }
    }

    private GeometryTemplate(
            Supplier<Parts> source,
            Optional<Consumer<InputException>> leftOut,
            Optional<Geometry> ready,
            Location where) {
        this.source = source;
        this.ready = ready;
        this.leftOut = leftOut;
        this.where = where;
    }

    /** Returns a template that refuses a product for which any part cannot be made. */
    public static GeometryTemplate strict(Parts parts, Location where) {
        return new GeometryTemplate(() -> parts, Optional.empty(), Optional.empty(), where);
    }

    /** Returns a template that is compiled on first use, and leaves out a part that cannot be made, saying why. */
    public static GeometryTemplate tolerant(Supplier<Parts> parts, Consumer<InputException> leftOut, Location where) {
        return new GeometryTemplate(parts, Optional.of(leftOut), Optional.empty(), where);
    }

    /** Returns the template of one product whose geometry is known. */
    public static GeometryTemplate of(Geometry ready, Location where) {
        return new GeometryTemplate(
                () -> new Parts(List.of(), Optional.empty()), Optional.empty(), Optional.of(ready), where);
    }

    /**
     * Returns one product's geometry at a level, or at the nearest that has shapes. Where the catalogue tells no levels
     * apart, the coarse one is the box around the others. Only a tolerant template can give nothing.
     */
    public Optional<Geometry> evaluate(ProductValues values, Detail detail) {
        if (ready.isPresent()) {
            return detail == Detail.COARSE ? ready.map(GeometryTemplate::boxed) : ready;
        }
        if (leftOut.isEmpty()) {
            return assembled(values, detail);
        }
        Geometry known =
                Optional.ofNullable(alike.get(detail)).map(SoftReference::get).orElse(null);
        if (known != null) {
            return Optional.of(known);
        }
        Watched watched = new Watched(values);
        Optional<Geometry> geometry = assembled(watched, detail);
        geometry.filter(unused -> !watched.read).ifPresent(same -> alike.put(detail, new SoftReference<>(same)));
        return geometry;
    }

    private Optional<Geometry> assembled(ProductValues values, Detail detail) {
        Parts parts = compiled();
        Mounting mounted =
                parts.mounting().map(template -> template.evaluate(values)).orElse(Mounting.FLOOR);
        for (Detail level : List.of(detail, Detail.MEDIUM, Detail.FINE, Detail.COARSE)) {
            Assembly assembly = new Assembly(values, level, leftOut);
            Optional<Geometry> geometry = assembly.of(parts.parts(), mounted);
            if (geometry.isPresent()) {
                return detail == Detail.COARSE && !assembly.hasLevels()
                        ? geometry.map(GeometryTemplate::boxed)
                        : geometry;
            }
        }
        InputException empty = new InputException(where, "none of the geometry's shapes applies.");
        leftOut.orElseThrow(() -> empty).accept(empty);
        return Optional.empty();
    }

    private synchronized Parts compiled() {
        if (compiled == null) {
            compiled = source.get();
        }
        return compiled;
    }

    private static Geometry boxed(Geometry whole) {
        Bounds bounds = whole.bounds();
        Vector size = bounds.size();
        // A surface from another program may be flat, and then has no box.
        if (Math.min(size.x(), Math.min(size.y(), size.z())) < 1e-6) {
            return whole;
        }
        Solid box = new Solid.Block(new Frame(bounds.min(), Vector.X, Vector.Z), size.x(), size.y(), size.z());
        return new Geometry(
                List.of(new Geometry.Shape(box, whole.shapes().get(0).colour(), Optional.empty())),
                whole.symbol(),
                whole.clearances(),
                whole.ports(),
                whole.mounting());
    }
}

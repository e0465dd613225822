package org.plenum.ifc.facility;

import java.util.ArrayList;
import java.util.List;
import org.plenum.dictionary.Value;
import org.plenum.facility.Span;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.units.Quantity;

/** Collects the properties of one set. An empty text gives none. */
final class PropertyList {
    private static final double MICROMETRES = 1e6;

    private final StepFile file;
    private final PropertyWriter writer;
    private final List<Entity> properties = new ArrayList<>();

    PropertyList(StepFile file, PropertyWriter writer) {
        this.file = file;
        this.writer = writer;
    }

    PropertyList label(String name, String text) {
        return text(name, "IfcLabel", Author.label(text));
    }

    PropertyList text(String name, String type, String text) {
        return text.isEmpty() ? this : add(writer.single(name, type, new Value.Text(text)));
    }

    /** Adds a list of one label. */
    PropertyList listed(String name, String text) {
        return text.isEmpty()
                ? this
                : add(file.add("IfcPropertyListValue")
                        .set("Name", name)
                        .set("ListValues", List.of(file.typed("IfcLabel", Author.label(text)))));
    }

    /** Adds a bounded value of which only the expected one is known. */
    PropertyList setPoint(String name, String type, String text) {
        return add(file.add("IfcPropertyBoundedValue").set("Name", name).set("SetPointValue", file.typed(type, text)));
    }

    PropertyList span(String name, Span span, Span.Step unit) {
        return add(writer.span(name, span, unit));
    }

    PropertyList length(String name, double metres) {
        Quantity rounded = Quantity.of(Math.rint(metres * MICROMETRES) / MICROMETRES, "m");
        return add(writer.single(name, "IfcLengthMeasure", new Value.Measure(rounded)));
    }

    List<Entity> all() {
        return properties;
    }

    private PropertyList add(Entity property) {
        properties.add(property);
        return this;
    }
}

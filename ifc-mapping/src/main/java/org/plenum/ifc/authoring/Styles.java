package org.plenum.ifc.authoring;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.geometry.Colour;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Colours the items of representations. */
final class Styles {
    private static final Colour CLEARANCE = new Colour(0.3, 0.6, 0.9);
    private static final double TRANSPARENCY = 0.85;

    private final StepFile file;
    private final Map<Colour, Entity> colours = new HashMap<>();
    private @Nullable Entity clear;

    Styles(StepFile file) {
        this.file = file;
    }

    /** Gives an item its colour and its name, which IFC2X3 has no other place for in a type. */
    void paint(Entity item, Optional<Colour> colour, Optional<String> name) {
        if (colour.isPresent()) {
            styled(item, name).set("Styles", List.of(colours.computeIfAbsent(colour.get(), this::opaque)));
        } else if (name.isPresent()) {
            file.version()
                    .styleAssignment()
                    .ifPresent(type -> styled(item, name)
                            .set(
                                    "Styles",
                                    List.of(file.add(type)
                                            .set("Styles", List.of(file.typed("IfcNullStyle", "NULL"))))));
        }
    }

    /** Some viewers draw every representation, and a space must not hide its product there. */
    void makeClear(Entity item, Optional<String> name) {
        if (clear == null) {
            Entity rgb = rgb(CLEARANCE);
            clear = assigned(
                    file.add("IfcSurfaceStyle"),
                    file.add("IfcSurfaceStyleRendering")
                            .set("SurfaceColour", rgb)
                            .set("Transparency", TRANSPARENCY)
                            .set("ReflectanceMethod", "NOTDEFINED"));
        }
        styled(item, name).set("Styles", List.of(clear));
    }

    private Entity styled(Entity item, Optional<String> name) {
        Entity styled = file.add("IfcStyledItem").set("Item", item);
        name.ifPresent(text -> styled.set("Name", Author.label(text)));
        return styled;
    }

    private Entity opaque(Colour colour) {
        Entity rgb = rgb(colour);
        return assigned(
                file.add("IfcSurfaceStyle"), file.add("IfcSurfaceStyleShading").set("SurfaceColour", rgb));
    }

    private Entity rgb(Colour colour) {
        return file.add("IfcColourRgb")
                .set("Red", Coordinates.rounded(colour.red(), 1e4))
                .set("Green", Coordinates.rounded(colour.green(), 1e4))
                .set("Blue", Coordinates.rounded(colour.blue(), 1e4));
    }

    private Entity assigned(Entity style, Entity shading) {
        style.set("Side", "BOTH").set("Styles", List.of(shading));
        return file.version()
                .styleAssignment()
                .map(type -> file.add(type).set("Styles", List.of(style)))
                .orElse(style);
    }
}

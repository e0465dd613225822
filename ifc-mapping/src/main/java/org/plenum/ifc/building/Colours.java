package org.plenum.ifc.building;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.geometry.Colour;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepValue;

/** Reads how an item is styled. A style that is faulty only leaves its item without a colour. */
public final class Colours {
    private Colours() {}

    /** Returns the colour of an item, or of what it is cut from. */
    static Optional<Colour> of(Entity item) {
        return Stream.concat(styled(item), inner(item).flatMap(Colours::styled))
                .flatMap(Colours::shadings)
                .findFirst()
                .or(() -> item.is("IfcTessellatedFaceSet") ? indexed(item) : Optional.empty());
    }

    /** Returns the colour of an object's or a type's material, if it has just one. */
    public static Optional<Colour> ofMaterial(Entity owner) {
        return owner.referrers("IfcRelAssociatesMaterial", "RelatedObjects").stream()
                .flatMap(relation -> relation.present("RelatingMaterial"))
                .flatMap(material ->
                        material.referrers("IfcMaterialDefinitionRepresentation", "RepresentedMaterial").stream())
                .flatMap(definition -> definition.present("Representations"))
                .flatMap(representation -> within(representation, "Items"))
                .flatMap(Colours::shadings)
                .findFirst();
    }

    static Optional<String> name(Entity item) {
        return styled(item)
                .map(styled -> styled.text("Name"))
                .filter(name -> !name.isBlank())
                .findFirst();
    }

    private static Stream<Entity> inner(Entity item) {
        return Stream.of("TreeRootExpression", "FirstOperand").flatMap(attribute -> within(item, attribute));
    }

    private static Stream<Entity> styled(Entity item) {
        return item.referrers("IfcStyledItem", "Item").stream();
    }

    private static Stream<Colour> shadings(Entity styled) {
        return within(styled, "Styles")
                .flatMap(style ->
                        style.is("IfcPresentationStyleAssignment") ? within(style, "Styles") : Stream.of(style))
                .flatMap(style -> within(style, "Styles"))
                .flatMap(shading -> within(shading, "SurfaceColour"))
                .filter(rgb -> rgb.is("IfcColourRgb"))
                .map(rgb ->
                        colour(Stream.of("Red", "Green", "Blue").map(rgb::value).toList()));
    }

    /** Of colours for single faces, the first face's stands for all. */
    private static Optional<Colour> indexed(Entity faces) {
        return faces.referrers("IfcIndexedColourMap", "MappedTo").stream()
                .flatMap(map -> map.value("ColourIndex").items().stream()
                        .limit(1)
                        .flatMap(index -> within(map, "Colours")
                                .flatMap(list -> list.value("ColourList").items().stream())
                                .skip(Math.max(0, (long) index.asNumber().orElse(1) - 1))))
                .filter(rgb -> rgb.items().size() == 3)
                .map(rgb -> colour(rgb.items()))
                .findFirst();
    }

    private static Colour colour(List<StepValue> parts) {
        double[] rgb = parts.stream()
                .mapToDouble(part -> Math.min(1, Math.max(0, part.asNumber().orElse(0))))
                .toArray();
        return new Colour(rgb[0], rgb[1], rgb[2]);
    }

    private static Stream<Entity> within(Entity owner, String attribute) {
        return owner.has(attribute) ? owner.present(attribute) : Stream.empty();
    }
}

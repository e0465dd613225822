package org.plenum.ifc.authoring;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.plenum.geometry.Frame;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Finds a model's context for each kind of representation, and makes one only if there is none. */
final class Contexts {
    private static final double PRECISION = 1e-5;

    private final StepFile file;
    private final Entity project;
    private final Coordinates coordinates;
    private final Map<String, Entity> known = new HashMap<>();

    Contexts(Building building, Coordinates coordinates) {
        this.file = building.file();
        this.project = building.project();
        this.coordinates = coordinates;
    }

    Entity of(String identifier, String view) {
        return known.computeIfAbsent(
                identifier,
                same -> file.all("IfcGeometricRepresentationSubContext")
                        .filter(sub -> sub.text("ContextIdentifier").equalsIgnoreCase(identifier))
                        .filter(sub -> !sub.text("ContextType").equalsIgnoreCase("Plan"))
                        .min(Comparator.comparing(sub -> !sub.text("TargetView").equals(view)))
                        .orElseGet(() -> file.add("IfcGeometricRepresentationSubContext")
                                .set("ContextIdentifier", identifier)
                                .set("ContextType", "Model")
                                .set("ParentContext", model())
                                .set("TargetView", view)));
    }

    private Entity model() {
        return file.all("IfcGeometricRepresentationContext")
                .filter(context -> !context.is("IfcGeometricRepresentationSubContext"))
                .filter(context ->
                        context.value("CoordinateSpaceDimension").asNumber().orElse(0) == 3)
                .min(Comparator.comparing(
                        context -> !context.text("ContextType").equalsIgnoreCase("Model")))
                .orElseGet(() -> {
                    Entity made = file.add("IfcGeometricRepresentationContext")
                            .set("ContextType", "Model")
                            .set("CoordinateSpaceDimension", 3)
                            .set("Precision", coordinates.length(PRECISION))
                            .set("WorldCoordinateSystem", coordinates.axes(Frame.ORIGIN));
                    project.append("RepresentationContexts", made);
                    return made;
                });
    }
}

package org.plenum.ifc.bimserver;

import java.util.Arrays;
import java.util.Optional;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The schemas that a project can have, each named as in a file's header. */
enum ProjectSchema {
    IFC2X3("Ifc2x3tc1"),
    IFC4("Ifc4");

    private final String serverName;

    ProjectSchema(String serverName) {
        this.serverName = serverName;
    }

    static ProjectSchema of(StepFile model) {
        return switch (model.version()) {
            case IFC2X3 -> IFC2X3;
            case IFC4 -> IFC4;
            case IFC4X3 ->
                throw new InputException(
                        Location.of(model.name()),
                        "the schema is IFC4X3, and BIMserver takes only IFC2X3 and IFC4. "
                                + "Keep the model in a file, or export it as IFC4.");
        };
    }

    static Optional<ProjectSchema> ofProject(String name) {
        return Arrays.stream(values())
                .filter(schema -> schema.serverName.equalsIgnoreCase(name))
                .findFirst();
    }

    String serverName() {
        return serverName;
    }

    /** Names the serializer and the deserializer to use. The plain ones empty IFC4's nested lists. */
    String pluginName() {
        return serverName + " (Streaming)";
    }
}

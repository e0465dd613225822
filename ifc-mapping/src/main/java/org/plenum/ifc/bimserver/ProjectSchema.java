package org.plenum.ifc.bimserver;

import java.util.Arrays;
import java.util.Optional;

/** The schemas that a project can have, each named as in a file's header. */
enum ProjectSchema {
    IFC2X3("Ifc2x3tc1"),
    IFC4("Ifc4");

    private final String serverName;

    ProjectSchema(String serverName) {
        this.serverName = serverName;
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

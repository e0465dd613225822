package org.plenum.ifc.facility;

import java.util.List;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.step.Entity;

/** Marks what Plenum adds to a type, so that it can go with the type while other tools' additions keep that alive. */
public final class Assignments {
    private static final String MARK = "Added by Plenum";

    private Assignments() {}

    /** Tells whether this is a relationship or a property set by which Plenum gave a type its facility data. */
    public static boolean isOurs(Entity entity) {
        return (entity.is("IfcRelAssigns") || entity.is("IfcPropertySet"))
                && entity.text("Description").equals(MARK);
    }

    /** Removes a type with its jobs and spares, and with the firms and documents that nothing else has. */
    public static void eraseWith(Entity type, Eraser eraser) {
        List<Entity> assigned = type.users()
                .filter(Assignments::isOurs)
                .flatMap(Entity::references)
                .filter(end -> end.is("IfcProcess") || end.is("IfcResource") || end.is("IfcActor"))
                .toList();
        eraser.erase(type);
        assigned.stream()
                .filter(object -> object.users().allMatch(user -> user.is("IfcRelDefinesByProperties")))
                .forEach(eraser::erase);
    }

    static Entity ours(Entity entity) {
        return entity.set("Description", MARK);
    }
}

package org.plenum.ifc.building;

import java.util.Comparator;
import java.util.List;
import org.plenum.ifc.step.Entity;

/** Which elements belong to which systems of building services. */
public final class Memberships {
    private static final String ASSIGNS = "IfcRelAssignsToGroup";

    private Memberships() {}

    /** Returns an element's systems by name, since a server does not keep the order of a file. */
    public static List<Entity> systemsOf(Entity member) {
        return member.referrers(ASSIGNS, "RelatedObjects").stream()
                .flatMap(relation -> relation.find("RelatingGroup").stream())
                .filter(Memberships::isService)
                .sorted(Comparator.comparing((Entity system) -> system.text("Name"))
                        .thenComparing(system -> system.text("GlobalId")))
                .toList();
    }

    public static List<Entity> membersOf(Entity system) {
        return system.referrers(ASSIGNS, "RelatingGroup").stream()
                .flatMap(relation -> relation.present("RelatedObjects"))
                .filter(member -> member.is("IfcElement"))
                .toList();
    }

    /** Zones, facades and structural models are systems too, but carry no medium. */
    public static boolean isService(Entity group) {
        return group.type().name().equals("IfcSystem")
                || group.is("IfcDistributionSystem")
                || group.is("IfcElectricalCircuit");
    }
}

package org.plenum.ifc.building;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;

/** Finds those of some elements that lie near a room. It goes by where they stood when it was made. */
final class PlanIndex {
    private final StepFile file;
    private final STRtree tree = new STRtree();

    PlanIndex(StepFile file, Stream<Entity> elements, Function<Entity, List<Face>> faces) {
        this.file = file;
        elements.forEach(element -> tree.insert(Plans.envelope(faces.apply(element)), element.id()));
    }

    /** Returns them in the order of the file. */
    Stream<Entity> near(Extent room, double reach) {
        Envelope area = room.plan().getEnvelopeInternal();
        area.expandBy(reach);
        List<?> found = tree.query(area);
        return found.stream().map(Integer.class::cast).sorted().flatMap(id -> file.find(id).stream());
    }
}

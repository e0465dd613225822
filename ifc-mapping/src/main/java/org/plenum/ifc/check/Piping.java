package org.plenum.ifc.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.plenum.geometry.Bounds;
import org.plenum.ifc.placement.Survey;
import org.plenum.ifc.step.Entity;

/** Finds ports that are open, or joined to what does not fit. Each joint is looked at once. */
final class Piping {
    private final Survey survey;
    private final boolean allOpenPorts;
    private final Set<Entity> seen = new HashSet<>();

    Piping(Survey survey, boolean allOpenPorts) {
        this.survey = survey;
        this.allOpenPorts = allOpenPorts;
    }

    List<ModelFinding> of(Subject subject) {
        List<ModelFinding> findings = new ArrayList<>();
        for (Survey.Socket socket : subject.sockets()) {
            List<Entity> partners = socket.partners();
            List<Entity> involved = Stream.concat(
                            Stream.of(socket.element()),
                            partners.stream().flatMap(port -> Survey.elementOf(port).stream()))
                    .toList();
            BiConsumer<Rule, String> report = (rule, message) -> findings.add(
                    subject.finding(rule, message, involved, subject.region().including(Bounds.of(socket.position()))));
            if (partners.isEmpty() && (allOpenPorts || socket.isExpected())) {
                report.accept(Rule.OPEN_PORT, socket.name() + " is joined to nothing.");
            }
            if (partners.size() > 1) {
                report.accept(Rule.PORT_MISMATCH, socket.name() + " is joined to " + partners.size() + " ports.");
            }
            if (!seen.containsAll(partners)) {
                survey.mismatches(socket.port()).forEach(message -> report.accept(Rule.PORT_MISMATCH, message));
                survey.gap(socket.port()).ifPresent(message -> report.accept(Rule.PORT_GAP, message));
            }
            seen.add(socket.port());
        }
        return findings;
    }
}

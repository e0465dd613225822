package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.function.Consumer;
import org.plenum.catalogue.Product;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.Recorder;
import org.plenum.ifc.placement.StoredSeries;
import org.plenum.ifc.recalculation.Recalculated.Outcome;
import org.plenum.ifc.state.LastCalculation;
import org.plenum.ifc.state.ModelState;
import org.plenum.ifc.state.StateValue;
import org.plenum.problem.InputException;

/** One recalculation. Making it works everything out and changes nothing; {@link #carryOut} writes. */
final class Run {
    private final Installation installation;
    private final Request request;
    private final Consumer<String> warnings;
    private final ModelState state;
    private final Sources sources;
    private final Reselection reselection;
    private final List<Subject> subjects;
    private final ColdRooms coldRooms;
    private final boolean writesValues;

    Run(Building building, Installation installation, StoredSeries series, Request request, Consumer<String> warnings) {
        this.installation = installation;
        this.request = request;
        this.warnings = warnings;
        this.state = new ModelState(building, warnings);
        this.sources = new Sources(series, request.editions, installation.installed());
        this.reselection = new Reselection(installation, sources, request.kept, warnings);
        request.mapping.ifPresent(state::use);
        this.subjects = assign(new Subjects(building, installation, state, sources));
        this.coldRooms = new ColdRooms(building, installation.installed(), subjects);
        reselection.check(subjects);
        subjects.forEach(new Calculator(warnings)::calculate);
        new Doubts(state, subjects, request).forEach(warnings);
        this.writesValues = state.isChanged()
                || subjects.stream().anyMatch(one -> one.chain().element().isChanged() || isOutdated(one));
    }

    boolean swapsProducts() {
        return subjects.stream()
                .anyMatch(one -> changesEdition(one)
                        || (request.reselect && !one.shortfalls().isEmpty()));
    }

    Recalculation carryOut() {
        if (writesValues) {
            write(installation.recorder());
        }
        subjects.stream().filter(this::changesEdition).toList().forEach(this::changeEdition);
        if (request.reselect) {
            subjects.stream().filter(one -> !one.shortfalls().isEmpty()).forEachOrdered(reselection::mend);
        }
        return report();
    }

    Recalculation report() {
        if (request.scope.element().isEmpty()) {
            coldRooms.forEach(warnings);
        }
        boolean swapped = subjects.stream()
                .anyMatch(one -> one.outcome() == Outcome.RESELECTED || one.outcome() == Outcome.UPDATED);
        return new Recalculation(
                subjects.stream().map(Subject::result).toList(), Totals.of(subjects), writesValues || swapped);
    }

    private List<Subject> assign(Subjects found) {
        Assignment assignment = new Assignment(warnings);
        Subjects.Group whole = found.of(request.scope);
        request.inherited.forEach(name -> assignment.inherit(whole, name));
        for (StateChange change : request.changes) {
            try {
                assignment.give(
                        change.scope().equals(Scope.ALL)
                                ? whole
                                : found.of(change.scope().or(request.scope)),
                        change);
            } catch (InputException e) {
                throw change.where()
                        .map(where -> new InputException(where, e.problem(), e))
                        .orElse(e);
            }
        }
        return found.concerned();
    }

    private static boolean isOutdated(Subject subject) {
        LastCalculation last = subject.installed().last();
        return subject.outcome() == Outcome.STALE
                ? !last.isMarkedWith(subject.remark().orElseThrow())
                : subject.outcome() == Outcome.RECALCULATED || last.failure().isPresent();
    }

    private void write(Recorder recorder) {
        state.write(recorder.editor());
        for (Subject subject : subjects) {
            subject.chain().element().write(recorder.editor());
            if (isOutdated(subject)) {
                if (subject.outcome() == Outcome.STALE) {
                    recorder.markStale(subject.installed(), subject.remark().orElseThrow());
                } else {
                    recorder.update(subject.installed(), subject.source().product(), subject.performance());
                }
            }
        }
    }

    private boolean changesEdition(Subject subject) {
        return subject.outcome() != Outcome.STALE
                && subject.source().edition().isPresent()
                && !sources.isCurrent(
                        subject.placed().type(), subject.source().product().orElseThrow());
    }

    private void changeEdition(Subject subject) {
        Product product = subject.source().product().orElseThrow();
        PlacedProduct now = installation
                .replace(subject.placed().globalId(), product)
                .at(StateValue.stateOf(subject.performance().state()))
                .sizedFor(subject.placed().requirements())
                .warningsTo(warning -> warnings.accept(subject.placed().name() + ": " + warning))
                .apply();
        subject.became(product, now, Outcome.UPDATED);
        subject.remark(Editions.changes(subject.placed().type(), now.type()));
    }
}

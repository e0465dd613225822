package org.plenum.ifc.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Storey;
import org.plenum.ifc.placement.Survey;

/**
 * Checks a model's placed products. It changes nothing, and needs no catalogue.
 *
 * <pre>{@code
 * CheckReport report = model.check().run();
 * report.writeBcf(Path.of("issues.bcf"));
 * }</pre>
 */
public final class CheckModel {
    private final Building building;
    private boolean allOpenPorts;
    private Optional<Storey> storey = Optional.empty();

    /** This constructor serves {@code org.plenum.ifc.Model} and may change. */
    public CheckModel(Building building) {
        this.building = building;
    }

    /** Reports every open port, also where no pipework is modelled that it could join. */
    public CheckModel withAllOpenPorts() {
        this.allOpenPorts = true;
        return this;
    }

    /** Checks only the products on one storey, and leaves those that Plenum has placed on others out of account. */
    public CheckModel on(Storey only) {
        this.storey = Optional.of(only);
        return this;
    }

    public CheckReport run() {
        Survey survey = new Survey(building);
        List<Subject> subjects =
                storey.map(building::placesOn).map(survey::products).orElseGet(survey::products).entrySet().stream()
                        .map(product -> Subject.of(product.getKey(), product.getValue(), survey, building))
                        .toList();
        Clashes clashes = new Clashes(building, subjects, element -> storey.isEmpty() || !survey.isPlaced(element));
        Rooms rooms = new Rooms(building);
        Piping piping = new Piping(survey, allOpenPorts);
        List<ModelFinding> findings = new ArrayList<>();
        for (Subject subject : subjects) {
            findings.addAll(clashes.of(subject));
            findings.addAll(rooms.of(subject));
            findings.addAll(piping.of(subject));
            for (String broken : survey.brokenRules(subject.element(), subject.product())) {
                findings.add(subject.finding(
                        Rule.ACCESSORY_RULE,
                        "The accessories of " + subject.product().name() + " break a rule: " + broken,
                        List.of(subject.element()),
                        subject.region()));
            }
        }
        return new CheckReport(building.file().name(), building.project().text("GlobalId"), subjects.size(), findings);
    }
}

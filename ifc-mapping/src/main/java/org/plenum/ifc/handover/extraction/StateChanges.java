package org.plenum.ifc.handover.extraction;

import java.util.List;
import java.util.stream.Collectors;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Outdated;
import org.plenum.ifc.properties.StoredValues;
import org.plenum.ifc.state.LastCalculation;
import org.plenum.ifc.state.ModelState;
import org.plenum.ifc.state.Status;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/** Gives an attribute to each product whose state has changed since it was calculated. No function is evaluated. */
final class StateChanges {
    private final Rows rows;
    private final ModelState state;
    private final StoredValues values;

    StateChanges(Reading reading) {
        this.rows = reading.rows();
        this.state = new ModelState(reading.building(), warning -> {});
        this.values = new StoredValues(reading.building());
    }

    void add(List<Asset> assets) {
        for (Asset asset : assets) {
            boolean wasCalculated =
                    asset.facts().all().anyMatch(fact -> fact.setName().equals(Outdated.STATE));
            String changes = wasCalculated ? changes(asset.element()) : "";
            if (!changes.isEmpty()) {
                rows.addAbout(
                                CobieSheet.ATTRIBUTE,
                                Outdated.ATTRIBUTE,
                                rows.of(asset.element()).orElseThrow())
                        .set("Category", "Submitted")
                        .set("Value", changes)
                        .set("ExtObject", Outdated.STATE)
                        .set("Description", "The calculated values belong to an earlier state");
            }
        }
    }

    /** A stale product has its mark already. */
    private String changes(Entity element) {
        try {
            Status status = state.around(element).status(LastCalculation.read(element, values));
            return status.stale().isPresent()
                    ? ""
                    : status.changed().entrySet().stream()
                            .map(value -> value.getKey() + " is now " + value.getValue())
                            .collect(Collectors.joining(", "));
        } catch (InputException e) {
            return "its state cannot be read: " + e.problem();
        }
    }
}

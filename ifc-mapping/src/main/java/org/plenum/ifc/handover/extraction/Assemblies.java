package org.plenum.ifc.handover.extraction;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** Fills the Assembly sheet with the parts of components, and offers each accessory as a spare for its host's type. */
final class Assemblies {
    private final Rows rows;
    private final Set<List<String>> spares = new HashSet<>();

    Assemblies(Reading reading) {
        this.rows = reading.rows();
    }

    void add(List<Asset> assets) {
        rows.sheets()
                .rows(CobieSheet.SPARE)
                .forEach(spare -> Stream.of("Name", "PartNumber")
                        .filter(spare::has)
                        .forEach(column -> spares.add(List.of(spare.text("TypeName"), spare.text(column)))));
        for (Asset asset : assets) {
            asset.whole()
                    .flatMap(whole -> rows.of(whole, CobieSheet.COMPONENT))
                    .ifPresent(whole -> add(asset, rows.of(asset.element()).orElseThrow(), whole));
        }
    }

    private void add(Asset asset, CobieRow part, CobieRow whole) {
        String name = rows.unique(CobieSheet.ASSEMBLY, whole.name() + " / " + part.name(), part.text("ExtIdentifier"));
        rows.add(CobieSheet.ASSEMBLY, name, part.source(), asset.element())
                .set("SheetName", CobieSheet.COMPONENT.title())
                .set("ParentName", whole.name())
                .set("ChildNames", part.name())
                .set("AssemblyType", "Fixed")
                .set("Description", part.text("Description"));
        if (asset.isAccessory()) {
            addSpare(rows.sheets().find(CobieSheet.TYPE, part.text("TypeName")).orElseThrow(), whole.text("TypeName"));
        }
    }

    private void addSpare(CobieRow accessory, String host) {
        if (!spares.contains(List.of(host, accessory.text("ModelNumber")))
                && spares.add(List.of(host, accessory.name()))) {
            accessory
                    .source()
                    .ifPresent(type -> rows.add(CobieSheet.SPARE, accessory.name(), Optional.of(type), type)
                            .set("Category", "Part")
                            .set("TypeName", host)
                            .set("Suppliers", accessory.text("Manufacturer"))
                            .set("Description", accessory.text("Description"))
                            .set("PartNumber", accessory.text("ModelNumber")));
        }
    }
}

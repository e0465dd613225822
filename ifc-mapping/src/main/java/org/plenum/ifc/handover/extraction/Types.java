package org.plenum.ifc.handover.extraction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plenum.geometry.Bounds;
import org.plenum.geometry.Vector;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Numbers;

/** Fills the Type sheet. Components without a type are grouped by their class, their kind and their size. */
final class Types {
    private static final List<String> BY_NAME = List.of(
            "ModelReference",
            "Shape",
            "Size",
            "Finish",
            "Grade",
            "Material",
            "Constituents",
            "Features",
            "AccessibilityPerformance",
            "CodePerformance",
            "SustainabilityPerformance");

    private static final List<String> BUILT_IN =
            List.of("IfcDistributionElement", "IfcDoor", "IfcWindow", "IfcCovering", "IfcTransportElement");

    private static final Map<String, String> ASSET_TYPES =
            Map.of("fixed", "Fixed", "nonfixed", "Moveable", "moveable", "Moveable", "movable", "Moveable");

    private final Reading reading;
    private final Rows rows;
    private final Coordinates coordinates;

    Types(Reading reading) {
        this.reading = reading;
        this.rows = reading.rows();
        this.coordinates = reading.coordinates();
    }

    /** Returns the row of each element's type. */
    Map<Entity, CobieRow> add(List<Asset> assets) {
        Map<Entity, List<Asset>> typed = new LinkedHashMap<>();
        Map<List<String>, List<Asset>> untyped = new LinkedHashMap<>();
        for (Asset asset : assets) {
            List<Asset> group = asset.type().isPresent()
                    ? typed.computeIfAbsent(asset.type().get(), none -> new ArrayList<>())
                    : untyped.computeIfAbsent(
                            List.of(asset.element().type().name(), kind(asset.element())), none -> new ArrayList<>());
            group.add(asset);
        }
        Map<String, Long> namesakes = typed.keySet().stream()
                .collect(Collectors.groupingBy(type -> type.text("Name").strip(), Collectors.counting()));
        Map<Entity, CobieRow> types = new HashMap<>();
        Stream.concat(typed.values().stream(), untyped.values().stream()).forEach(group -> {
            CobieRow row = addType(group, namesakes);
            group.forEach(asset -> types.put(asset.element(), row));
        });
        return types;
    }

    private CobieRow addType(List<Asset> group, Map<String, Long> namesakes) {
        Optional<Entity> type = group.get(0).type();
        Facts facts = type.map(reading::facts)
                .orElseGet(() -> new Facts(List.of()))
                .withThoseCommonTo(group.stream().map(Asset::facts).toList());
        CobieRow row = type.map(known -> rows.add(CobieSheet.TYPE, known, name(known, facts, namesakes))
                        .set("Description", known.text("Description")))
                .orElseGet(() -> standIn(group.get(0).element()));
        Optional<Entity> ours = type.filter(Asset::isFromCatalogue);
        row.offer("Description", facts.text("Description"))
                .offer("Description", row.name())
                .set("Category", type.map(reading.categories()::classified).orElse(""))
                .offer("Category", classified(group))
                .offer("Category", Categories.stated(facts))
                .offer("Category", ours.map(known -> known.text("ElementType")).orElse(""));
        row.set("AssetType", ASSET_TYPES.getOrDefault(Fact.key(facts.text("AssetType", "AssetAccountingType")), ""));
        row.offer("AssetType", ours.isPresent() || isBuiltIn(group.get(0)) ? "Fixed" : "");
        facts.fill(row, "Manufacturer");
        facts.fill(
                row,
                "ModelNumber",
                ours.isPresent() ? "ArticleNumber" : "ModelLabel",
                "ModelLabel",
                "ArticleNumber",
                "Model");
        facts.fill(row, "ReplacementCost", "Pset_EconomicImpactValues.Cost");
        facts.fill(row, "Color", "Colour");
        BY_NAME.forEach(column -> facts.fill(row, column));
        warranty(row, facts);
        size(row, facts, group);
        facts.finish(row, rows);
        group.forEach(asset -> asset.facts().leaveTo(facts));
        return row;
    }

    private CobieRow standIn(Entity element) {
        String name = rows.unique(CobieSheet.TYPE, kind(element), element.type().name());
        rows.remark("Types that the model lacks, made up of like components", name);
        return rows.add(CobieSheet.TYPE, name, Optional.empty(), element).set("ExtIdentifier", "");
    }

    private static String kind(Entity element) {
        String kind = CobieRow.isBlank(element.text("ObjectType"))
                ? element.type().name().substring("Ifc".length())
                : element.text("ObjectType").strip();
        String size = Stream.of("OverallWidth", "OverallHeight")
                .filter(attribute -> element.has(attribute) && CobieRow.isBlank(element.text("ObjectType")))
                .flatMapToDouble(attribute -> element.value(attribute).asNumber().stream())
                .mapToObj(Numbers::rounded)
                .collect(Collectors.joining(" x "));
        return size.isEmpty() ? kind : kind + " " + size;
    }

    private String classified(List<Asset> group) {
        List<String> all = group.stream()
                .map(asset -> reading.categories().classified(asset.element()))
                .distinct()
                .limit(2)
                .toList();
        return all.size() == 1 ? all.get(0) : "";
    }

    /** An appliance, like furniture or a proxy, may be either fixed or moveable. */
    private static boolean isBuiltIn(Asset asset) {
        String kind = asset.type().orElse(asset.element()).type().name();
        return BUILT_IN.stream().anyMatch(asset.element()::is) && !kind.contains("Appliance");
    }

    private static void warranty(CobieRow row, Facts facts) {
        facts.fill(row, "WarrantyGuarantorParts", "PointOfContact");
        facts.fill(row, "WarrantyGuarantorLabor", "PointOfContact");
        facts.fill(row, "WarrantyDescription", "WarrantyContent");
        // IFC's own set repeats what COBie's says, and is not to come back as attributes.
        Stream.of("PointOfContact", "WarrantyContent").forEach(name -> facts.take(name));
        facts.fill(row, "WarrantyDurationUnit");
        facts.fill(row, "DurationUnit");
        Optional<Span> parts = facts.take("WarrantyDurationParts").flatMap(Span::of);
        Optional<Span> labor = facts.take("WarrantyDurationLabor").flatMap(Span::of);
        Optional<Span> both =
                facts.take("WarrantyPeriod").flatMap(Span::of).filter(any -> parts.isEmpty() && labor.isEmpty());
        parts.or(() -> both)
                .map(span -> labor.map(span::alongside).orElse(span))
                .ifPresent(span -> span.writeTo(row, "WarrantyDurationParts", "WarrantyDurationUnit"));
        labor.or(() -> both)
                .map(span -> parts.map(span::alongside).orElse(span))
                .ifPresent(span -> span.writeTo(row, "WarrantyDurationLabor", "WarrantyDurationUnit"));
        Optional<Fact> standard = facts.take("ServiceLifeDuration");
        facts.take("ExpectedLife")
                .or(() -> standard)
                .flatMap(Span::of)
                .ifPresent(span -> span.writeTo(row, "ExpectedLife", "DurationUnit"));
    }

    /** Accessories of several sizes share a name, and people tell them apart by their article numbers. */
    private static String name(Entity type, Facts facts, Map<String, Long> namesakes) {
        String name = type.text("Name").strip();
        String article =
                namesakes.getOrDefault(name, 0L) > 1 && Asset.isFromCatalogue(type) ? facts.text("ArticleNumber") : "";
        return article.isEmpty() ? name : name + " (" + article + ")";
    }

    /** The length is the longer side in plan. Sizes are measured only if the model states none. */
    private void size(CobieRow row, Facts facts, List<Asset> group) {
        List<String> columns = List.of("NominalLength", "NominalWidth", "NominalHeight");
        columns.forEach(column -> facts.fillMeasure(row, column, coordinates.length(), column));
        Optional<Bounds> box =
                group.stream().flatMap(asset -> asset.box().stream()).findFirst();
        if (box.isEmpty() || columns.stream().allMatch(row::has)) {
            return;
        }
        Vector size = box.get().size();
        List<Double> sides =
                new ArrayList<>(Stream.of(Math.max(size.x(), size.y()), Math.min(size.x(), size.y()), size.z())
                        .map(coordinates::inModelUnit)
                        .toList());
        // A stated width is often the longer side, which then must not count as the length as well.
        double width = row.number("NominalWidth").orElse(Double.NaN);
        if (Math.abs(width - sides.get(0)) < Math.abs(width - sides.get(1))) {
            Collections.swap(sides, 0, 1);
        }
        IntStream.range(0, columns.size())
                .filter(side -> !row.has(columns.get(side)))
                .forEach(side -> row.set(columns.get(side), sides.get(side)));
        rows.remark("Types whose nominal size is measured on their shape", row.name());
    }
}

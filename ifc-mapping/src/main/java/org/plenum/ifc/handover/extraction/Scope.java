package org.plenum.ifc.handover.extraction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.building.Boxes;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.step.Entity;

/** Decides which elements are components. As in COBie, it names those that are not; what Plenum placed always is. */
final class Scope {
    private static final List<Rule> RULES = List.of(
            new Rule(
                    "it is the building's fabric, which COBie leaves out",
                    "IfcWall IfcCurtainWall IfcSlab IfcRoof IfcBeam IfcColumn IfcMember IfcPlate IfcFooting IfcPile"
                            + " IfcDeepFoundation IfcStair IfcStairFlight IfcRamp IfcRampFlight IfcRailing"
                            + " IfcBuildingElementPart IfcEarthworksElement IfcCourse IfcKerb IfcPavement"),
            new Rule(
                    "it is a structural assembly, a fastener or reinforcement, which nobody maintains one by one",
                    "IfcElementAssembly IfcFastener IfcMechanicalFastener IfcReinforcingBar IfcReinforcingMesh"),
            new Rule(
                    "it is a pipe, a duct, a cable or a fitting of one, which COBie leaves out",
                    "IfcFlowSegment IfcFlowFitting"),
            new Rule("it is an opening or has no substance", "IfcFeatureElement IfcVirtualElement"));

    private final Reading reading;
    private final Map<EntityType, Optional<String>> reasons = new HashMap<>();
    private final Map<Entity, Boolean> fromCatalogue = new HashMap<>();

    private record Rule(String reason, String classes) {
        boolean covers(EntityType type) {
            return Stream.of(classes.split(" ", -1)).anyMatch(type::is);
        }
    }

    Scope(Reading reading) {
        this.reading = reading;
    }

    List<Asset> assets() {
        Links types = reading.links("IfcRelDefinesByType", "RelatedObjects", "RelatingType");
        Links wholes = new Links(
                Stream.of("IfcRelAggregates", "IfcRelNests").flatMap(reading::all), "RelatedObjects", "RelatingObject");
        Boxes boxes = new Boxes(reading.building());
        List<Asset> assets = new ArrayList<>();
        reading.all("IfcElement").forEach(element -> {
            Optional<Entity> type = types.first(element);
            Optional<String> reason = reason(element.type())
                    .filter(any -> !type.map(known -> fromCatalogue.computeIfAbsent(known, Asset::isFromCatalogue))
                            .orElse(false));
            if (reason.isPresent()) {
                reading.rows().leaveOut(element, reason.get());
            } else {
                assets.add(new Asset(element, type, wholes.first(element), reading.facts(element), boxes.of(element)));
            }
        });
        reading.all("IfcProduct")
                .filter(product -> Stream.of("IfcElement", "IfcSpatialStructureElement", "IfcPort")
                        .noneMatch(product::is))
                .forEach(product -> reading.rows().leaveOut(product, "it is no physical element"));
        Set<Entity> used =
                assets.stream().flatMap(asset -> asset.type().stream()).collect(Collectors.toSet());
        reading.all("IfcTypeProduct")
                .filter(type -> !used.contains(type))
                .forEach(type -> reading.rows().leaveOut(type, "no component is of this type"));
        return assets;
    }

    private Optional<String> reason(EntityType type) {
        return reasons.computeIfAbsent(
                type,
                same -> RULES.stream()
                        .filter(rule -> rule.covers(type))
                        .map(Rule::reason)
                        .findFirst());
    }
}

package org.plenum.ifc.handover.extraction;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.step.Entity;

/** Fills the Spare, Resource and Job sheets. */
final class Upkeep {
    private static final Map<String, String> RESOURCES = Map.of(
            "IfcConstructionEquipmentResource", "Tools",
            "IfcConstructionMaterialResource", "Material",
            "IfcLaborResource", "Labor");

    private final Reading reading;
    private final Rows rows;
    private final List<Links> subjects;
    private final Links priors;

    Upkeep(Reading reading) {
        this.reading = reading;
        this.rows = reading.rows();
        this.subjects = List.of(
                reading.links("IfcRelAssignsToProcess", "RelatingProcess", "RelatedObjects"),
                reading.links("IfcRelAssignsToResource", "RelatingResource", "RelatedObjects"),
                reading.links("IfcRelAssignsToProduct", "RelatedObjects", "RelatingProduct"));
        this.priors = reading.links("IfcRelSequence", "RelatedProcess", "RelatingProcess");
    }

    void add() {
        reading.all("IfcConstructionProductResource")
                .forEach(spare -> forEachType(spare, CobieSheet.SPARE, this::spare));
        reading.all("IfcConstructionResource")
                .filter(resource -> RESOURCES.containsKey(resource.type().name()))
                .forEach(resource -> rows.add(CobieSheet.RESOURCE, resource)
                        .set("Category", resource.text("ObjectType"))
                        .offer(
                                "Category",
                                RESOURCES.getOrDefault(resource.type().name(), ""))
                        .set("Description", resource.text("Description")));
        reading.all("IfcTask").forEach(task -> forEachType(task, CobieSheet.JOB, this::job));
    }

    private void forEachType(Entity entity, CobieSheet sheet, BiConsumer<Entity, CobieRow> filler) {
        List<String> types = named(entity, CobieSheet.TYPE);
        if (types.isEmpty()) {
            rows.leaveOut(entity, "it is assigned to no type that has a component");
        }
        types.forEach(type -> filler.accept(
                entity, rows.add(sheet, entity).set("TypeName", type).set("Description", entity.text("Description"))));
    }

    private void spare(Entity spare, CobieRow row) {
        Facts facts = reading.facts(spare);
        row.set("Category", spare.text("ObjectType")).offer("Category", "Part");
        Stream.of("SetNumber", "PartNumber").forEach(column -> facts.fill(row, column));
        row.set("Suppliers", facts.text("Suppliers"));
    }

    private void job(Entity task, CobieRow row) {
        Facts facts = reading.facts(task);
        row.set("Category", Categories.kind(task))
                .set("Status", task.text("Status"))
                .offer("Description", row.name())
                .set("TaskNumber", number(task))
                .set(
                        "Priors",
                        priors.from(task).stream()
                                .filter(prior -> prior.is("IfcTask"))
                                .map(Upkeep::number)
                                .toList())
                .set("ResourceNames", named(task, CobieSheet.RESOURCE));
        facts.fill(row, "Start", "TaskStartDate");
        Optional<Entity> time = task.has("TaskTime") ? task.present("TaskTime").findFirst() : Optional.empty();
        facts.take("TaskDuration")
                .flatMap(Span::of)
                .or(() -> time.flatMap(known -> Span.parse(known.text("ScheduleDuration"))))
                .ifPresent(span -> span.writeTo(row, "Duration", "DurationUnit"));
        facts.take("TaskInterval")
                .flatMap(Span::of)
                .or(() -> time.filter(known -> known.has("Recurrence")).flatMap(Upkeep::interval))
                .ifPresent(span -> span.writeTo(row, "Frequency", "FrequencyUnit"));
        row.offer("FrequencyUnit", row.has("Frequency") ? "" : "as required");
    }

    private static Optional<Span> interval(Entity time) {
        return time.present("Recurrence")
                .flatMap(pattern -> Stream.of("YEAR", "MONTH", "WEEK", "DAI")
                        .filter(pattern.text("RecurrenceType")::startsWith)
                        .map(unit -> new Span(
                                pattern.value("Interval").asNumber().orElse(1),
                                unit.replace("DAI", "DAY").toLowerCase(Locale.ROOT))))
                .findFirst();
    }

    private static String number(Entity task) {
        return task.text(task.has("TaskId") ? "TaskId" : "Identification");
    }

    private List<String> named(Entity entity, CobieSheet sheet) {
        return subjects.stream()
                .flatMap(links -> links.from(entity).stream())
                .flatMap(subject -> rows.of(subject, sheet).stream())
                .map(CobieRow::name)
                .distinct()
                .toList();
    }
}

package org.plenum.ifc.facility;

import java.util.List;
import java.util.Optional;
import org.plenum.dictionary.Translated;
import org.plenum.facility.Job;
import org.plenum.facility.Span;
import org.plenum.facility.Spare;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.problem.InputException;

/** Writes a type's maintenance jobs and spare parts, with COBie's words for their kinds. */
record Upkeep(StepFile file, Author author, PropertyWriter writer) {

    void addJobs(Entity type, List<Job> jobs) {
        for (int i = 0; i < jobs.size(); i++) {
            assign("IfcRelAssignsToProcess", "RelatingProcess", task(jobs.get(i), String.valueOf(i + 1)), type);
        }
    }

    void addSpare(Entity type, Spare spare) {
        String kind = switch (spare.kind()) {
            case PART -> "Part";
            case SET -> "PartSet";
            case LUBRICANT -> "Lubricant";
        };
        Entity resource = object("IfcConstructionProductResource", kind, spare.name(), spare.description());
        PropertyList set = new PropertyList(file, writer)
                .label("PartNumber", spare.number())
                .label("SetNumber", spare.kind() == Spare.Kind.SET ? spare.number() : "")
                .label("Suppliers", Actors.reference(spare.supplier()));
        author.define(resource, "COBie_Spare", set.all());
        assign("IfcRelAssignsToResource", "RelatingResource", resource, type);
    }

    private Entity task(Job job, String number) {
        String kind = switch (job.kind()) {
            case MAINTENANCE -> "PM";
            case INSPECTION -> "Inspection";
            case TEST -> "Testing";
            case ADJUSTMENT -> "Adjustment";
            case CALIBRATION -> "Calibration";
            case START_UP -> "StartUp";
            case SHUT_DOWN -> "ShutDown";
        };
        Entity task = object("IfcTask", kind, job.name(), job.description())
                .offer("TaskId", number)
                .offer("Identification", number)
                .set("Status", "Not Yet Started")
                .set("IsMilestone", false)
                .offer("PredefinedType", "MAINTENANCE");
        PropertyList set = new PropertyList(file, writer);
        job.interval().ifPresent(span -> set.span("TaskInterval", span, span.step()));
        job.duration().ifPresent(span -> set.span("TaskDuration", span, span.step()));
        author.define(task, "COBie_Job", set.all());
        if (file.version().hasDurations()) {
            time(job).ifPresent(time -> task.set("TaskTime", time));
        }
        return task;
    }

    private Optional<Entity> time(Job job) {
        Optional<Entity> time = job.interval()
                .map(interval -> file.add("IfcTaskTimeRecurring").set("Recurrence", recurrence(interval)));
        return job.duration()
                .map(span -> time.orElseGet(() -> file.add("IfcTaskTime"))
                        .set("DurationType", "WORKTIME")
                        .set("ScheduleDuration", span.iso()))
                .or(() -> time);
    }

    private Entity recurrence(Span interval) {
        String kind = switch (interval.step()) {
            case DAY -> "DAILY";
            case WEEK -> "WEEKLY";
            case MONTH -> "MONTHLY_BY_DAY_OF_MONTH";
            case YEAR -> "YEARLY_BY_DAY_OF_MONTH";
            case MINUTE -> throw new InputException("a job cannot recur every " + interval + ". Give days or more.");
        };
        return file.add("IfcRecurrencePattern").set("RecurrenceType", kind).set("Interval", interval.amount());
    }

    private Entity object(String entity, String kind, Translated name, Translated description) {
        Entity object = author.rooted(entity, name.in(FacilityWriter.LANGUAGE)).set("ObjectType", kind);
        String text = description.in(FacilityWriter.LANGUAGE);
        return text.isEmpty() ? object : object.set("Description", text);
    }

    private void assign(String relationship, String attribute, Entity object, Entity type) {
        Assignments.ours(author.rooted(relationship)).set(attribute, object).append("RelatedObjects", type);
    }
}

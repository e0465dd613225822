package org.plenum.ifc.handover.extraction;

import java.time.Clock;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.ifc.step.Entity;

/** Adds rows with what all of them have: a name of their own, an author, a date and their origin. */
final class Rows {
    private final Cobie sheets = new Cobie();
    private final Origin unknown;
    private final Map<Entity, Origin> origins = new HashMap<>();
    private final Map<Entity, CobieRow> ofEntity = new HashMap<>();
    private final Map<CobieSheet, Set<String>> names = new EnumMap<>(CobieSheet.class);
    private final Set<Omission> omissions = new LinkedHashSet<>();
    private final Map<String, List<String>> remarks = new LinkedHashMap<>();

    /** What an owner history says. */
    private record Origin(String email, String time, String application) {}

    Rows(Clock clock) {
        this.unknown = new Origin("", time(clock.instant().getEpochSecond()), "");
    }

    String now() {
        return unknown.time;
    }

    Cobie sheets() {
        return sheets;
    }

    /** Returns the row that others name when they refer to an entity. */
    Optional<CobieRow> of(Entity entity) {
        return Optional.ofNullable(ofEntity.get(entity));
    }

    Optional<CobieRow> of(Entity entity, CobieSheet sheet) {
        return of(entity).filter(row -> row.sheet() == sheet);
    }

    /** Adds the row for an entity. Where the name is the key, a missing or repeated one gets the GlobalId added. */
    CobieRow add(CobieSheet sheet, Entity entity) {
        return add(sheet, entity, entity.text("Name").strip());
    }

    CobieRow add(CobieSheet sheet, Entity entity, String given) {
        String name = CobieRow.isBlank(given) ? entity.type() + " " + entity.text("GlobalId") : given;
        if (sheet.key().size() == 1) {
            name = unique(sheet, name, entity.text("GlobalId"));
        }
        if (!name.equals(given) && !ofEntity.containsKey(entity)) {
            remark(sheet.title() + " names that were missing or repeated, and now end in the GlobalId", name);
        }
        CobieRow row = add(sheet, name, Optional.of(entity), entity);
        ofEntity.putIfAbsent(entity, row);
        return row;
    }

    /** Adds a row that has the author, the date and the identity of a rooted entity. */
    CobieRow add(CobieSheet sheet, String name, Optional<Entity> source, Entity rooted) {
        CobieRow row =
                dated(sheets.add(sheet, source).set(sheet.columns().get(0).name(), name), rooted);
        return sheet.has("ExtObject")
                ? row.set("ExtObject", rooted.type().name()).set("ExtIdentifier", rooted.text("GlobalId"))
                : row;
    }

    /** Adds a row that says more of another, and has its author and date. */
    CobieRow addAbout(CobieSheet sheet, String name, CobieRow subject) {
        return sheets.add(sheet, Optional.empty())
                .set("Name", name)
                .set("CreatedBy", subject.text("CreatedBy"))
                .set("CreatedOn", subject.text("CreatedOn"))
                .set("ExtSystem", subject.text(application(subject)))
                .set("SheetName", subject.sheet().title())
                .set("RowName", subject.name());
    }

    /** Returns a name that no other row of the sheet has been given. */
    String unique(CobieSheet sheet, String name, String distinction) {
        Set<String> taken = names.computeIfAbsent(sheet, none -> new HashSet<>());
        String unique = name;
        for (int attempt = 1; !taken.add(unique); attempt++) {
            unique = name + " (" + distinction + (attempt == 1 ? "" : " " + taken.size() + attempt) + ")";
        }
        return unique;
    }

    void leaveOut(Entity entity, String reason) {
        leaveOut(Omission.of(entity, reason));
    }

    void leaveOut(Omission omission) {
        omissions.add(omission);
    }

    /** Counts one more case of something that was worked out or changed. */
    void remark(String what, String example) {
        remarks.computeIfAbsent(what, none -> new ArrayList<>()).add(example);
    }

    List<Omission> omissions() {
        return List.copyOf(omissions);
    }

    List<String> notes() {
        return remarks.entrySet().stream()
                .map(remark -> remark.getKey() + ": " + remark.getValue().size()
                        + (remark.getValue().size() > 1 ? ", such as '" : ", namely '")
                        + remark.getValue().get(0) + "'.")
                .toList();
    }

    private CobieRow dated(CobieRow row, Entity rooted) {
        Origin origin = rooted.present("OwnerHistory")
                .findFirst()
                .map(history -> origins.computeIfAbsent(history, this::origin))
                .orElse(unknown);
        return row.set("CreatedBy", origin.email)
                .set("CreatedOn", origin.time)
                .set(application(row), origin.application);
    }

    private static String application(CobieRow row) {
        return row.sheet().has("ExtSystem") ? "ExtSystem" : "ExternalSystem";
    }

    private Origin origin(Entity history) {
        double seconds = history.value("CreationDate").asNumber().orElse(0);
        return new Origin(
                history.present("OwningUser")
                        .flatMap(user -> Party.of(user).email().stream())
                        .findFirst()
                        .orElse(""),
                seconds > 0 && seconds < 1L << 32 ? time((long) seconds) : unknown.time,
                history.present("OwningApplication")
                        .map(application -> application.text("ApplicationFullName"))
                        .findFirst()
                        .orElse(""));
    }

    private static String time(long seconds) {
        return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(LocalDateTime.ofEpochSecond(seconds, 0, ZoneOffset.UTC));
    }
}

package org.plenum.ifc.handover.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.plenum.ifc.step.Entity;
import org.plenum.table.Spreadsheet;

/** The rows of all COBie sheets. A look-up indexes its sheet once, and sees later rows but no later change of a name. */
public final class Cobie {
    private final Map<CobieSheet, List<CobieRow>> rows = new EnumMap<>(CobieSheet.class);
    private final Map<CobieSheet, Map<String, CobieRow>> named = new EnumMap<>(CobieSheet.class);
    private final Map<CobieSheet, Map<String, List<CobieRow>>> subjects = new EnumMap<>(CobieSheet.class);

    /** Adds an empty row at the end of a sheet. */
    public CobieRow add(CobieSheet sheet, Optional<Entity> source) {
        List<CobieRow> all = rows.computeIfAbsent(sheet, none -> new ArrayList<>());
        CobieRow row = new CobieRow(sheet, all.size() + 2, source);
        all.add(row);
        named.remove(sheet);
        subjects.remove(sheet);
        return row;
    }

    public List<CobieRow> rows(CobieSheet sheet) {
        return Collections.unmodifiableList(rows.getOrDefault(sheet, List.of()));
    }

    /** Finds the first row of that name. */
    public Optional<CobieRow> find(CobieSheet sheet, String name) {
        return Optional.ofNullable(named.computeIfAbsent(
                        sheet,
                        same -> rows(sheet).stream()
                                .collect(Collectors.toMap(CobieRow::name, row -> row, (first, later) -> first)))
                .get(name));
    }

    /** Groups a sheet's rows by a column, such as the jobs by their {@code TypeName}. */
    public Map<String, List<CobieRow>> by(CobieSheet sheet, String column) {
        Map<String, List<CobieRow>> groups = new LinkedHashMap<>();
        for (CobieRow row : rows(sheet)) {
            row.names(column)
                    .forEach(name -> groups.computeIfAbsent(name, none -> new ArrayList<>())
                            .add(row));
        }
        return groups;
    }

    /** Returns the attributes, documents or coordinates of a row. */
    public List<CobieRow> about(CobieSheet what, CobieRow subject) {
        return subjects
                .computeIfAbsent(what, same -> by(what, "RowName"))
                .getOrDefault(subject.name(), List.of())
                .stream()
                .filter(row -> row.text("SheetName").equals(subject.sheet().title()))
                .toList();
    }

    /** Returns the workbook of 20 sheets, which shows the rows as they are when it is written. */
    public Spreadsheet workbook() {
        return CobieWorkbook.of(this);
    }
}

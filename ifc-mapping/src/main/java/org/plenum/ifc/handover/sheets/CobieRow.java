package org.plenum.ifc.handover.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Numbers;

/** A row of a COBie sheet. A cell holds text, a number or a list of names. Columns are named as in the workbook. */
public final class CobieRow {
    /** What the workbook says where nothing is known. */
    public static final String BLANK = "n/a";

    private final CobieSheet sheet;
    private final int number;
    private final Optional<Entity> source;
    private final @Nullable Object[] cells;

    CobieRow(CobieSheet sheet, int number, Optional<Entity> source) {
        this.sheet = sheet;
        this.number = number;
        this.source = source;
        this.cells = new Object[sheet.columns().size()];
    }

    /** Tells whether a text says nothing. */
    public static boolean isBlank(String text) {
        return text.isBlank() || text.strip().equalsIgnoreCase(BLANK);
    }

    public CobieSheet sheet() {
        return sheet;
    }

    /** Returns its number as a spreadsheet counts: the first below the heading is 2. */
    public int number() {
        return number;
    }

    /** Returns the entity that it stands for. A type that the model lacks has none, nor has an attribute. */
    public Optional<Entity> source() {
        return source;
    }

    /** Returns its name, which for a contact is the e-mail address. */
    public String name() {
        return textOf(cells[0]);
    }

    public boolean has(String column) {
        return cells[sheet.index(column)] != null;
    }

    /** Returns a cell as text, which is empty where nothing is known. */
    public String text(String column) {
        return textOf(cells[sheet.index(column)]);
    }

    public OptionalDouble number(String column) {
        return cells[sheet.index(column)] instanceof Double value ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Returns the names that a cell lists, which may themselves hold commas. */
    public List<String> names(String column) {
        Object cell = cells[sheet.index(column)];
        if (cell instanceof List<?> names) {
            return names.stream().map(Object::toString).toList();
        }
        return cell == null ? List.of() : List.of(textOf(cell));
    }

    public CobieRow set(String column, String text) {
        cells[sheet.index(column)] = isBlank(text) ? null : text.strip();
        return this;
    }

    public CobieRow set(String column, double value) {
        // Adding zero turns a negative zero into a plain one.
        cells[sheet.index(column)] = value + 0.0;
        return this;
    }

    public CobieRow set(String column, List<String> names) {
        cells[sheet.index(column)] = names.isEmpty() ? null : List.copyOf(names);
        return this;
    }

    /** Sets a cell unless it has a value. */
    public CobieRow offer(String column, String text) {
        return has(column) ? this : set(column, text);
    }

    /** Returns the cells as the workbook has them. */
    List<Object> written() {
        List<Object> written = new ArrayList<>(cells.length);
        for (Object cell : cells) {
            written.add(cell instanceof Double ? cell : cell == null ? BLANK : textOf(cell));
        }
        return written;
    }

    private static String textOf(@Nullable Object cell) {
        if (cell instanceof List<?> names) {
            return names.stream().map(Object::toString).collect(Collectors.joining(", "));
        }
        return cell instanceof Double value ? Numbers.exact(value) : Objects.toString(cell, "");
    }

    @Override
    public String toString() {
        return sheet.title() + " row " + number + " (" + name() + ")";
    }
}

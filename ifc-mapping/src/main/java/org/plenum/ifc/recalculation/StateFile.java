package org.plenum.ifc.recalculation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.table.Column;
import org.plenum.table.Row;
import org.plenum.table.Sheet;
import org.plenum.text.Names;
import org.plenum.text.TextFile;

/** Reads a file of states. */
record StateFile(Path file) {
    private static final String CASE = "Case";
    private static final List<String> OWN_COLUMNS = List.of(CASE, "System", "Space", "Element", "Note");
    private static final List<String> LIKELY_COLUMNS = Stream.concat(
                    OWN_COLUMNS.stream(),
                    Stream.of("Supply Temperature", "Return Temperature", "Room Temperature", "Volume Flow")
                            .flatMap(name -> Stream.of(name, squeezed(name))))
            .toList();

    /** A value in quotes, which may hold a #, and then perhaps a comment. */
    private static final Pattern QUOTED = Pattern.compile("([^=]*=)\\h*([\"'])(.*?)\\2(?:\\h*#.*)?");

    List<StateCase> cases() {
        List<StateCase> cases =
                fileName().toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx|xlsm|xls|ods)") ? table() : text();
        if (cases.stream()
                .flatMap(one -> one.changes().stream())
                .allMatch(change -> change.values().isEmpty())) {
            throw new InputException(
                    Location.of(file.toString()), "there is no value in it. Write lines like SupplyTemperature=45.");
        }
        for (StateCase one : cases) {
            if (one.changes().stream().allMatch(change -> change.values().isEmpty())) {
                throw new InputException(
                        one.changes().get(0).where().orElseThrow(),
                        "the case '" + one.name() + "' gives no value. Fill one in, or remove the row.");
            }
        }
        return cases;
    }

    private List<StateCase> text() {
        List<String> lines = TextFile.read(file).lines().map(String::strip).toList();
        String first =
                lines.stream().filter(StateFile::saysSomething).findFirst().orElse("=");
        if (first.startsWith("{") || first.startsWith("[")) {
            throw new InputException(
                    Location.of(file.toString()),
                    "a state file is no JSON or INI. Write lines like SupplyTemperature=45, or a table.");
        }
        return !first.contains("=") && first.matches(".*[;,\\t].*")
                ? table()
                : List.of(new StateCase(stem(), assignments(lines)));
    }

    private List<StateChange> assignments(List<String> lines) {
        Map<String, StateChange> changes = new LinkedHashMap<>();
        for (int i = 0; i < lines.size(); i++) {
            if (saysSomething(lines.get(i))) {
                Location where = Location.of(file.toString(), i + 1);
                String[] parts = bare(lines.get(i)).split("\\h*=\\h*", 2);
                if (parts.length < 2 || parts[0].isEmpty() || parts[1].isEmpty()) {
                    throw new InputException(where, "write NAME=VALUE, such as SupplyTemperature=45.");
                }
                if (changes.put(
                                Names.key(parts[0]),
                                new StateChange(Scope.ALL, SystemState.of(parts[0], parts[1]), Optional.of(where)))
                        != null) {
                    throw new InputException(where, parts[0] + " has a value already. Give it once.");
                }
            }
        }
        return List.copyOf(changes.values());
    }

    /** Returns a line without its comment, and without quotes around its value. */
    private static String bare(String line) {
        Matcher quoted = QUOTED.matcher(line);
        return quoted.matches() ? quoted.group(1) + quoted.group(3).strip() : line.replaceFirst("\\h+#.*", "");
    }

    private List<StateCase> table() {
        Sheet sheet = Sheet.read(file, new Sheet.Hints(Optional.empty(), Optional.empty(), LIKELY_COLUMNS));
        Map<String, Column> own = new HashMap<>();
        OWN_COLUMNS.forEach(name -> sheet.find(name).ifPresent(column -> own.put(name, column)));
        List<Column> properties = sheet.columns().stream()
                .filter(column -> !own.containsValue(column))
                .toList();
        properties.forEach(column -> sheet.find(column.name()));
        refuseNamesakes(properties);
        Map<String, List<StateChange>> cases = new LinkedHashMap<>();
        Map<String, String> spellings = new HashMap<>();
        Map<List<Object>, Location> said = new HashMap<>();
        for (Row row : sheet.rows()) {
            Function<String, Optional<String>> text = name -> Optional.ofNullable(own.get(name))
                    .map(column -> row.cell(column).text())
                    .filter(cell -> !cell.isBlank());
            String written = own.containsKey(CASE)
                    ? text.apply(CASE).orElseThrow(() -> new InputException(row.where(), "this row names no case."))
                    : stem();
            String name = spellings.computeIfAbsent(Names.key(written), first -> written);
            Scope scope = new Scope(text.apply("System"), text.apply("Space"), text.apply("Element"));
            SystemState values = values(row, properties);
            for (String property : values.values().keySet()) {
                Location first = said.putIfAbsent(List.of(name, scope, property), row.where());
                if (first != null) {
                    throw new InputException(
                            row.where(),
                            "row " + first.line() + " gives these products a " + property
                                    + " already. To compare states, name each in a column headed Case.");
                }
            }
            cases.computeIfAbsent(name, first -> new ArrayList<>())
                    .add(new StateChange(scope, values, Optional.of(row.where()), true));
        }
        return cases.entrySet().stream()
                .map(one -> new StateCase(one.getKey(), one.getValue()))
                .toList();
    }

    private static SystemState values(Row row, List<Column> properties) {
        Map<String, String> values = new LinkedHashMap<>();
        properties.stream()
                .filter(column -> !row.cell(column).isEmpty())
                .forEach(column ->
                        values.put(squeezed(column.name()), row.cell(column).typed()));
        return new SystemState(values);
    }

    private static void refuseNamesakes(List<Column> properties) {
        Set<String> seen = new HashSet<>();
        for (Column column : properties) {
            String name = squeezed(column.name());
            if (!name.isEmpty() && !seen.add(Names.key(name))) {
                throw new InputException(column.where(), "two columns give " + name + ". Remove one.");
            }
        }
    }

    /** People write {@code Supply temperature} for {@code SupplyTemperature}. */
    private static String squeezed(String heading) {
        return heading.replaceAll("[\\h\\v]", "");
    }

    private static boolean saysSomething(String line) {
        return !line.isEmpty() && !line.startsWith("#");
    }

    private String fileName() {
        return String.valueOf(file.getFileName());
    }

    private String stem() {
        return fileName().replaceFirst("(?<=.)\\.[^.]*$", "");
    }
}

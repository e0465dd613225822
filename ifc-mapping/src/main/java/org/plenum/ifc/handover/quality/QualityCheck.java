package org.plenum.ifc.handover.quality;

import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieColumn;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Outdated;
import org.plenum.text.Names;

/** Checks sheets for design or for handover. */
public final class QualityCheck {
    private static final Pattern EMAIL = Pattern.compile("[^@\\s,;]+@[^@\\s,;]+\\.[^@\\s,;]+");

    private static final List<CobieSheet> NEVER_EMPTY = List.of(
            CobieSheet.CONTACT,
            CobieSheet.FACILITY,
            CobieSheet.FLOOR,
            CobieSheet.SPACE,
            CobieSheet.TYPE,
            CobieSheet.COMPONENT);

    /** Beside the name, the author, the date and the category, which each sheet needs that has them. */
    private static final Map<CobieSheet, List<String>> FOR_DESIGN = Map.ofEntries(
            Map.entry(CobieSheet.FACILITY, List.of("LinearUnits", "AreaUnits", "VolumeUnits")),
            Map.entry(CobieSheet.SPACE, List.of("FloorName")),
            Map.entry(CobieSheet.ZONE, List.of("SpaceNames")),
            Map.entry(CobieSheet.TYPE, List.of("AssetType", "NominalLength", "NominalWidth", "NominalHeight")),
            Map.entry(CobieSheet.COMPONENT, List.of("TypeName", "Space")),
            Map.entry(CobieSheet.SYSTEM, List.of("ComponentNames")),
            Map.entry(CobieSheet.ASSEMBLY, List.of("ParentName", "ChildNames")),
            Map.entry(CobieSheet.SPARE, List.of("TypeName")),
            Map.entry(CobieSheet.JOB, List.of("TypeName")),
            Map.entry(CobieSheet.DOCUMENT, List.of("RowName")),
            Map.entry(CobieSheet.ATTRIBUTE, List.of("RowName")),
            Map.entry(CobieSheet.CONNECTION, List.of("RowName1", "RowName2")));

    private static final Map<CobieSheet, List<String>> FOR_HANDOVER = Map.of(
            CobieSheet.TYPE, List.of("Manufacturer", "ModelNumber", "WarrantyGuarantorParts", "WarrantyGuarantorLabor"),
            CobieSheet.COMPONENT, List.of("InstallationDate", "WarrantyStartDate"),
            CobieSheet.DOCUMENT, List.of("Directory", "File"));

    private static final Map<String, CobieSheet> REFERENCES = Map.of(
            "FloorName", CobieSheet.FLOOR,
            "Space", CobieSheet.SPACE,
            "SpaceNames", CobieSheet.SPACE,
            "TypeName", CobieSheet.TYPE,
            "ComponentNames", CobieSheet.COMPONENT,
            "ResourceNames", CobieSheet.RESOURCE);

    /** These name a row of the sheet that SheetName names. */
    private static final Set<String> ROW_NAMES = Set.of("RowName", "RowName1", "RowName2", "ParentName", "ChildNames");

    private final Cobie cobie;
    private final Stage stage;
    private final List<CobieFinding> findings = new ArrayList<>();
    private final Set<String> soundDates = new HashSet<>();
    private final Set<String> unknownAuthors = new HashSet<>();

    private QualityCheck(Cobie cobie, Stage stage) {
        this.cobie = cobie;
        this.stage = stage;
    }

    /** Returns the findings by sheet and row. A fault of CreatedBy, which one answer mends, counts once a sheet. */
    public static List<CobieFinding> of(Cobie cobie, Stage stage) {
        QualityCheck check = new QualityCheck(cobie, stage);
        Stream.of(CobieSheet.values()).forEach(check::check);
        check.checkCalculations();
        return check.findings.stream()
                .sorted(Comparator.comparing(CobieFinding::sheet).thenComparingInt(CobieFinding::row))
                .toList();
    }

    /** Returns the columns that must have a value at a stage. */
    public static List<String> required(CobieSheet sheet, Stage stage) {
        return Stream.of(
                        Stream.of(sheet.key().get(0), "CreatedOn", "Category").filter(sheet::has),
                        FOR_DESIGN.getOrDefault(sheet, List.of()).stream(),
                        FOR_HANDOVER.getOrDefault(sheet, List.of()).stream().filter(any -> stage == Stage.HANDOVER))
                .flatMap(columns -> columns)
                .toList();
    }

    public static boolean isEmail(String text) {
        return EMAIL.matcher(text).matches();
    }

    private void check(CobieSheet sheet) {
        List<CobieRow> rows = cobie.rows(sheet);
        String name = sheet.key().get(0);
        if (rows.isEmpty() && NEVER_EMPTY.contains(sheet)) {
            findings.add(
                    new CobieFinding("empty", sheet, 1, "", name, "the sheet has no rows", Remedies.forEmpty(sheet)));
        } else if (sheet == CobieSheet.FACILITY && rows.size() > 1) {
            add("facility", rows.get(1), name, "there is more than one facility", "Hand over each building by itself.");
        }
        for (String column : required(sheet, stage)) {
            rows.stream()
                    .filter(row -> !row.has(column))
                    .forEach(row ->
                            add("missing", row, column, column + " is missing", Remedies.forMissing(sheet, column)));
        }
        checkKeys(sheet, rows);
        checkAuthors(rows);
        for (CobieColumn column : sheet.columns()) {
            rule(column)
                    .ifPresent(rule ->
                            rows.stream().filter(row -> row.has(column.name())).forEach(rule));
        }
        if (sheet == CobieSheet.TYPE) {
            Set<String> used = cobie.by(CobieSheet.COMPONENT, "TypeName").keySet();
            rows.stream()
                    .filter(type -> !used.contains(type.name()))
                    .forEach(type -> add("unused", type, name, "no component is of this type", "Remove the type."));
        }
    }

    private void checkCalculations() {
        Outdated.in(cobie)
                .forEach((name, outdated) -> cobie.find(CobieSheet.COMPONENT, name)
                        .ifPresent(row -> add(
                                outdated.isStale() ? "stale" : "outdated",
                                row,
                                "Name",
                                "the calculated values are " + outdated.word()
                                        + (outdated.reason().isEmpty() ? "" : ": " + outdated.reason()),
                                Remedies.forOutdated(outdated))));
    }

    private void checkKeys(CobieSheet sheet, List<CobieRow> rows) {
        Map<List<String>, CobieRow> seen = new HashMap<>();
        for (CobieRow row : rows) {
            CobieRow first =
                    seen.putIfAbsent(sheet.key().stream().map(row::text).toList(), row);
            if (first != null) {
                String problem = "row " + first.number() + " has the same " + Names.listed(sheet.key());
                add("duplicate", row, sheet.key().get(0), problem, "Rename one of them in the model.");
            }
        }
    }

    private void checkAuthors(List<CobieRow> rows) {
        Map<String, List<CobieRow>> faulty = new LinkedHashMap<>();
        for (CobieRow row : rows) {
            String author = row.text("CreatedBy");
            if (cobie.find(CobieSheet.CONTACT, author).isEmpty()) {
                faulty.computeIfAbsent(author, none -> new ArrayList<>()).add(row);
            }
        }
        faulty.forEach((author, all) -> {
            String others = all.size() == 1 ? "" : ", here and in later rows";
            if (author.isEmpty()) {
                add("missing", all.get(0), "CreatedBy", "CreatedBy is missing" + others, Remedies.AUTHOR);
            } else if (unknownAuthors.add(author)) {
                add("contact", all.get(0), "CreatedBy", "'" + author + "' is no contact" + others, Remedies.CONTACT);
            }
        });
    }

    private Optional<Consumer<CobieRow>> rule(CobieColumn column) {
        String name = column.name();
        if (name.equals("Email")) {
            return Optional.of(row -> expect(isEmail(row.name()), "email", row, name, "an e-mail address"));
        } else if (name.equals("CreatedOn") || column.holdsDates()) {
            return Optional.of(
                    row -> expect(isDate(row.text(name), column.holdsDates()), "date", row, name, "an ISO date"));
        } else if (name.equals("AssetType")) {
            return Optional.of(
                    row -> expect(column.choices().contains(row.text(name)), "value", row, name, "Fixed or Moveable"));
        } else if (name.startsWith("Nominal")) {
            return Optional.of(row -> expect(row.number(name).orElse(-1) >= 0, "value", row, name, "a size"));
        } else if (column.namesFirm()) {
            return Optional.of(row -> checkFirms(row, name));
        }
        return REFERENCES.containsKey(name) || ROW_NAMES.contains(name)
                ? Optional.of(row -> checkReferences(row, name))
                : Optional.empty();
    }

    private void checkFirms(CobieRow row, String column) {
        for (String firm : row.names(column)) {
            if (cobie.find(CobieSheet.CONTACT, firm).isEmpty()) {
                String problem = column + " '" + firm + "' is not the e-mail address of a contact";
                add("contact", row, column, problem, isEmail(firm) ? Remedies.CONTACT : Remedies.COMPANY);
            }
        }
    }

    private void checkReferences(CobieRow row, String column) {
        Optional<CobieSheet> target =
                Optional.ofNullable(REFERENCES.get(column)).or(() -> CobieSheet.titled(row.text("SheetName")));
        for (String name : row.names(column)) {
            if (target.flatMap(sheet -> cobie.find(sheet, name)).isEmpty()) {
                String problem = column + " '" + name + "' is no row of "
                        + target.map(CobieSheet::title).orElse("any sheet");
                add("reference", row, column, problem, Remedies.forWrong(row.sheet(), column));
            }
        }
    }

    private void expect(boolean holds, String rule, CobieRow row, String column, String expected) {
        if (!holds) {
            String problem = column + " '" + row.text(column) + "' is not " + expected;
            add(rule, row, column, problem, Remedies.forWrong(row.sheet(), column));
        }
    }

    private boolean isDate(String text, boolean mayLackTime) {
        try {
            if (mayLackTime && !text.contains("T")) {
                DateTimeFormatter.ISO_DATE.parse(text);
            } else if (!soundDates.contains(text)) {
                DateTimeFormatter.ISO_DATE_TIME.parse(text);
                soundDates.add(text);
            }
            return true;
        } catch (DateTimeParseException e) {
            return false;
        }
    }

    private void add(String rule, CobieRow row, String column, String problem, String remedy) {
        findings.add(new CobieFinding(rule, row.sheet(), row.number(), row.name(), column, problem, remedy));
    }
}

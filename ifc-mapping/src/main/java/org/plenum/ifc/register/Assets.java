package org.plenum.ifc.register;

import static j2html.TagCreator.a;
import static j2html.TagCreator.details;
import static j2html.TagCreator.div;
import static j2html.TagCreator.each;
import static j2html.TagCreator.small;
import static j2html.TagCreator.summary;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plenum.ifc.handover.sheets.Cobie;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Outdated;
import org.plenum.text.Numbers;

/** Follows the references between COBie's sheets, and words their cells for people. */
final class Assets {
    private static final Pattern EMAIL = Pattern.compile("[\\w.+'-]+@[\\w.-]+");
    private static final Pattern DAY = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    /** COBie tools write the last second of this year for a date that they do not know. */
    private static final int NO_YEAR = 1900;

    private final Cobie sheets;
    private final Map<CobieSheet, Map<String, List<CobieRow>>> byType = new EnumMap<>(CobieSheet.class);
    private final Map<String, Set<String>> systems = new HashMap<>();
    private final Map<String, String> wholes = new HashMap<>();
    private final Map<String, Outdated> outdated;

    Assets(Cobie sheets) {
        this.sheets = sheets;
        this.outdated = Outdated.in(sheets);
        sheets.rows(CobieSheet.ASSEMBLY).stream()
                .filter(assembly -> assembly.text("SheetName").equals(CobieSheet.COMPONENT.title()))
                .forEach(assembly ->
                        assembly.names("ChildNames").forEach(part -> wholes.put(part, assembly.text("ParentName"))));
        for (CobieRow system : sheets.rows(CobieSheet.SYSTEM)) {
            system.names("ComponentNames")
                    .forEach(name -> systems.computeIfAbsent(name, same -> new LinkedHashSet<>())
                            .add(system.name()));
        }
    }

    List<CobieRow> rows(CobieSheet sheet) {
        return sheets.rows(sheet);
    }

    List<CobieRow> about(CobieSheet sheet, CobieRow subject) {
        return sheets.about(sheet, subject);
    }

    /** Returns a type's components, jobs or spares. */
    List<CobieRow> of(CobieSheet sheet, String type) {
        return byType.computeIfAbsent(sheet, same -> sheets.by(sheet, "TypeName"))
                .getOrDefault(type, List.of());
    }

    String facility() {
        return rows(CobieSheet.FACILITY).stream()
                .map(CobieRow::name)
                .findFirst()
                .orElse("Unnamed building");
    }

    static String pageOf(CobieRow type) {
        return "type-" + type.number();
    }

    DomContent typeLink(String name) {
        return sheets.find(CobieSheet.TYPE, name)
                .<DomContent>map(type -> a(name).withHref("#" + pageOf(type)))
                .orElseGet(() -> Listing.plain(name));
    }

    /** Links to types. Many are folded away behind their number. */
    DomContent typeLinks(List<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        return distinct.size() == 1
                ? typeLink(distinct.get(0))
                : details(summary(summarised(distinct)), each(distinct, name -> div(typeLink(name))));
    }

    /** Names one type, or counts several after the category that they share. */
    String summarised(List<String> types) {
        if (types.size() == 1) {
            return types.get(0);
        }
        List<String> categories = types.stream()
                .map(name -> sheets.find(CobieSheet.TYPE, name)
                        .map(type -> type.text("Category"))
                        .orElse(""))
                .distinct()
                .toList();
        String shared = categories.size() == 1 && !categories.contains("") ? categories.get(0) + ", " : "";
        return shared + Listing.counted(types.size(), "type");
    }

    /** Returns the component of which one is a part or an accessory. */
    String whole(CobieRow component) {
        return wholes.getOrDefault(component.name(), "");
    }

    /** Returns why a component's calculated values no longer hold, if they do not. */
    Optional<Outdated> outdated(CobieRow component) {
        return Optional.ofNullable(outdated.get(component.name()));
    }

    /** Returns a component's name, over a mark if its calculated values no longer hold. */
    DomContent marked(CobieRow component) {
        return outdated(component)
                .map(why -> each(
                        text(component.name()),
                        small("Values are " + why.word()).withClass("outdated")))
                .orElseGet(() -> Listing.plain(component.name()));
    }

    /** Returns the name of the firm that COBie knows by an e-mail address. */
    String company(String email) {
        return sheets.find(CobieSheet.CONTACT, email)
                .map(contact -> contact.text("Company"))
                .filter(name -> !name.isEmpty())
                .orElse(email);
    }

    /** Returns a firm's name over the ways to reach it. */
    DomContent firm(String email) {
        return sheets.find(CobieSheet.CONTACT, email)
                .map(contact -> each(text(company(email)), small(mail(email)), small(contact.text("Phone"))))
                .orElseGet(() -> Listing.plain(email));
    }

    static DomContent mail(String email) {
        return EMAIL.matcher(email).matches() ? a(email).withHref("mailto:" + email) : Listing.plain(email);
    }

    String room(CobieRow component) {
        return component.names("Space").stream()
                .map(name -> sheets.find(CobieSheet.SPACE, name)
                        .map(space -> space.text("Description"))
                        .filter(text -> !text.isEmpty() && !text.equals(name))
                        .map(text -> name + " " + text)
                        .orElse(name))
                .collect(Collectors.joining(", "));
    }

    Optional<CobieRow> floor(CobieRow component) {
        return component.names("Space").stream()
                .findFirst()
                .flatMap(name -> sheets.find(CobieSheet.SPACE, name))
                .flatMap(space -> sheets.find(CobieSheet.FLOOR, space.text("FloorName")));
    }

    String systems(CobieRow component) {
        return String.join(", ", systems.getOrDefault(component.name(), Set.of()));
    }

    static Optional<LocalDate> date(CobieRow row, String column) {
        Matcher day = DAY.matcher(row.text(column));
        try {
            return day.lookingAt()
                    ? Optional.of(LocalDate.parse(day.group())).filter(date -> date.getYear() > NO_YEAR)
                    : Optional.empty();
        } catch (DateTimeParseException noSuchDay) {
            return Optional.empty();
        }
    }

    /** Returns a cell for reading: a number rounded, and any other text as it is. */
    static String shown(CobieRow row, String column) {
        String text = row.text(column);
        // Only a fraction is rounded, since a run of digits may be an article number.
        return text.matches("-?\\d+\\.\\d+") ? Numbers.rounded(Double.parseDouble(text)) : text;
    }
}

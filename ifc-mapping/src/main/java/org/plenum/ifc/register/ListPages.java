package org.plenum.ifc.register;

import static j2html.TagCreator.a;
import static j2html.TagCreator.each;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;

/** The pages that list one sheet each, and the tables that they share with a type's page. */
record ListPages(Assets assets, Function<CobieRow, Optional<AssetRegister.Attachment>> attachments) {

    Page components() {
        Map<Optional<CobieRow>, List<CobieRow>> floors = new LinkedHashMap<>();
        Accessories accessories = new Accessories(assets);
        assets.rows(CobieSheet.COMPONENT).stream()
                .filter(component -> !accessories.has(component))
                .sorted(Comparator.<CobieRow>comparingInt(component ->
                                assets.floor(component).map(CobieRow::number).orElse(Integer.MAX_VALUE))
                        .thenComparing(assets::room))
                .forEach(component -> floors.computeIfAbsent(assets.floor(component), same -> new ArrayList<>())
                        .add(component));
        List<DomContent> tables = new ArrayList<>();
        floors.forEach((floor, components) -> tables.add(identified(new Listing<>(components)
                        .words("Room", assets::room)
                        .markup("Asset", component -> each(assets.marked(component), accessories.of(component)))
                        .markup("Type", component -> assets.typeLink(component.text("TypeName"))))
                .under(floor.map(CobieRow::name).orElse("In no room"))));
        return new Page(
                "assets",
                "Assets",
                Listing.counted(assets.rows(CobieSheet.COMPONENT).size(), "asset") + ", by floor and room."
                        + (accessories.count() == 0 ? "" : " Accessories are listed with their products."),
                tables);
    }

    Page types() {
        DomContent table = new Listing<>(byName(CobieSheet.TYPE))
                .markup("Type", type -> Listing.annotated(assets.typeLink(type.name()), type.text("Category")))
                .words("Manufacturer", type -> assets.company(type.text("Manufacturer")))
                .words("Model number", type -> type.text("ModelNumber"))
                .codes(
                        "Warranty",
                        type -> TypePage.warranty(type, "Parts")
                                .map(Lapse::toString)
                                .orElse(""))
                .codes("Service life", TypePage::serviceLife)
                .figures(
                        "Assets",
                        type -> String.valueOf(
                                assets.of(CobieSheet.COMPONENT, type.name()).size()))
                .or("The model has no types.");
        return new Page("types", "Types", "Each type has a page with its data, jobs, spares and documents.", table);
    }

    Page spares() {
        Collection<List<CobieRow>> same =
                grouped(byName(CobieSheet.SPARE), "Name", "PartNumber", "SetNumber", "Suppliers");
        DomContent table = spares(same)
                .markup(
                        "For",
                        rows -> assets.typeLinks(
                                rows.stream().map(row -> row.text("TypeName")).toList()))
                .or("The model names no spare parts.");
        return new Page("spares", "Spare parts", "What to order, and from whom.", table);
    }

    Page documents() {
        DomContent table = documents(assets.rows(CobieSheet.DOCUMENT))
                .markup(
                        "For",
                        rows -> assets.typeLinks(
                                rows.stream().map(row -> row.text("RowName")).toList()))
                .or("The model links to no documents.");
        return new Page("documents", "Documents", "The links work once the package is unzipped.", table);
    }

    Page contacts() {
        DomContent table = new Listing<>(assets.rows(CobieSheet.CONTACT))
                .markup(
                        "Company",
                        contact -> Listing.annotated(
                                text(contact.text("Company")), joined(contact, " ", "GivenName", "FamilyName")))
                .words("Role", contact -> contact.text("Category"))
                .markup("E-mail", contact -> Assets.mail(contact.text("Email")))
                .codes("Phone", contact -> contact.text("Phone"))
                .words(
                        "Address",
                        contact -> joined(
                                contact, ", ", "Street", "PostalBox", "PostalCode", "Town", "StateRegion", "Country"))
                .or("The model names no contacts.");
        return new Page("contacts", "Contacts", "Whom to call.", table);
    }

    /** Adds the columns that tell one component from another. */
    Listing<CobieRow> identified(Listing<CobieRow> components) {
        return components
                .words("Part of", assets::whole)
                .words("System", assets::systems)
                .codes("Tag", component -> component.text("TagNumber"))
                .codes("Serial number", component -> component.text("SerialNumber"))
                .codes(
                        "Installed",
                        component -> Assets.date(component, "InstallationDate")
                                .map(LocalDate::toString)
                                .orElse(""));
    }

    /** Lists spares, each of which may be in several rows. */
    Listing<List<CobieRow>> spares(Collection<List<CobieRow>> spares) {
        return new Listing<>(List.copyOf(spares))
                .markup("Spare part", rows -> described(text(rows.get(0).name()), rows.get(0)))
                .codes("Number", rows -> joined(rows.get(0), " / ", "PartNumber", "SetNumber"))
                .words(
                        "Supplier",
                        rows -> rows.get(0).names("Suppliers").stream()
                                .map(assets::company)
                                .collect(Collectors.joining(", ")));
    }

    Listing<List<CobieRow>> documents(List<CobieRow> documents) {
        return new Listing<>(List.copyOf(byFile(documents)))
                .markup("Document", rows -> link(rows.get(0)))
                .words("Kind", rows -> rows.get(0).text("Category"));
    }

    static Collection<List<CobieRow>> byFile(List<CobieRow> documents) {
        return grouped(documents, "Name", "Directory", "File");
    }

    private List<CobieRow> byName(CobieSheet sheet) {
        return assets.rows(sheet).stream()
                .sorted(Comparator.comparing(CobieRow::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private DomContent link(CobieRow document) {
        String file = document.text("File");
        return attachments
                .apply(document)
                .map(found -> Listing.annotated(a(document.name()).withHref(found.address()), file))
                .orElseGet(() -> Listing.annotated(text(document.name()), (file + " (not in the package)").strip()));
    }

    private static DomContent described(DomContent name, CobieRow row) {
        return Listing.annotated(name, row.text("Description").equals(row.name()) ? "" : row.text("Description"));
    }

    private static Collection<List<CobieRow>> grouped(List<CobieRow> rows, String... columns) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> Stream.of(columns).map(row::text).toList(), LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    private static String joined(CobieRow row, String between, String... columns) {
        return Stream.of(columns)
                .map(row::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(Collectors.joining(between));
    }
}

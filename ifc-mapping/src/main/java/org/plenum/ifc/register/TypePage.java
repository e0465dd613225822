package org.plenum.ifc.register;

import static j2html.TagCreator.dd;
import static j2html.TagCreator.div;
import static j2html.TagCreator.dl;
import static j2html.TagCreator.dt;
import static j2html.TagCreator.each;
import static j2html.TagCreator.h2;
import static j2html.TagCreator.h3;
import static j2html.TagCreator.p;
import static j2html.TagCreator.text;

import j2html.tags.DomContent;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Outdated;

/** All that is known of one type. */
record TypePage(Assets assets, CobieRow type, ListPages lists, Pictures pictures) {
    private static final String DESIGN = "Plenum_Performance";
    private static final int MOST_DESIGN_VALUES = 3;
    private static final Map<String, String> SYMBOLS =
            Map.of("millimeters", "mm", "centimeters", "cm", "meters", "m", "inches", "in", "feet", "ft");

    /** These sets are Plenum's own bookkeeping, or are shown already. */
    private static final Pattern UNINTERESTING = Pattern.compile(
            "Plenum_(?!Selection$|Technical$).*|COBie_.*|Pset_(Warranty|ServiceLife|ManufacturerTypeInformation)");

    Page page() {
        List<CobieRow> documents = assets.about(CobieSheet.DOCUMENT, type);
        DomContent picture = documents.stream()
                .flatMap(document -> lists.attachments().apply(document).stream())
                .flatMap(attachment -> attachment.file().flatMap(pictures::show).stream())
                .findFirst()
                .orElse(Listing.NOTHING);
        return new Page(
                Assets.pageOf(type),
                type.name(),
                type.text("Description").equals(type.name()) ? "" : type.text("Description"),
                div(product(), service(), picture).withClass("cards"),
                components(),
                design(),
                jobs(),
                lists.spares(assets.of(CobieSheet.SPARE, type.name()).stream()
                                .map(List::of)
                                .toList())
                        .under("Spare parts"),
                lists.documents(documents).under("Documents"),
                technicalData());
    }

    /** Returns the duration of the warranty on {@code Parts} or {@code Labor}. */
    static Optional<Lapse> warranty(CobieRow type, String on) {
        return Lapse.of(type, "WarrantyDuration" + on, "WarrantyDurationUnit");
    }

    static String serviceLife(CobieRow type) {
        return Lapse.of(type, "ExpectedLife", "DurationUnit")
                .map(Lapse::toString)
                .orElse("");
    }

    private DomContent product() {
        Map<String, DomContent> facts = new LinkedHashMap<>();
        facts.put("Manufacturer", assets.firm(type.text("Manufacturer")));
        facts.put("Model number", Listing.plain(type.text("ModelNumber")));
        facts.put("Category", Listing.plain(type.text("Category")));
        facts.put("L × W × H", Listing.plain(size()));
        return card("Product", facts);
    }

    private DomContent service() {
        String guarantor = type.text("WarrantyGuarantorParts");
        Map<String, DomContent> facts = new LinkedHashMap<>();
        facts.put(
                "On parts",
                Listing.plain(warranty(type, "Parts").map(Lapse::toString).orElse("")));
        facts.put(
                "On labour",
                Listing.plain(warranty(type, "Labor").map(Lapse::toString).orElse("")));
        facts.put(
                "Guarantor",
                guarantor.equals(type.text("Manufacturer"))
                        ? Listing.plain(assets.company(guarantor))
                        : assets.firm(guarantor));
        facts.put("Terms", Listing.plain(type.text("WarrantyDescription")));
        facts.put("Service life", Listing.plain(serviceLife(type)));
        return card("Warranty and life", facts);
    }

    private String size() {
        List<String> sizes = Stream.of("NominalLength", "NominalWidth", "NominalHeight")
                .map(column -> Assets.shown(type, column))
                .toList();
        String unit = assets.rows(CobieSheet.FACILITY).stream()
                .map(facility -> facility.text("LinearUnits"))
                .findFirst()
                .orElse("");
        return sizes.contains("") || sizes.contains("0")
                ? ""
                : String.join(" × ", sizes) + " " + SYMBOLS.getOrDefault(unit, unit);
    }

    private DomContent components() {
        return lists.identified(new Listing<>(assets.of(CobieSheet.COMPONENT, type.name()))
                        .words("Asset", CobieRow::name)
                        .words("Room", assets::room))
                .codes("Warranty ends", this::warrantyEnd)
                .under("Where it is");
    }

    private DomContent design() {
        List<CobieRow> components = assets.of(CobieSheet.COMPONENT, type.name()).stream()
                .filter(component -> designValues(component).findAny().isPresent())
                .toList();
        Listing<CobieRow> table = new Listing<>(components).markup("Asset", assets::marked);
        components.stream()
                .flatMap(this::designValues)
                .map(CobieRow::name)
                .distinct()
                .limit(MOST_DESIGN_VALUES)
                .forEach(name -> table.figures(
                        spaced(name),
                        component -> designValues(component)
                                .filter(attribute -> attribute.name().equals(name))
                                .map(TypePage::value)
                                .findFirst()
                                .orElse("")));
        return table.words(
                        "Why they no longer hold",
                        component ->
                                assets.outdated(component).map(Outdated::reason).orElse(""))
                .under("Design values");
    }

    private Stream<CobieRow> designValues(CobieRow component) {
        return assets.about(CobieSheet.ATTRIBUTE, component).stream()
                .filter(attribute -> attribute.text("ExtObject").equals(DESIGN));
    }

    private String warrantyEnd(CobieRow component) {
        return Assets.date(component, "WarrantyStartDate")
                .flatMap(start ->
                        warranty(type, "Parts").flatMap(Lapse::onCalendar).map(start::plus))
                .map(LocalDate::toString)
                .orElse("");
    }

    private DomContent jobs() {
        return new Listing<>(assets.of(CobieSheet.JOB, type.name()).stream()
                        .map(MaintenancePlan.Task::of)
                        .toList())
                .markup("Job", task -> Listing.annotated(text(task.name()), task.description()))
                .codes("Interval", MaintenancePlan.Task::every)
                .codes("Takes", MaintenancePlan.Task::takes)
                .under("Maintenance");
    }

    private DomContent technicalData() {
        Map<String, DomContent> facts = new LinkedHashMap<>();
        assets.about(CobieSheet.ATTRIBUTE, type).stream()
                .filter(attribute ->
                        !UNINTERESTING.matcher(attribute.text("ExtObject")).matches()
                                && !attribute.text("Value").isEmpty())
                .forEach(attribute -> facts.putIfAbsent(spaced(attribute.name()), text(value(attribute))));
        return facts.isEmpty()
                ? Listing.NOTHING
                : each(h2("Technical data"), div(list(facts)).withClass("card technical"));
    }

    private static String value(CobieRow attribute) {
        return (Assets.shown(attribute, "Value") + " " + attribute.text("Unit")).strip();
    }

    /** Turns {@code HeatOutput} into {@code Heat output}. */
    private static String spaced(String name) {
        return Pattern.compile("(?<=\\p{Ll})\\p{Lu}(?=\\p{Ll})")
                .matcher(name)
                .replaceAll(capital -> " " + capital.group().toLowerCase(Locale.ROOT));
    }

    private static DomContent card(String heading, Map<String, DomContent> facts) {
        facts.values().removeIf(Listing.NOTHING::equals);
        return div(h3(heading), facts.isEmpty() ? p("Not in the model.").withClass("none") : list(facts))
                .withClass("card");
    }

    private static DomContent list(Map<String, DomContent> facts) {
        return dl(each(facts.entrySet(), fact -> div(dt(fact.getKey()), dd(fact.getValue()))));
    }
}

package org.plenum.ifc.handover.fillin;

import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plenum.dictionary.Value;
import org.plenum.ifc.authoring.Author;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.authoring.PropertyWriter;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.PropertySets;
import org.plenum.ifc.handover.sheets.CobieRow;
import org.plenum.ifc.handover.sheets.CobieSheet;
import org.plenum.ifc.handover.sheets.Fillable;
import org.plenum.ifc.handover.sheets.Omission;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.properties.ValueWriter;
import org.plenum.ifc.step.Entity;
import org.plenum.ifc.step.StepFile;
import org.plenum.ifc.step.StepValue;
import org.plenum.text.Numbers;

/** Writes answers into the model, so that the next handover finds them there. All are stored, or none. */
public final class AnswerStore {
    private static final String CATEGORY_LINK = "COBie category";

    /** Durations share a column for their unit, so they are stored together with it. */
    private static final List<List<String>> TOGETHER = List.of(
            List.of("WarrantyDurationParts", "WarrantyDurationLabor", "WarrantyDurationUnit"),
            List.of("ExpectedLife", "DurationUnit"));

    private final Answers answers;
    private final StepFile file;
    private final Author author;
    private final Eraser eraser;
    private final PropertyEditor editor;
    private final ContactWriter contacts;
    private final Map<String, List<CobieRow>> components;
    private final Map<String, Entity> categoryLinks = new HashMap<>();
    private final List<Omission> omissions = new ArrayList<>();
    private int stored;

    /**
     * What storing did.
     *
     * @param omissions the answers that nothing in the model can carry
     */
    public record Stored(int values, List<Omission> omissions) {}

    private AnswerStore(Answers answers, Building building, Clock clock) {
        this.answers = answers;
        this.file = building.file();
        this.author = new Author(file, clock);
        this.eraser = new Eraser(file);
        PropertyWriter writer = new PropertyWriter(building);
        this.editor = new PropertyEditor(author, eraser, writer, new ValueWriter(writer, file.version()));
        this.contacts = new ContactWriter(building.project(), author);
        this.components = answers.sheets().by(CobieSheet.COMPONENT, "TypeName");
    }

    public static Stored store(Answers answers, Building building, Clock clock) {
        return building.file().edit(new AnswerStore(answers, building, clock)::storeAll);
    }

    private Stored storeAll() {
        Set<Entity> done = new HashSet<>();
        answers.changes().forEach((row, before) -> {
            author.beginWorkOn(row + " "
                    + before.keySet().stream()
                            .map(column -> answers.text(row, column))
                            .toList());
            List<Entity> holders = holders(row);
            if (row.sheet() == CobieSheet.CONTACT) {
                holders.stream().filter(ContactWriter::isOurs).forEach(eraser::erase);
                contacts.write(row);
                stored += before.size();
            } else if (holders.isEmpty()) {
                omissions.add(
                        new Omission("Fill-in row", row.name(), "", "the model has no entity on which to store it"));
            } else if (row.source().map(done::add).orElse(true)) {
                holders.forEach(holder -> store(row, before, holder));
                stored += before.size();
            }
        });
        return new Stored(stored, List.copyOf(omissions));
    }

    private List<Entity> holders(CobieRow row) {
        List<CobieRow> rows = row.sheet() == CobieSheet.TYPE && row.source().isEmpty()
                ? components.getOrDefault(row.name(), List.of())
                : List.of(row);
        return rows.stream().flatMap(one -> one.source().stream()).toList();
    }

    private void store(CobieRow row, Map<String, String> before, Entity holder) {
        Set<String> columns = new LinkedHashSet<>(before.keySet());
        TOGETHER.stream()
                .filter(group -> !Collections.disjoint(group, before.keySet()))
                .forEach(group -> group.stream().filter(row::has).forEach(columns::add));
        for (String column : columns) {
            String text = answers.text(row, column);
            Optional<Homes.Home> home = Homes.of(column, file.version())
                    .filter(known ->
                            known.holds(text) && !saysOtherwise(holder, known, before.getOrDefault(column, "")));
            home.ifPresent(known -> put(holder, known, text));
            boolean isCategory = column.equals("Category");
            if (isCategory) {
                classify(holder, text);
            }
            // What the model said before may still stand in another set, or on another of a stand-in's components.
            boolean isContested = !before.getOrDefault(column, text).isEmpty()
                    || (isCategory && row.source().isEmpty());
            if (isContested || (home.isEmpty() && !isCategory)) {
                put(holder, Homes.own(Fillable.set(row.sheet()), column, text), text);
            }
        }
    }

    /** Tells whether a cell's old value came from elsewhere, so that the property holds something else that must stay. */
    private static boolean saysOtherwise(Entity holder, Homes.Home home, String before) {
        return !before.isEmpty()
                && Optional.ofNullable(PropertySets.find(holder, home.set()).get(home.property()))
                        .filter(property -> property.is("IfcPropertySingleValue"))
                        .flatMap(property -> property.value("NominalValue").asText())
                        .filter(text -> !text.equals(before))
                        .isPresent();
    }

    private void put(Entity holder, Homes.Home home, String text) {
        boolean isNumber = home.type().equals("IfcReal") || home.type().endsWith("Measure");
        // A duration that goes along with an answered one may be the model's own, and in words.
        if (!isNumber || text.matches(Numbers.FORM)) {
            StepValue value = file.typed(home.type(), isNumber ? (Object) Double.parseDouble(text) : text);
            editor.open(holder, home.set())
                    .put(
                            home.property(),
                            new Value.Text(text),
                            () -> file.add("IfcPropertySingleValue")
                                    .set("Name", home.property())
                                    .set("NominalValue", value));
        }
    }

    private void classify(Entity holder, String category) {
        holder.referrers("IfcRelAssociatesClassification", "RelatedObjects").stream()
                .filter(link -> link.text("Name").equals(CATEGORY_LINK))
                .forEach(link -> eraser.detach(link, holder));
        categoryLinks
                .compute(category, (same, link) -> link != null && link.exists() ? link : newLink(category))
                .append("RelatedObjects", holder);
    }

    private Entity newLink(String category) {
        String[] parts = category.split(": ", 2);
        Entity reference = file.add("IfcClassificationReference").set("Name", Author.label(parts[parts.length - 1]));
        if (parts.length > 1) {
            reference.offer("ItemReference", Author.label(parts[0])).offer("Identification", Author.label(parts[0]));
        }
        return author.rooted("IfcRelAssociatesClassification", CATEGORY_LINK).set("RelatingClassification", reference);
    }
}

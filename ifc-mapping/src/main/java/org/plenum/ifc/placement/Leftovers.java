package org.plenum.ifc.placement;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Mapping;
import org.plenum.ifc.authoring.Eraser;
import org.plenum.ifc.building.RoomDesign;
import org.plenum.ifc.properties.PropertyEditor;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.step.Entity;
import org.plenum.text.Names;

/** Takes from an element or a port what would be untrue of its successor. Sets that others share are left as they are. */
final class Leftovers {
    /** What is true of one manufactured unit, in whichever set. A tag or an asset's number belongs to its position. */
    private static final Pattern OF_THE_UNIT = Pattern.compile(
            "(?i)Serial ?Number|Bar ?Code|(Installation|Warranty ?Start|Acceptance|Put ?Into ?Operation) ?Date");

    private final Eraser eraser;
    private final Entity owner;

    private record UnitValue(String set, String name, String told) {}

    Leftovers(Eraser eraser, Entity owner) {
        this.eraser = eraser;
        this.owner = owner;
    }

    void dropFromPort() {
        dropSets(set ->
                set.text("Name").equals(StoredForm.PORT) || set.text("Name").startsWith("Pset_DistributionPortType"));
        owner.referrers("IfcRelContainedInSpatialStructure", "RelatedElements")
                .forEach(relation -> eraser.detach(relation, owner));
    }

    /**
     * Returns a sentence on what went, unless that was all Plenum's own.
     *
     * @param was what Plenum had placed there
     */
    Optional<String> dropFromElement(
            Optional<ProductType> was, Product product, IfcClass successor, PropertyEditor editor) {
        boolean sameClass = Parts.type(owner)
                .map(type -> type.type().equals(successor.type()))
                .orElse(owner.type().equals(successor.occurrence()));
        boolean sameUnit =
                sameClass && was.filter(type -> isSame(type, product)).isPresent();
        Set<String> rewritten =
                successor.entries().stream().map(Mapping.Entry::set).collect(Collectors.toSet());
        Set<String> lost = sameUnit ? new LinkedHashSet<>() : dropValuesOfTheUnit(editor);
        dropSets(set -> {
            String name = set.text("Name");
            boolean isOwn = name.startsWith(StoredForm.PREFIX) && !name.equals(Holder.SET);
            boolean isOfOldProduct = set.is("IfcElementQuantity")
                    || (name.startsWith("Pset_") && (!sameClass || name.matches(".*(Type|Manufacturer|Warranty).*")));
            boolean describesProduct = rewritten.contains(name) || (isOfOldProduct && !sameUnit);
            if (describesProduct && !(was.isPresent() && isMapped(set, successor))) {
                lost.add(name);
            }
            return isOwn || describesProduct;
        });
        if (!sameUnit && detach("IfcRelAssociatesMaterial")) {
            lost.add("its material");
        }
        if (!sameClass && detach("IfcRelAssociatesClassification")) {
            lost.add("its classification");
        }
        detach("IfcRelDefinesByType");
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("what described the old element is not kept: " + Names.listed(lost) + ".");
    }

    /** Returns a sentence on the values that go with an accessory, if it has any. */
    Optional<String> lostWithAccessory() {
        List<String> lost = valuesOfTheUnit().stream().map(UnitValue::told).toList();
        return lost.isEmpty()
                ? Optional.empty()
                : Optional.of("what described " + ElementNames.of(owner) + " is not kept: " + Names.listed(lost) + ".");
    }

    /** Another edition may have renamed the series, and then the article tells. */
    private static boolean isSame(ProductType type, Product product) {
        List<String> articles = type.articles().stream().map(Article::number).toList();
        return type.isOf(product)
                || (type.origin()
                                .catalogue()
                                .equals(product.catalogue().metadata().id())
                        && !type.origin()
                                .checksum()
                                .equals(product.catalogue().metadata().checksum())
                        && !articles.isEmpty()
                        && articles.equals(
                                product.articles().stream().map(Article::number).toList()));
    }

    /** Returns each with its value, since someone took the trouble to enter it. */
    private Set<String> dropValuesOfTheUnit(PropertyEditor editor) {
        Set<String> lost = new LinkedHashSet<>();
        for (UnitValue value : valuesOfTheUnit()) {
            lost.add(value.told());
            editor.open(owner, value.set()).drop(value.name());
        }
        return lost;
    }

    private List<UnitValue> valuesOfTheUnit() {
        return owner.referrers("IfcRelDefinesByProperties", "RelatedObjects").stream()
                .flatMap(relation -> relation.present("RelatingPropertyDefinition"))
                .filter(set -> set.is("IfcPropertySet") && !set.text("Name").startsWith(StoredForm.PREFIX))
                .flatMap(set -> set.present("HasProperties")
                        .filter(property ->
                                OF_THE_UNIT.matcher(property.text("Name")).matches())
                        .flatMap(
                                property -> told(property)
                                        .map(told -> new UnitValue(set.text("Name"), property.text("Name"), told))
                                        .stream()))
                .toList();
    }

    /** Returns nothing for a property that no one has filled in, which some exporters give its own name. */
    private static Optional<String> told(Entity property) {
        String name = property.text("Name");
        if (!property.is("IfcPropertySingleValue")) {
            return Optional.of(name);
        }
        String text = property.value("NominalValue").asText().orElse("");
        return Optional.of(text.isEmpty() ? name : name + " '" + text + "'")
                .filter(unused -> RoomDesign.isFilled(property, "NominalValue") && !text.equals(name));
    }

    private static boolean isMapped(Entity set, IfcClass ifcClass) {
        return set.has("HasProperties")
                && set.present("HasProperties")
                        .allMatch(property -> ifcClass.entries().stream()
                                .anyMatch(entry -> entry.set().equals(set.text("Name"))
                                        && entry.name().equals(property.text("Name"))));
    }

    private void dropSets(Predicate<Entity> goes) {
        for (Entity relation : owner.referrers("IfcRelDefinesByProperties", "RelatedObjects")) {
            if (relation.present("RelatingPropertyDefinition").allMatch(goes)) {
                eraser.detach(relation, owner);
            }
        }
    }

    private boolean detach(String relationship) {
        List<Entity> relations = owner.referrers(relationship, "RelatedObjects");
        relations.forEach(relation -> eraser.detach(relation, owner));
        return !relations.isEmpty();
    }
}

package org.plenum.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.ProductReference;
import org.plenum.formula.Formulas;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.TextTemplate;
import org.plenum.geometry.parametric.NominalSize;
import org.plenum.geometry.parametric.Position;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ScriptType;
import org.plenum.text.Names;
import org.plenum.xml.internal.AccessoryElement;
import org.plenum.xml.internal.ArticleElement;
import org.plenum.xml.internal.ConditionElement;
import org.plenum.xml.internal.DescriptionElement;
import org.plenum.xml.internal.GroupElement;
import org.plenum.xml.internal.MemberElement;
import org.plenum.xml.internal.NameElement;
import org.plenum.xml.internal.NominalSizeElement;
import org.plenum.xml.internal.PositionElement;
import org.plenum.xml.internal.ProductElement;

/**
 * Reads the accessory trees of one series.
 *
 * @param common the catalogue's accessories, by the key of their identifier
 * @param known those of them that have been read
 * @param single the default quantity, once it is compiled. A maker's file has it a hundred thousand times.
 */
record AccessoryReader(
        XmlFile xml,
        Formulas formulas,
        References references,
        Map<String, AccessoryElement> common,
        Map<String, Accessory.Item> known,
        Map<String, Optional<ProductFormula>> single) {
    private static final String FREE = "free";

    /** Reads the tree under a product or an accessory, in which each identifier may stand once. */
    List<Accessory> tree(List<?> children) {
        return members(children, new HashSet<>());
    }

    private List<Accessory> members(List<?> children, Set<String> ids) {
        List<Accessory> members = new ArrayList<>();
        xml.each("accessory", children, MemberElement.class, member -> {
            if (!ids.add(Names.key(member.getId()))) {
                xml.error("duplicate", member, "there is a group or accessory " + member.getId() + " here already.");
            }
            members.add(member instanceof GroupElement group ? group(group, ids) : item((AccessoryElement) member));
        });
        return members;
    }

    private Accessory group(GroupElement group, Set<String> ids) {
        List<Object> children = group.getNameOrConditionOrGroup();
        int size = XmlFile.all(children, MemberElement.class).size();
        int least = group.getLeast().equals("all") ? Accessory.Group.ALL : Integer.parseInt(group.getLeast());
        int most = Objects.requireNonNullElse(group.getMost(), size);
        if (size == 0) {
            xml.error("accessory", group, "the group " + group.getId() + " has no members.");
        } else if (least == Accessory.Group.ALL ? most < size : least > Math.min(most, size)) {
            xml.error(
                    "accessory",
                    group,
                    "the group " + group.getId() + " needs " + group.getLeast() + " of its members, but "
                            + (most < size ? "allows at most " + most : "has only " + size) + ".");
        }
        return new Accessory.Group(
                group.getId(),
                xml.translated(XmlFile.all(children, NameElement.class), group.getId()),
                conditions(children),
                least,
                most,
                members(children, ids),
                xml.where(group));
    }

    private Accessory.Item item(AccessoryElement item) {
        List<Object> children = item.getNameOrDescriptionOrCondition();
        if (item.getOf() != null) {
            return use(item, children);
        }
        ArticleReader articles = new ArticleReader(xml, formulas);
        if (children.stream()
                .noneMatch(child -> child instanceof ArticleElement
                        || child instanceof ProductElement
                        || child instanceof MemberElement)) {
            xml.error(
                    "accessory",
                    item,
                    "the accessory " + item.getId() + " needs an <article>, a <product> or parts of its own.");
        }
        return new Accessory.Item(
                item.getId(),
                xml.translated(XmlFile.all(children, NameElement.class)),
                conditions(children),
                quantity(item),
                item.isDefault(),
                new Accessory.Description(
                        xml.translated(XmlFile.all(children, DescriptionElement.class)),
                        Optional.ofNullable(item.getManufacturer()),
                        articles.articles(children),
                        item.getPack(),
                        articles.documents(children),
                        xml.single(children, NominalSizeElement.class, "size")
                                .flatMap(size -> xml.attempt("geometry", size, () -> size(size)))),
                xml.single(children, ProductElement.class, "product")
                        .flatMap(product -> xml.attempt("reference", product, () -> reference(product))),
                positions(children),
                tree(children),
                xml.where(item));
    }

    private Accessory.Item use(AccessoryElement item, List<Object> children) {
        if (!children.stream()
                .allMatch(child -> child instanceof ConditionElement || child instanceof PositionElement)) {
            throw new InputException(
                    "an accessory with of=\"" + item.getOf() + "\" holds only conditions and positions.");
        }
        Accessory.Item used = common(item.getOf());
        return new Accessory.Item(
                item.getId(),
                used.name(),
                children.isEmpty() ? List.of() : conditions(children),
                quantity(item),
                item.isDefault(),
                used.description(),
                used.product(),
                children.isEmpty() ? List.of() : positions(children),
                List.of(),
                xml.where(item));
    }

    private Accessory.Item common(String id) {
        Accessory.Item read = known.get(id);
        if (read == null) {
            AccessoryElement element = common.get(Names.key(id));
            if (element == null) {
                throw new InputException("the catalogue has no <accessory id=\"" + id + "\">. It has "
                        + Candidates.near(
                                id,
                                common.values().stream()
                                        .map(AccessoryElement::getId)
                                        .toList()) + ".");
            }
            if (element.getOf() != null
                    || element.getNameOrDescriptionOrCondition().stream()
                            .anyMatch(child -> child instanceof MemberElement
                                    || child instanceof ConditionElement
                                    || child instanceof PositionElement)) {
                throw new InputException(
                        xml.where(element),
                        "an accessory of the catalogue has no members, conditions, positions or of.");
            }
            read = item(element);
            known.put(id, read);
        }
        return read;
    }

    private List<Position> positions(List<Object> children) {
        List<Position> positions = new ArrayList<>();
        xml.each(
                "geometry",
                children,
                PositionElement.class,
                position -> positions.add(PositionReader.of(xml, formulas, position)));
        return positions;
    }

    private NominalSize size(NominalSizeElement size) {
        PositionReader reader = new PositionReader(xml, formulas, size);
        return new NominalSize(
                reader.number(size.getLength()), reader.number(size.getWidth()), reader.number(size.getHeight()));
    }

    private Optional<ProductFormula> quantity(AccessoryElement item) {
        if (item.getQuantity().equals("1")) {
            return single.computeIfAbsent("1", unused -> Optional.of(multiplier(item)));
        }
        return Names.same(item.getQuantity(), FREE)
                ? Optional.empty()
                : xml.attempt("accessory", item, () -> multiplier(item));
    }

    private ProductFormula multiplier(AccessoryElement item) {
        return formulas.compile(xml.source(item.getQuantity(), item), ScriptType.REAL);
    }

    private List<List<ProductFormula>> conditions(List<Object> children) {
        Formulas anyProperty = formulas.naming(property -> true, "");
        Map<String, List<ProductFormula>> alternatives = new LinkedHashMap<>();
        xml.each("formula", children, ConditionElement.class, condition -> {
            ProductFormula test = anyProperty.compile(xml.source(condition), ScriptType.LOGICAL);
            alternatives
                    .computeIfAbsent(condition.getId(), unused -> new ArrayList<>())
                    .add(test);
        });
        return alternatives.values().stream().map(List::copyOf).toList();
    }

    private ProductReference reference(ProductElement product) {
        Location where = xml.where(product);
        if ((product.getCatalogue() == null) != (product.getFile() == null)) {
            throw new InputException(
                    "a product in another catalogue needs both its catalogue=\"ID\" and its file=\"NAME\".");
        }
        Map<String, TextTemplate> choices = new LinkedHashMap<>();
        XmlFile.named(product.getOtherAttributes())
                .forEach((property, value) -> choices.put(property, TextTemplate.compile(value, where, formulas)));
        return new ProductReference(
                Optional.ofNullable(product.getFile())
                        .map(file ->
                                references.to(((Origin.Stored) xml.origin()).file(), file, product.getCatalogue())),
                choices,
                Optional.ofNullable(product.getArticle()).map(number -> TextTemplate.compile(number, where, formulas)),
                where);
    }
}

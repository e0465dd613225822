package org.plenum.accessory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Accessory;
import org.plenum.catalogue.Article;
import org.plenum.catalogue.Product;
import org.plenum.catalogue.ProductReference;
import org.plenum.dictionary.Role;
import org.plenum.dictionary.Translated;
import org.plenum.formula.ProductFormula;
import org.plenum.formula.PropertyPath;
import org.plenum.function.SystemState;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.ProductValues;
import org.plenum.text.Names;
import org.plenum.text.Numbers;

/** Works out what a product's accessory tree offers, down through the trees of the products that it refers to. */
final class Offers {
    /** Products that refer to each other can multiply a small tree without end. */
    private static final int MOST_OFFERS = 20_000;

    private static final int MOST_DEPTH = 32;
    private static final double MOST_PIECES = 1e9;

    private final SystemState state;
    private final List<Product> open = new ArrayList<>();
    private int made;
    private boolean usedState;

    Offers(SystemState state) {
        this.state = state;
    }

    List<Offer> of(Product product, String prefix) {
        open.add(product);
        try {
            return members(
                    product.accessories(),
                    new Conditions(product, new Watched(product, product.valuesAt(state))),
                    prefix);
        } finally {
            open.remove(open.size() - 1);
        }
    }

    /** Tells whether anything offered so far could be otherwise in another state. */
    boolean usedState() {
        return usedState;
    }

    private List<Offer> members(List<Accessory> members, Conditions owner, String prefix) {
        made += members.size();
        if (made > MOST_OFFERS) {
            throw new InputException("the accessory tree of " + open.get(0).name(Translated.ENGLISH) + " has more than "
                    + MOST_OFFERS + " members.");
        }
        return members.stream()
                .map(member -> member instanceof Accessory.Group group
                        ? group(group, owner, prefix)
                        : item((Accessory.Item) member, owner, prefix))
                .toList();
    }

    private Offer group(Accessory.Group group, Conditions owner, String prefix) {
        Optional<Obstacle> obstacle = owner.against(group);
        List<Offer> members = obstacle.isPresent()
                ? List.of()
                : members(group.members(), owner, prefix).stream()
                        .map(member -> member instanceof Offer.Group inner ? asMember(inner, group.where()) : member)
                        .toList();
        int candidates = (int) members.stream()
                .filter(member -> !Obstacle.rulesOut(member.obstacle()))
                .count();
        int least = group.least() != Accessory.Group.ALL ? group.least() : obstacle.isPresent() ? 1 : candidates;
        return new Offer.Group(prefix + group.id(), group.name(), obstacle, least, group.most(), members);
    }

    /** To take a group is to take something from it. */
    private static Offer asMember(Offer.Group group, Location where) {
        return group.obstacle().isPresent() || group.candidates().size() >= Math.max(1, group.least())
                ? group
                : new Offer.Group(
                        group.path(),
                        group.name(),
                        Optional.of(unfilled(group, where)),
                        group.least(),
                        group.most(),
                        group.members());
    }

    private Offer item(Accessory.Item item, Conditions owner, String prefix) {
        String path = prefix + item.id();
        Optional<Obstacle> obstacle = owner.against(item);
        if (obstacle.isEmpty()) {
            try {
                return offered(item, owner, path);
            } catch (InputException e) {
                if (made > MOST_OFFERS) {
                    throw e;
                }
                obstacle = Optional.of(Obstacle.of(Obstacle.Kind.FAULT, e, item.where()));
            }
        }
        return withheld(item, path, obstacle.get());
    }

    private Offer offered(Accessory.Item item, Conditions owner, String path) {
        OptionalLong multiplier = item.multiplier().stream()
                .mapToLong(formula -> pieces(formula, owner.values()))
                .findFirst();
        if (multiplier.orElse(1) == 0) {
            return withheld(
                    item, path, new Obstacle(Obstacle.Kind.RULED_OUT, "this product needs none.", item.where()));
        }
        Optional<Product> product = item.product().map(reference -> referred(reference, owner.product()));
        List<Offer> members = new ArrayList<>(members(item.members(), owner, path + "/"));
        product.ifPresent(other -> members.addAll(of(other, path + "/")));
        if (members.stream()
                .flatMap(Offer::withAllBelow)
                .filter(member -> member.path().indexOf('/', path.length() + 1) < 0)
                .collect(Collectors.groupingBy(member -> Names.key(member.path()), Collectors.counting()))
                .values()
                .stream()
                .anyMatch(count -> count > 1)) {
            throw new InputException(
                    "the tree of " + item.id() + " and that of its product have a member of the same id.");
        }
        Optional<Obstacle> deadEnd = members.stream()
                .flatMap(member -> member instanceof Offer.Group group
                                && group.obstacle().isEmpty()
                                && group.candidates().size() < group.least()
                        ? Stream.of(unfilled(group, item.where()))
                        : Stream.empty())
                .findFirst();
        if (deadEnd.isPresent()) {
            return withheld(item, path, deadEnd.get());
        }
        Translated name = product.filter(unused -> item.name().texts().isEmpty())
                .map(Product::names)
                .orElse(name(item));
        return new Offer.Item(
                path,
                name,
                Optional.empty(),
                multiplier,
                item.preferred(),
                Optional.of(goods(item, owner, product)),
                members);
    }

    private Product referred(ProductReference reference, Product referring) {
        Product product = reference.resolve(referring);
        if (open.contains(product) || open.size() == MOST_DEPTH) {
            throw new InputException(
                    reference.where(),
                    open.contains(product)
                            ? "these products are accessories of each other in a cycle: "
                                    + Stream.concat(open.stream().skip(open.indexOf(product)), Stream.of(product))
                                            .map(each -> each.name(Translated.ENGLISH))
                                            .collect(Collectors.joining(" > "))
                                    + "."
                            : "products are parts of each other more than " + MOST_DEPTH + " deep.");
        }
        return product;
    }

    private static Offer.Goods goods(Accessory.Item item, Conditions owner, Optional<Product> product) {
        Accessory.Description description = item.description();
        ProductValues values = owner.values();
        List<Article> own = description.articles().stream()
                .map(article -> article.evaluate(values))
                .toList();
        return new Offer.Goods(
                description.text(),
                description
                        .manufacturer()
                        .orElse(product.orElse(owner.product())
                                .catalogue()
                                .metadata()
                                .manufacturer()
                                .name()),
                own.isEmpty() ? product.map(Product::articles).orElse(own) : own,
                description.packSize(),
                product,
                item.positions().stream()
                        .flatMap(position -> position.evaluate(values).stream())
                        .toList(),
                description.documents().stream()
                        .map(document -> document.evaluate(values))
                        .toList(),
                description.size().map(size -> size.evaluate(values)),
                Optional.of(owner.product()));
    }

    private static long pieces(ProductFormula multiplier, ProductValues values) {
        double pieces = multiplier.number(values);
        if (pieces < 0 || pieces > MOST_PIECES || pieces != Math.rint(pieces)) {
            throw new InputException(
                    multiplier.where(),
                    "the quantity '" + multiplier + "' comes to " + Numbers.exact(pieces)
                            + ", which is not a number of pieces.");
        }
        return (long) pieces;
    }

    private static Obstacle unfilled(Offer.Group group, Location where) {
        return new Obstacle(Obstacle.Kind.RULED_OUT, Limits.unfillable(group), where);
    }

    private static Offer withheld(Accessory.Item item, String path, Obstacle obstacle) {
        return new Offer.Item(
                path,
                name(item),
                Optional.of(obstacle),
                OptionalLong.empty(),
                item.preferred(),
                Optional.empty(),
                List.of());
    }

    /** Notes whether a value is asked for that depends on the state. */
    private final class Watched implements ProductValues {
        private final Product product;
        private final ProductValues values;

        Watched(Product product, ProductValues values) {
            this.product = product;
            this.values = values;
        }

        @Override
        public Object get(List<Object> path) {
            note(path);
            return values.get(path);
        }

        @Override
        public int count(List<Object> path) {
            note(path);
            return values.count(path);
        }

        private void note(List<Object> path) {
            Role role = product.productClass()
                    .property(PropertyPath.normalised(path).get(0).toString())
                    .role();
            usedState |= role.isState() || role == Role.DYNAMIC;
        }
    }

    private static Translated name(Accessory.Item item) {
        return item.name().texts().isEmpty() ? Translated.of(item.id()) : item.name();
    }
}

package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Property;
import org.plenum.dictionary.Value;
import org.plenum.function.Performance;
import org.plenum.ifc.placement.Installed;
import org.plenum.ifc.placement.PlacedProduct;
import org.plenum.ifc.placement.ProductType;
import org.plenum.ifc.state.Chain;
import org.plenum.text.Names;

/** One product on its way through a recalculation. */
final class Subject {
    private final Installed installed;
    private final Chain chain;
    private final Source source;
    private ProductType type;
    private Performance performance;
    private Optional<Product> product;
    private Recalculated.Outcome outcome = Recalculated.Outcome.UNCHANGED;
    private List<Shortfall> shortfalls = List.of();
    private Optional<String> remark = Optional.empty();

    Subject(Installed installed, Chain chain, Source source) {
        this.installed = installed;
        this.chain = chain;
        this.source = source;
        this.type = installed.product().type();
        this.performance = installed.product().performance();
        this.product = source.product();
    }

    Installed installed() {
        return installed;
    }

    /** Returns it as it was. */
    PlacedProduct placed() {
        return installed.product();
    }

    Chain chain() {
        return chain;
    }

    Source source() {
        return source;
    }

    List<Slot> slots() {
        return source.slots();
    }

    Optional<Slot> slot(String name) {
        return slots().stream()
                .filter(slot -> slot.name().equalsIgnoreCase(name.strip()))
                .findFirst();
    }

    Performance performance() {
        return performance;
    }

    Recalculated.Outcome outcome() {
        return outcome;
    }

    Optional<String> remark() {
        return remark;
    }

    void calculated(Performance now) {
        performance = now;
        outcome = Recalculated.Outcome.RECALCULATED;
    }

    void failed(String reason) {
        performance = placed().performance();
        outcome = Recalculated.Outcome.STALE;
        remark = Optional.of(reason);
    }

    void became(Product successor, PlacedProduct now, Recalculated.Outcome how) {
        product = Optional.of(successor);
        type = now.type();
        performance = now.performance();
        outcome = how;
        judge();
    }

    void remark(String sentence) {
        remark = Optional.of(
                remark.map(earlier -> earlier + " Also, " + sentence).orElse(sentence));
    }

    String classDefining(String property) {
        return product.flatMap(known -> known.productClass().findApplicable(property))
                .map(Property::definedIn)
                .orElse(type.origin().productClass());
    }

    /** Returns the requirements that it missed when it was last judged. */
    List<Shortfall> shortfalls() {
        return shortfalls;
    }

    /** Compares its values with its requirements, and refuses one that does not suit its property. */
    void judge() {
        shortfalls = placed().requirements().stream()
                .flatMap(requirement -> value(requirement.property())
                        .flatMap(Value::asQuantity)
                        .filter(value -> !requirement.isMetBy(value))
                        .map(value -> new Shortfall(requirement, value))
                        .stream())
                .toList();
    }

    Recalculated result() {
        boolean isWithdrawn = source.withdrawal().isPresent() && outcome != Recalculated.Outcome.STALE;
        return new Recalculated(
                placed(),
                type,
                performance,
                isWithdrawn ? Recalculated.Outcome.WITHDRAWN : outcome,
                shortfalls(),
                source.withdrawal()
                        .map(first ->
                                first + remark.map(next -> " Also, " + next).orElse(""))
                        .or(() -> remark));
    }

    private Optional<Value> value(String path) {
        return Optional.ofNullable(performance.values().get(path))
                .or(() -> Stream.of(performance.values(), performance.state(), type.staticValues())
                        .flatMap(values -> Names.find(Value.leaves(values), path).stream())
                        .findFirst())
                .or(() -> product.flatMap(known -> known.value(path)));
    }
}

package org.plenum.ifc.placement;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.plenum.catalogue.Product;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.ProductClass;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;

/**
 * What a dictionary maps a product to, in one schema.
 *
 * @param kind the type's PredefinedType
 * @param system the kind of system that it belongs to
 */
record IfcClass(
        EntityType type,
        EntityType occurrence,
        Optional<String> kind,
        Optional<String> system,
        List<Mapping.Entry> entries) {
    private static final String MODEL = "IFC";
    private static final Mapping.Target PROXY =
            new Mapping.Target("IfcBuildingElementProxy", Optional.empty(), Set.of());

    static IfcClass of(Product product, IfcVersion version, Consumer<String> warnings) {
        ProductClass productClass = product.productClass();
        Mapping mapping =
                productClass.mapping(MODEL).orElseGet(() -> new Mapping(List.of(), Optional.empty(), List.of()));
        Mapping.Target target = mapping.classes().stream()
                .filter(candidate -> holds(candidate.versions(), version))
                .findFirst()
                .orElseGet(() -> {
                    warnings.accept("class " + productClass + " is mapped to no class of " + version
                            + ", so the product is an " + PROXY.name() + ".");
                    return PROXY;
                });
        Supplier<InputException> unfit = () -> new InputException("class " + productClass + " is mapped to "
                + target.name() + ", which is no kind of element with a type in " + version + ". Mend its dictionary.");
        EntityType type = version.schema()
                .findEntity(target.name().replaceFirst("(Type)?$", "Type"))
                .filter(found -> found.is("IfcElementType") && !found.isAbstract())
                .orElseThrow(unfit);
        return new IfcClass(
                type,
                version.occurrenceOf(type).orElseThrow(unfit),
                target.kind(),
                mapping.system(),
                mapping.entries().stream()
                        .filter(entry -> holds(entry.versions(), version))
                        .toList());
    }

    /** Returns the literal if an entity's attribute can take it in this schema. */
    static Optional<String> fitting(Optional<String> literal, Entity entity, String attribute) {
        return entity.type()
                .attribute(attribute)
                .flatMap(declared -> literal.filter(declared.type().literals()::contains))
                .filter(Predicate.not("USERDEFINED"::equals));
    }

    private static boolean holds(Set<String> versions, IfcVersion version) {
        return versions.isEmpty() || versions.contains(version.name());
    }
}

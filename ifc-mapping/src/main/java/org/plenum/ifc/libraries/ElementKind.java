package org.plenum.ifc.libraries;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.plenum.dictionary.Mapping;
import org.plenum.ifc.schema.EntityType;
import org.plenum.ifc.schema.IfcVersion;
import org.plenum.ifc.step.Entity;

/**
 * What kind of element a type is.
 *
 * @param classes its IFC class without the ending {@code Type}, and then each class above it
 * @param predefined its predefined type, unless that says nothing
 * @param label what the file calls a kind that is user-defined
 */
record ElementKind(List<String> classes, Optional<String> predefined, Optional<String> label) {
    /** The classes of IFC2X3 that IFC4 has under other names, either way round. */
    private static final Map<String, String> RENAMED = Map.of(
            "IfcElectricHeater", "IfcSpaceHeater",
            "IfcGasTerminal", "IfcBurner",
            "IfcBurner", "IfcGasTerminal");

    static ElementKind of(Entity type) {
        List<String> classes = new ArrayList<>();
        for (Optional<EntityType> each = Optional.of(type.type());
                each.isPresent();
                each = each.get().supertype()) {
            classes.add(each.get().name().replaceFirst("(Type|Style)$", ""));
        }
        String predefined = type.has("PredefinedType") ? type.text("PredefinedType") : "";
        Optional<String> label = Stream.of("ElementType", "ObjectType")
                .filter(attribute -> predefined.equals("USERDEFINED") && type.has(attribute))
                .map(type::text)
                .filter(text -> !text.isBlank())
                .findFirst();
        return new ElementKind(
                classes, Optional.of(predefined).filter(text -> !text.matches("|NOTDEFINED|USERDEFINED")), label);
    }

    String ifcClass() {
        return classes.get(0);
    }

    /** Returns the class in words: {@code Space heater}. */
    String name() {
        String words = ifcClass().substring("Ifc".length()).replaceAll("(?<=.)(?=[A-Z])", " ");
        return label.orElse(words.charAt(0) + words.substring(1).toLowerCase(Locale.ROOT));
    }

    /** Returns, for each schema that has one, the nearest class that can have types. */
    List<Mapping.Target> targets() {
        return Stream.of(IfcVersion.values())
                .flatMap(version -> classes.stream()
                        .flatMap(name -> Stream.of(name, RENAMED.getOrDefault(name, name)))
                        .filter(name -> version.schema()
                                .findEntity(name + "Type")
                                .filter(type -> type.is("IfcElementType") && !type.isAbstract())
                                .flatMap(version::occurrenceOf)
                                .isPresent())
                        .limit(1)
                        .map(name -> new Mapping.Target(
                                name,
                                label.isPresent() ? Optional.empty() : predefined.or(() -> Optional.of("NOTDEFINED")),
                                Set.of(version.name()))))
                .toList();
    }
}

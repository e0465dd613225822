package org.plenum.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plenum.dictionary.Mapping;
import org.plenum.dictionary.Property;
import org.plenum.formula.PropertyPath;
import org.plenum.problem.InputException;
import org.plenum.xml.internal.EntryElement;
import org.plenum.xml.internal.MappingElement;
import org.plenum.xml.internal.SetElement;
import org.plenum.xml.internal.TargetElement;

/** Reads how a class is expressed in another data model. */
record MappingReader(XmlFile xml, Function<String, Property> visible) {
    Mapping read(MappingElement element) {
        List<Mapping.Target> targets = XmlFile.all(element.getTargetOrSet(), TargetElement.class).stream()
                .map(target -> new Mapping.Target(
                        target.getClazz(),
                        Optional.ofNullable(target.getKind()),
                        Set.copyOf(XmlFile.words(target.getVersions()))))
                .toList();
        List<Mapping.Entry> entries = new ArrayList<>();
        for (SetElement set : XmlFile.all(element.getTargetOrSet(), SetElement.class)) {
            xml.each("mapping", set.getEntry(), EntryElement.class, entry -> entries.add(entry(set, entry)));
        }
        return new Mapping(targets, Optional.ofNullable(element.getSystem()), entries);
    }

    private Mapping.Entry entry(SetElement set, EntryElement entry) {
        if ((entry.getProperty() == null) == (entry.getConstant() == null)) {
            throw new InputException("an entry has either a property or a constant.");
        }
        if (entry.getProperty() != null) {
            List<Object> path = PropertyPath.of(entry.getProperty());
            PropertyPath.follow(visible.apply(path.get(0).toString()).type(), path);
        }
        return new Mapping.Entry(
                set.getName(),
                entry.getName(),
                entry.getType(),
                Optional.ofNullable(entry.getProperty()),
                Optional.ofNullable(entry.getConstant()),
                Set.copyOf(XmlFile.words(entry.getVersions() == null ? set.getVersions() : entry.getVersions())));
    }
}

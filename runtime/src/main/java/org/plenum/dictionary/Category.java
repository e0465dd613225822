package org.plenum.dictionary;

import java.util.Optional;
import org.plenum.text.Names;

/** A categorisation class: it groups product classes, and has no properties. */
public record Category(String id, Optional<Category> parent, Identity identity, Terms terms) {

    /** Tells whether this is the named category or lies below it. */
    public boolean isA(String name) {
        return Names.same(id, name) || parent.filter(above -> above.isA(name)).isPresent();
    }
}

package org.plenum.ifc.recalculation;

import java.util.Optional;

/**
 * The products that something is said about: those that are in the system, in the space, and are the element. Each is
 * named by its Name or GlobalId, and any may be left unsaid.
 */
public record Scope(Optional<String> system, Optional<String> space, Optional<String> element) {
    public static final Scope ALL = new Scope(Optional.empty(), Optional.empty(), Optional.empty());

    /** Takes what is left unsaid here from another scope. */
    Scope or(Scope other) {
        return new Scope(system.or(other::system), space.or(other::space), element.or(other::element));
    }
}

package org.plenum.ifc.recalculation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.plenum.catalogue.Catalogue;
import org.plenum.ifc.state.StateMapping;

/** What was said about a recalculation. */
final class Request {
    private static final System.Logger LOG = System.getLogger(Recalculate.class.getName());

    final List<StateChange> changes = new ArrayList<>();
    final List<String> inherited = new ArrayList<>();
    final List<Catalogue> editions = new ArrayList<>();
    final List<String> kept = new ArrayList<>();
    Scope scope = Scope.ALL;
    Optional<StateMapping> mapping = Optional.empty();
    boolean reselect;
    Consumer<String> warnings = warning -> LOG.log(System.Logger.Level.WARNING, warning);
}

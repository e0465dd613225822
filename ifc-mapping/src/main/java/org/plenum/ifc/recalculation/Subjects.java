package org.plenum.ifc.recalculation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.plenum.ifc.building.Building;
import org.plenum.ifc.building.Space;
import org.plenum.ifc.placement.Installation;
import org.plenum.ifc.placement.Installed;
import org.plenum.ifc.state.Holder;
import org.plenum.ifc.state.ModelState;
import org.plenum.ifc.step.Entity;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** The products that a recalculation concerns, found by their systems, spaces and names. */
final class Subjects {
    private final Building building;
    private final Installation installation;
    private final ModelState state;
    private final Sources sources;
    private final List<Installed> all;
    private final IdentityHashMap<Installed, Subject> concerned = new IdentityHashMap<>();
    private final Map<Object, List<Installed>> index = new HashMap<>();

    /**
     * The products of a scope.
     *
     * @param holder the system or the space, if the scope is nothing but that
     */
    record Group(Scope scope, List<Subject> members, Optional<Holder> holder) {}

    Subjects(Building building, Installation installation, ModelState state, Sources sources) {
        this.building = building;
        this.installation = installation;
        this.state = state;
        this.sources = sources;
        this.all = installation.installed();
    }

    /** Finds a scope's products, which from then on are concerned. A scope that has none is refused. */
    Group of(Scope scope) {
        Optional<Entity> system = scope.system().map(installation::system);
        Optional<Space> space = scope.space().map(building::space);
        List<Installed> narrowest = scope.element()
                .map(this::element)
                .or(() -> space.map(this::under))
                .or(() -> system.map(this::under))
                .orElse(all);
        List<Subject> members = narrowest.stream()
                .filter(one -> system.isEmpty() || one.systems().contains(system.get()))
                .filter(one -> space.isEmpty() || one.place().equals(space))
                .map(one -> concerned.computeIfAbsent(
                        one, same -> new Subject(one, one.chainIn(state), sources.of(one.product()))))
                .toList();
        if (members.isEmpty() && !scope.equals(Scope.ALL)) {
            throw new InputException(
                    Location.of(building.file().name()),
                    "Plenum has placed no product"
                            + scope.element()
                                    .map(name -> " called '" + name + "'")
                                    .orElse("")
                            + space.map(room -> " in " + room).orElse("")
                            + scope.system()
                                    .map(name -> " in the system '" + name + "'")
                                    .orElse("") + ".");
        }
        boolean isPlain = scope.element().isEmpty() && system.isPresent() != space.isPresent();
        return new Group(
                scope,
                members,
                isPlain ? system.map(state::system).or(() -> space.map(state::space)) : Optional.empty());
    }

    /** Returns the products of all the scopes so far, by name. */
    List<Subject> concerned() {
        return all.stream().map(concerned::get).filter(Objects::nonNull).toList();
    }

    private List<Installed> element(String name) {
        List<Installed> named = under(name);
        return named.size() == 1
                ? named
                : installation
                        .product(name)
                        .map(product -> under(product.globalId()))
                        .orElse(List.of());
    }

    private List<Installed> under(Object key) {
        if (index.isEmpty()) {
            all.forEach(one -> Stream.of(
                            Stream.of(one.product().globalId(), one.product().name()),
                            one.place().stream(),
                            one.systems().stream())
                    .flatMap(keys -> keys)
                    .forEach(own -> index.computeIfAbsent(own, first -> new ArrayList<>(1))
                            .add(one)));
        }
        return index.getOrDefault(key, List.of());
    }
}

package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.plenum.catalogue.Catalogue;
import org.plenum.function.SystemState;
import org.plenum.function.WebAccess;
import org.plenum.ifc.Model;
import org.plenum.ifc.recalculation.Recalculate;
import org.plenum.ifc.recalculation.Scope;
import org.plenum.ifc.recalculation.StateCase;
import org.plenum.ifc.state.StateMapping;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;
import picocli.CommandLine.Option;

/** What {@code recalc} is told about the state and the products. */
final class RecalcOptions {
    @Option(
            names = "--state",
            paramLabel = "PROPERTY=VALUE",
            description = "A new value of the state, such as SupplyTemperature=45.")
    private List<String> state = new ArrayList<>();

    @Option(
            names = "--state-file",
            paramLabel = "FILE",
            description = "New values: lines of PROPERTY=VALUE, or a table of cases.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--case", paramLabel = "NAME", description = "Take only this case of the state files.")
    private List<String> chosen = new ArrayList<>();

    @Option(names = "--system", paramLabel = "NAME", description = "Keep to this system, which takes the new state.")
    private Optional<String> system = Optional.empty();

    @Option(names = "--space", paramLabel = "SPACE", description = "Keep to this room, which takes the new state.")
    private Optional<String> space = Optional.empty();

    @Option(
            names = "--element",
            paramLabel = "ELEMENT",
            description = "Keep to this product, which takes the new state.")
    private Optional<String> element = Optional.empty();

    @Option(
            names = "--inherit",
            paramLabel = "PROPERTY",
            description = "Drop the products' own values of this property.")
    private List<String> inherited = new ArrayList<>();

    @Option(
            names = "--mapping",
            paramLabel = "FILE",
            description = "A table that binds the state to the model's own properties. The model keeps it.")
    private Optional<Path> mapping = Optional.empty();

    @Option(
            names = "--reselect",
            description = "Swap each product that misses a requirement for the best fit that has room.")
    private boolean reselect;

    @Option(
            names = "--keep",
            paramLabel = "PROPERTY",
            description = "With --reselect: leave this as it is, such as Height.")
    private List<String> kept = new ArrayList<>();

    @Option(
            names = "--catalogue",
            paramLabel = "CATALOGUE",
            description = "Move the products of a catalogue to this edition of it.")
    private List<Path> editions = new ArrayList<>();

    @Option(
            names = "--allow-host",
            paramLabel = "HOST",
            description = "Let the functions call a web service on this host.")
    private List<String> hosts = new ArrayList<>();

    /** Reads the files, and returns for each case by its name what sets up its recalculation. */
    Map<String, Function<Model, Recalculate>> cases(Terminal terminal) {
        if (!kept.isEmpty() && !reselect) {
            throw new InputException("--keep says what --reselect must leave alone. Give both.");
        }
        SystemState given = new SystemState(Assignments.parse("--state", state));
        List<StateCase> cases = stateCases();
        Optional<StateMapping> bindings = mapping.map(StateMapping::read);
        List<Catalogue> catalogues = editions.stream()
                .map(file -> ProductOptions.read(file, WebAccess.to(hosts), terminal))
                .toList();
        Map<String, Function<Model, Recalculate>> plans = new LinkedHashMap<>();
        cases.forEach(one -> plans.put(one.name(), model -> {
            if (!hosts.isEmpty()) {
                model.allow(WebAccess.to(hosts));
            }
            Recalculate plan = model.recalculate()
                    .within(new Scope(system, space, element))
                    .at(one)
                    .at(given);
            inherited.forEach(plan::inheriting);
            bindings.ifPresent(plan::mapping);
            catalogues.forEach(plan::from);
            kept.forEach(plan::keeping);
            return reselect ? plan.reselect() : plan;
        }));
        return plans;
    }

    /** Tells whether a file is one of those that are read. */
    boolean reads(String name) {
        return Stream.of(files, mapping.stream().toList(), editions)
                .flatMap(List::stream)
                .anyMatch(file -> OpenModel.isSame(file.toString(), name));
    }

    private List<StateCase> stateCases() {
        Map<String, StateCase> cases = new LinkedHashMap<>();
        for (Path file : files) {
            for (StateCase one : StateCase.read(file)) {
                if (Names.find(cases, one.name()).isPresent()) {
                    throw new InputException(
                            Location.of(file.toString()),
                            "there is a case called '" + one.name() + "' already. Rename one.");
                }
                cases.put(one.name(), one);
            }
        }
        if (chosen.isEmpty()) {
            return cases.isEmpty() ? List.of(new StateCase("New", List.of())) : List.copyOf(cases.values());
        }
        return chosen.stream()
                .map(name -> Names.find(cases, name)
                        .orElseThrow(() -> new InputException(
                                Location.of("--case " + name),
                                "the state files have no such case. They have " + Candidates.near(name, cases.keySet())
                                        + ".")))
                .toList();
    }
}

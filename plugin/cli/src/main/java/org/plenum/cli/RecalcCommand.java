package org.plenum.cli;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.plenum.ifc.Model;
import org.plenum.ifc.recalculation.Recalculate;
import org.plenum.ifc.recalculation.Recalculation;
import org.plenum.ifc.store.Edited;
import org.plenum.problem.Candidates;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.report.ComparisonText;
import org.plenum.report.RecalculationJson;
import org.plenum.report.RecalculationText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum recalc}. */
@Command(
        name = "recalc",
        description =
                "Recalculate a model's products in a new state, or in the one that the model now gives. It needs no catalogue.")
final class RecalcCommand extends PrintingCommand {
    @Parameters(paramLabel = "MODEL", description = OpenModel.MODEL)
    private String source;

    @Mixin
    private RecalcOptions options;

    @Option(names = "--dry-run", order = 80, description = "Write nothing. Several cases are shown side by side.")
    private boolean dryRun;

    @Option(
            names = "--strict",
            order = 81,
            description = "Exit with 1 if a product misses a requirement, is stale or was withdrawn.")
    private boolean strict;

    @Option(
            names = {"-o", "--output"},
            order = 90,
            paramLabel = "OUT",
            description = OpenModel.OUT)
    private Optional<String> out = Optional.empty();

    @Override
    public Integer call() {
        if (out.isEmpty() && !dryRun) {
            throw new InputException(
                    "say where the result goes with -o, which may be MODEL itself, or give --dry-run.");
        }
        Map<String, Function<Model, Recalculate>> cases = options.cases(terminal());
        Collection<Recalculation> results = dryRun ? compare(cases) : List.of(write(only(cases), out.orElseThrow()));
        return strict && results.stream().anyMatch(Recalculation::hasFindings) ? Failures.FINDINGS : Failures.DONE;
    }

    private Recalculation write(Function<Model, Recalculate> plan, String target) {
        if (options.reads(target)) {
            throw new InputException(Location.of(target), "this file is read. Give the result another name.");
        }
        Editing editing = new Editing(source, target, terminal().environment());
        try (Edited<Recalculation> edited = editing.apply(
                (model, warnings) -> plan.apply(model).warningsTo(warnings).apply(), RecalculationText::summary)) {
            Recalculation done = edited.result();
            print(
                    () -> {
                        Map<String, Object> json = RecalculationJson.of(done);
                        json.put("warnings", edited.warnings());
                        edited.saved().revision().map(Transfer::json).ifPresent(json::putAll);
                        return json;
                    },
                    terminal -> {
                        RecalculationText.print(done, terminal);
                        terminal.print(editing.told(edited.saved()));
                    });
            warn(edited.warnings());
            return done;
        }
    }

    private Collection<Recalculation> compare(Map<String, Function<Model, Recalculate>> cases) {
        Set<String> warnings = new LinkedHashSet<>();
        Map<String, Recalculation> results = new LinkedHashMap<>();
        try (OpenModel open = OpenModel.from(source, terminal().environment())) {
            cases.forEach((name, plan) -> results.put(
                    name, plan.apply(open.model()).warningsTo(warnings::add).preview()));
        }
        Optional<Recalculation> single = results.values().stream().findFirst().filter(unused -> results.size() == 1);
        print(
                () -> {
                    Map<String, Object> json = single.map(RecalculationJson::of).orElseGet(LinkedHashMap::new);
                    json.putAll(RecalculationJson.of(results));
                    json.put("warnings", List.copyOf(warnings));
                    return json;
                },
                terminal -> {
                    single.ifPresentOrElse(
                            done -> RecalculationText.print(done, terminal),
                            () -> ComparisonText.print(results, terminal));
                    terminal.print("\nThis was a dry run: nothing was written.");
                });
        warn(warnings);
        return results.values();
    }

    private static <T> T only(Map<String, T> cases) {
        if (cases.size() > 1) {
            throw new InputException("a model holds one state, and these are " + cases.size() + " cases: "
                    + Candidates.near("", cases.keySet())
                    + ". Choose one with --case, or compare them with --dry-run.");
        }
        return cases.values().iterator().next();
    }

    private void warn(Collection<String> warnings) {
        warnings.forEach(warning -> terminal().warn("Warning: " + warning));
    }
}

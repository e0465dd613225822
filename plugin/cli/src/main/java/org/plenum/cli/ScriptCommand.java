package org.plenum.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.report.Json;
import org.plenum.script.Parameter;
import org.plenum.script.Script;
import org.plenum.script.ScriptSource;
import org.plenum.script.Signature;
import org.plenum.text.Names;
import org.plenum.text.TextFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code plenum script}. */
@Command(name = "script", description = "Run one function of a script, or show the JavaScript that it becomes.")
final class ScriptCommand extends PrintingCommand {
    @Parameters(paramLabel = "FILE", description = "The script.")
    private Path file;

    @Option(names = "--function", paramLabel = "NAME", description = "The function to run, if the script has several.")
    private Optional<String> function = Optional.empty();

    @Option(
            names = "--arg",
            paramLabel = "VALUE",
            description = "The next argument, leaving out OUT parameters. An array is written '1 | 2 | 3'.")
    private List<String> arguments = new ArrayList<>();

    @Option(
            names = "--static",
            paramLabel = "NAME=VALUE",
            description = "A product's value for GET_..._VALUE, such as diameter=0.2 or Layers.1.Thickness=20.")
    private List<String> statics = new ArrayList<>();

    @Option(names = "--emit-js", description = "Print the JavaScript and run nothing.")
    private boolean emit;

    @Override
    public Integer call() {
        if (!emit) {
            Script.warmUp();
        }
        Script script = Script.compile(new ScriptSource(TextFile.read(file), file.toString(), 1));
        if (emit) {
            function.ifPresent(script::function);
            print(
                    () -> Json.object("javaScript", script.javaScript()),
                    terminal -> terminal.print(script.javaScript()));
            return Failures.DONE;
        }
        Signature signature = signature(script);
        GivenValues values = new GivenValues(Assignments.parse("--static", statics));
        Script.Result result = script.call(signature.name(), ScriptArguments.parse(signature, arguments), values);
        if (!values.unused().isEmpty()) {
            terminal().warn("plenum: the script did not read --static " + Names.listed(values.unused()) + ".");
        }
        Map<String, Object> outputs = new LinkedHashMap<>();
        for (int i = 0; i < signature.parameters().size(); i++) {
            if (signature.parameters().get(i).mode() != Parameter.Mode.IN) {
                outputs.put(
                        signature.parameters().get(i).name(), result.outputs().get(i));
            }
        }
        print(() -> Json.object("result", result.value(), "outputs", outputs), terminal -> {
            terminal.print(ScriptArguments.write(result.value()));
            outputs.forEach((name, value) -> terminal.print(name + " = " + ScriptArguments.write(value)));
        });
        return Failures.DONE;
    }

    private Signature signature(Script script) {
        if (function.isEmpty() && script.functions().size() > 1) {
            throw new InputException(
                    Location.of(file.toString()),
                    "has the functions "
                            + Names.listed(script.functions().stream()
                                    .map(Signature::name)
                                    .toList()) + ". Name one with --function.");
        }
        return function.map(script::function).orElseGet(() -> script.functions().get(0));
    }
}

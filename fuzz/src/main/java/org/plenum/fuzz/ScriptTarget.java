package org.plenum.fuzz;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.plenum.script.Parameter;
import org.plenum.script.ProductValues;
import org.plenum.script.Script;
import org.plenum.script.ScriptSource;
import org.plenum.script.Signature;
import org.plenum.text.TextFile;

/** A script, which is compiled and each of whose functions is called. */
final class ScriptTarget implements Target {

    @Override
    public List<String> seeds() {
        List<String> seeds = new ArrayList<>();
        for (String name : List.of("functions", "fortran", "expressions", "faults")) {
            String cases =
                    TextFile.read(ROOT.resolve("runtime/src/test/resources/org/plenum/script/" + name + ".cases"));
            for (String each : cases.split("(?m)^=== .*\n", -1)) {
                String script = each.replaceAll("(?m)^(\\? |fault ).*\n", "");
                seeds.add(script);
                Pattern.compile("(?m)^\\? (.*) -> ")
                        .matcher(each)
                        .results()
                        .map(question -> "string function Ask ()\n  Ask = CONCAT(" + question.group(1) + ")\nend\n")
                        .forEach(asking -> seeds.add(script + asking));
            }
        }
        return seeds;
    }

    @Override
    public void use(byte[] input) {
        Script script = Script.compile(new ScriptSource(new String(input, StandardCharsets.UTF_8), "fuzzed", 1));
        for (Signature function : script.functions()) {
            List<Object> arguments =
                    function.parameters().stream().map(ScriptTarget::argument).toList();
            Target.attempt(() -> script.call(function.name(), arguments, ProductValues.NONE));
        }
    }

    private static Object argument(Parameter parameter) {
        Object value = switch (parameter.type()) {
            case INTEGER -> 3L;
            case REAL -> 2.5;
            case LOGICAL -> true;
            case STRING -> "a;1";
        };
        return parameter.arrayLength().isPresent()
                ? Collections.nCopies(parameter.arrayLength().getAsInt(), value)
                : value;
    }
}

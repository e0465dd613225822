package org.plenum.vdi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.script.Parameter;
import org.plenum.script.Script;
import org.plenum.script.ScriptSource;
import org.plenum.script.ScriptType;
import org.plenum.script.Signature;
import org.plenum.text.Names;
import org.plenum.xml.Element;

/** The functions of a group that compile, each line where the file has it, and those through which Plenum calls them. */
final class Library {
    static final String ARTICLES = "TGA_810";
    static final String NUMBER = "TgaNumber";
    static final String SIZE = "VdiSize";

    private static final Pattern HEADER = Pattern.compile("(?i)(?!end\\b)[\\w\\s()*=]*\\bfunction\\s+(\\w+)\\s*\\(.*");
    private static final String GEOMETRY = "GEOMETRIE";
    private static final int MOST_ARTICLES = 100;

    /** Each faulty function has all the others compiled again. */
    private static final int MOST_FAULTY = 200;

    private final Group group;
    private final Warnings warnings;
    private final int firstLine;
    private final List<List<VdiRecord>> functions = new ArrayList<>();
    private final Map<String, Signature> signatures = new HashMap<>();
    private final Set<String> needingProduct = new HashSet<>();
    private final StringBuilder added = new StringBuilder();
    private final Set<Element> served = new HashSet<>();

    Library(Group group) {
        this.group = group;
        this.warnings = group.parts().warnings();
        List<VdiRecord> statements = group.record().children("610");
        this.firstLine =
                statements.isEmpty() ? group.record().line() : statements.get(0).line();
        for (VdiRecord statement : statements) {
            if (functions.isEmpty() || HEADER.matcher(statement.field(3)).matches()) {
                functions.add(new ArrayList<>());
            }
            functions.get(functions.size() - 1).add(statement);
        }
        if (Names.key(makers()).contains("vdiindex")
                && functions.stream().noneMatch(each -> Names.same(name(each), "VdiIndex"))) {
            added.append(index());
        }
        compile();
        Optional.ofNullable(signatures.get(Names.key(GEOMETRY)))
                .flatMap(this::sizes)
                .ifPresent(added::append);
        group.parts().sheet().all("data").forEach(this::serve);
    }

    /** Tells whether the library has what some of a sheet's formulas and functions call. */
    boolean serves(Element data) {
        return served.contains(data);
    }

    /** Tells whether a function takes a TGA number and an array of articles, and needs no product that is chosen already. */
    boolean computesArticles(String name) {
        Signature found = signatures.get(Names.key(name));
        return found != null
                && !needingProduct.contains(Names.key(name))
                && found.result() == ScriptType.INTEGER
                && found.parameters().size() == 2
                && found.parameters().stream().allMatch(each -> each.type() == ScriptType.STRING)
                && found.parameters().get(0).arrayLength().isEmpty()
                && found.parameters().get(1).arrayLength().orElse(Integer.MAX_VALUE) <= MOST_ARTICLES;
    }

    int mostArticles(String name) {
        return Objects.requireNonNull(signatures.get(Names.key(name)))
                .parameters()
                .get(1)
                .arrayLength()
                .orElseThrow();
    }

    /** Returns the library with further functions, unless it is empty. */
    List<Element> element(String further) {
        String text = (makers() + added + further).stripTrailing();
        return text.isBlank()
                ? List.of()
                : List.of(new Element("library", firstLine)
                        .set(
                                "records",
                                "100 " + group.main().index() + " 110 "
                                        + group.record().index())
                        .text(text));
    }

    private String makers() {
        StringBuilder text = new StringBuilder();
        int line = firstLine;
        for (List<VdiRecord> function : functions) {
            for (VdiRecord statement : function) {
                text.append("\n".repeat(statement.line() - line)).append(statement.field(3));
                text.append(statement.field(4).isEmpty() ? "" : " ! " + statement.field(4));
                line = statement.line();
            }
        }
        return text.append(functions.isEmpty() ? "" : "\n\n").toString();
    }

    /** Drops the function with the first fault until the rest compiles, so that those that call it follow it. */
    private void compile() {
        for (int faulty = 0; !functions.isEmpty(); faulty++) {
            if (faulty > MOST_FAULTY) {
                warnings.add(
                        "library",
                        firstLine,
                        "more than " + MOST_FAULTY + " functions of this group are faulty, so all are left out.");
                functions.clear();
                break;
            }
            try {
                Script script = Script.compile(new ScriptSource(makers() + added, warnings.file(), firstLine));
                script.accesses().stream()
                        .filter(access -> !access.path().equals(List.of(NUMBER)))
                        .findFirst()
                        .ifPresent(access -> {
                            throw new InputException(access.where(), "VDI 3805 has no GET_..._VALUE.");
                        });
                for (Signature function : script.functions()) {
                    signatures.put(Names.key(function.name()), function);
                    needingProduct.addAll(
                            script.accesses(function.name()).isEmpty() ? Set.of() : Set.of(Names.key(function.name())));
                }
                return;
            } catch (InputException fault) {
                int line = fault.where().map(Location::line).orElse(firstLine);
                List<VdiRecord> broken = functions.stream()
                        .filter(function -> function.get(0).line() <= line)
                        .reduce((earlier, later) -> later)
                        .orElse(functions.get(0));
                functions.remove(broken);
                warnings.add(
                        "function",
                        Math.min(line, broken.get(broken.size() - 1).line()),
                        "the function " + name(broken) + " is left out: " + fault.problem());
            }
        }
        added.setLength(0);
    }

    private static String name(List<VdiRecord> function) {
        Matcher header = HEADER.matcher(function.get(0).field(3));
        return header.matches() ? header.group(1) : "at line " + function.get(0).line();
    }

    private String index() {
        StringBuilder cases = new StringBuilder();
        group.places()
                .forEach((type, place) -> cases.append("  case ('%s'); VdiIndex = VdiIString(tga, 0, %s, %s)\n"
                        .formatted(type, place.start() + 1, place.end())));
        return """
                integer function VdiIndex (string record IN)
                  string tga
                  tga = GET_STRING_VALUE('%s')
                  select case (record)
                %s  case default; stop 'Plenum does not know the place of ' + record + ' in the TGA number of this sheet.'
                  end select
                end function
                """.formatted(NUMBER, cases);
    }

    /** Returns the function by which a geometry's formulas get the names that the maker's function sets. */
    private Optional<String> sizes(Signature geometry) {
        List<Parameter> parameters = geometry.parameters();
        if (parameters.stream()
                .anyMatch(each -> each.arrayLength().isPresent()
                        || (each.type() != ScriptType.REAL && each.type() != ScriptType.INTEGER))) {
            warnings.add(
                    "function", firstLine, "the function " + GEOMETRY + " is not used, as it sets more than numbers.");
            return Optional.empty();
        }
        StringBuilder declarations = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        StringJoiner call = new StringJoiner(", ", GEOMETRY + "(", ")");
        for (Parameter parameter : parameters) {
            declarations.append(
                    "  %s size%s\n".formatted(Names.key(parameter.type().name()), parameter.name()));
            call.add("size" + parameter.name());
            cases.append("  case ('%s'); %s = size%s\n"
                    .formatted(parameter.name().toUpperCase(Locale.ROOT), SIZE, parameter.name()));
        }
        return Optional.of("""
                real function %1$s (string name IN)
                %2$s  %3$s
                  select case (name)
                %4$s  case default; stop '%5$s does not set ' + name + '.'
                  end select
                end function
                """.formatted(
                        SIZE,
                        declarations,
                        geometry.result() == ScriptType.LOGICAL
                                ? "if (.not. " + call + ") stop '" + GEOMETRY + " has no sizes for this product.'"
                                : "call " + call,
                        cases,
                        GEOMETRY));
    }

    private void serve(Element data) {
        String text = data.children("library").stream()
                .map(library -> library.text() + "\n")
                .collect(Collectors.joining());
        String called = data.get("calls");
        if (called.isEmpty() || (signatures.containsKey(Names.key(called)) && fits(called, text))) {
            served.add(data);
            added.append(text);
        }
    }

    private boolean fits(String called, String caller) {
        List<InputException> faults =
                Script.faults(new ScriptSource(makers() + added + caller, warnings.file(), firstLine));
        faults.stream()
                .limit(1)
                .forEach(fault -> warnings.add(
                        "function", firstLine, "the function " + called + " is not used: " + fault.problem()));
        return faults.isEmpty();
    }
}

package org.plenum.script;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;
import org.plenum.script.Syntax.Parsed;
import org.plenum.script.grammar.LanguageLexer;
import org.plenum.script.grammar.LanguageParser.DeclarationContext;
import org.plenum.script.grammar.LanguageParser.EndFunctionContext;
import org.plenum.script.grammar.LanguageParser.HeaderContext;
import org.plenum.script.grammar.LanguageParser.StatementContext;

/**
 * Finds a script's functions and checks them: first all the declarations, so that any function can call any other, then
 * the bodies. The body of a function with faulty declarations or block syntax is not checked, as one fault would show as many.
 */
final class ScriptChecker {
    private final Faults faults;
    private final Map<String, Routine> routines = new LinkedHashMap<>();
    private final Map<String, InputException> broken = new HashMap<>();

    /** The statements of one function, from its header on. */
    private static final class Outline {
        final String name;
        final int line;
        final List<Parsed<StatementContext>> statements = new ArrayList<>();
        final List<InputException> syntaxFaults = new ArrayList<>();
        boolean lacksAssignment;
        int lastLine;

        Outline(String name, int line) {
            this.name = name;
            this.line = line;
            this.lastLine = line;
        }
    }

    private record Declared(Outline outline, Routine routine, Scope scope) {}

    private ScriptChecker(Faults faults) {
        this.faults = faults;
    }

    /** Returns the functions, which are fit to transpile only if there are no faults. */
    static List<Definition> check(Faults faults) {
        ScriptChecker checker = new ScriptChecker(faults);
        List<Outline> outlines = checker.outlines();
        if (outlines.isEmpty() && faults.count() == 0) {
            faults.add(faults.at(1, "the script has no function."));
        }
        List<Declared> declared = new ArrayList<>();
        outlines.forEach(outline -> checker.declare(outline).ifPresent(declared::add));
        return declared.stream().map(checker::define).toList();
    }

    /** Reads a header and its declarations, which VDI 3805 writes before the header and Fortran after it. */
    static Signature specification(Faults faults) {
        List<StatementContext> trees = Syntax.statements(faults.source()).stream()
                .map(tokens -> Syntax.statement(tokens, faults).tree())
                .filter(tree -> !(tree instanceof EndFunctionContext))
                .toList();
        List<HeaderContext> headers = only(HeaderContext.class, trees);
        List<DeclarationContext> declarations = only(DeclarationContext.class, trees);
        if (headers.size() != 1 || declarations.size() != trees.size() - 1) {
            throw faults.at(
                    1, "a specification is the header of one function, such as REAL FUNCTION Loss (REAL flow IN).");
        }
        Scope scope = new Scope(faults, Map.of(), Map.of(), name -> Optional.empty());
        return new Declarations(scope).read(0, headers.get(0), declarations).signature();
    }

    private static <T> List<T> only(Class<T> kind, List<StatementContext> trees) {
        return trees.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    private List<Outline> outlines() {
        List<Outline> outlines = new ArrayList<>();
        Outline open = null;
        for (List<Token> tokens : Syntax.statements(faults.source())) {
            int line = tokens.get(0).getLine();
            Optional<String> name = functionOpenedBy(tokens);
            if (name.isPresent()) {
                reportUnclosed(open);
                open = new Outline(name.get(), line);
                outlines.add(open);
            }
            try {
                Parsed<StatementContext> parsed = Syntax.statement(tokens, faults);
                if (open == null) {
                    faults.add(faults.at(line, "this statement stands outside a function."));
                } else if (parsed.tree() instanceof EndFunctionContext end) {
                    close(open, end);
                    open = null;
                } else {
                    open.statements.add(parsed);
                }
            } catch (InputException e) {
                faults.add(e);
                if (open != null && isAssignment(tokens)) {
                    open.lacksAssignment = true;
                } else if (open != null) {
                    open.syntaxFaults.add(e);
                }
            }
        }
        reportUnclosed(open);
        return outlines;
    }

    /** A faulty assignment can be left out without making other statements seem wrong. */
    private static boolean isAssignment(List<Token> tokens) {
        return tokens.size() > 1
                && tokens.get(0).getType() == LanguageLexer.NAME
                && tokens.get(1).getType() == LanguageLexer.ASSIGN;
    }

    /** Goes by tokens, so that even a faulty header opens its function. */
    private static Optional<String> functionOpenedBy(List<Token> tokens) {
        if (tokens.get(0).getType() == LanguageLexer.END) {
            return Optional.empty();
        }
        return IntStream.range(1, tokens.size())
                .filter(i -> tokens.get(i - 1).getType() == LanguageLexer.FUNCTION)
                .mapToObj(tokens::get)
                .filter(next -> next.getType() != LanguageLexer.AND && next.getType() != LanguageLexer.OR)
                .map(Token::getText)
                .filter(next -> next.charAt(0) == '_' || Character.isLetter(next.codePointAt(0)))
                .findFirst();
    }

    private void close(Outline open, EndFunctionContext end) {
        open.lastLine = Syntax.line(end);
        if (end.name() != null && !Scope.key(end.name().getText()).equals(Scope.key(open.name))) {
            faults.add(faults.at(
                    end,
                    "this ends function " + open.name + ", not " + end.name().getText() + "."));
        }
    }

    private void reportUnclosed(@Nullable Outline open) {
        if (open != null && open.syntaxFaults.isEmpty()) {
            faults.add(faults.at(open.line, "function " + open.name + " has no END FUNCTION."));
        }
    }

    private Optional<Declared> declare(Outline outline) {
        String key = Scope.key(outline.name);
        if (routines.containsKey(key) || broken.containsKey(key)) {
            faults.add(faults.at(outline.line, "function " + outline.name + " is defined twice."));
            return Optional.empty();
        }
        try {
            if (!outline.syntaxFaults.isEmpty()) {
                throw outline.syntaxFaults.get(0);
            }
            List<StatementContext> trees =
                    outline.statements.stream().map(Parsed::tree).toList();
            if (trees.isEmpty() || !(trees.get(0) instanceof HeaderContext header)) {
                throw faults.at(outline.line, "FUNCTION cannot be a name here.");
            }
            Scope scope = new Scope(faults, routines, broken, name -> Optional.empty());
            Routine routine =
                    new Declarations(scope).read(routines.size(), header, only(DeclarationContext.class, trees));
            routines.put(key, routine);
            return Optional.of(new Declared(outline, routine, scope));
        } catch (InputException e) {
            faults.add(e);
            broken.put(key, e);
            return Optional.empty();
        }
    }

    private Definition define(Declared declared) {
        Outline outline = declared.outline();
        Scope scope = declared.scope();
        Variable result = declared.routine().result();
        int faultsBefore = faults.count();
        List<Statement> body = BlockChecker.check(scope, outline.statements.subList(1, outline.statements.size()));
        boolean stops = body.stream().anyMatch(Statement.Stop.class::isInstance);
        boolean whole = !outline.lacksAssignment && faults.count() == faultsBefore;
        if (whole && new Expression.Read(result).isNumber() && !result.isChanged() && !stops) {
            faults.add(
                    faults.at(outline.line, "function " + result.name() + " has no result. Assign one to its name."));
        }
        return new Definition(
                declared.routine(), scope.variables(), body, outline.lastLine, scope.accesses(), scope.callees());
    }
}

package org.plenum.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.plenum.problem.InputException;
import org.plenum.script.grammar.LanguageLexer;
import org.plenum.script.grammar.LanguageParser;
import org.plenum.script.grammar.LanguageParser.ExpressionContext;
import org.plenum.script.grammar.LanguageParser.StatementContext;

/** Cuts a text into statements and parses each by itself. */
final class Syntax {
    static final String SLASHES = "// starts a comment, but here it seems meant to join strings. Join them with +,"
            + " or start the comment with ! instead.";
    static final String TOO_DEEP =
            "the expression is more than " + Limits.EXPRESSION_DEPTH + " operations deep. Calculate it in parts.";

    private static final Set<Integer> OPENERS =
            Set.of(LanguageLexer.OPEN, LanguageLexer.OPEN_ITEMS, LanguageLexer.OPEN_BRACKET);

    private static final Set<Integer> CLOSERS =
            Set.of(LanguageLexer.CLOSE, LanguageLexer.CLOSE_ITEMS, LanguageLexer.CLOSE_BRACKET);

    private Syntax() {}

    /**
     * A statement or a formula.
     *
     * @param comment what follows a {@code //} that stands directly behind it
     */
    record Parsed<T>(T tree, Optional<String> comment) {}

    /** Returns the tokens of each statement. A line that ends in a comma or an opening bracket goes on. */
    static List<List<Token>> statements(ScriptSource source) {
        List<List<Token>> statements = new ArrayList<>();
        List<Token> current = new ArrayList<>();
        int last = Token.INVALID_TYPE;
        for (Token token : tokens(source)) {
            int type = token.getType();
            boolean open = current.isEmpty() || last == LanguageLexer.COMMA || OPENERS.contains(last);
            if (open && (type == LanguageLexer.NEWLINE || type == LanguageLexer.SLASH_COMMENT)) {
                continue;
            }
            if (type == LanguageLexer.NEWLINE || type == LanguageLexer.SEMICOLON) {
                statements.add(current);
                current = new ArrayList<>();
            } else {
                current.add(token);
                last = type;
            }
        }
        statements.add(current);
        statements.removeIf(List::isEmpty);
        return statements;
    }

    static Parsed<StatementContext> statement(List<Token> tokens, Faults faults) {
        return parse(tokens, faults, "statement", parser -> parser.line().statement());
    }

    static Parsed<ExpressionContext> formula(Faults faults) {
        List<Token> tokens = new ArrayList<>(tokens(faults.source()));
        tokens.removeIf(token -> token.getType() == LanguageLexer.NEWLINE);
        if (tokens.stream().allMatch(Syntax::isComment)) {
            throw faults.at(1, "the formula is empty.");
        }
        return parse(tokens, faults, "formula", parser -> parser.formula().expression());
    }

    static int line(ParserRuleContext tree) {
        return tree.getStart().getLine();
    }

    private static List<? extends Token> tokens(ScriptSource source) {
        if (source.text().length() > Limits.CHARACTERS) {
            throw new InputException(
                    source.at(1), "the script is longer than the limit of " + Limits.CHARACTERS + " characters.");
        }
        String text = source.text().replace("\r\n", "\n").replace('\r', '\n');
        return new LanguageLexer(CharStreams.fromString(text)).getAllTokens();
    }

    private static boolean isComment(Token token) {
        return token.getType() == LanguageLexer.SLASH_COMMENT;
    }

    private static <T> Parsed<T> parse(
            List<Token> tokens, Faults faults, String what, Function<LanguageParser, T> rule) {
        Optional<String> comment = tokens.stream()
                .filter(Syntax::isComment)
                .findFirst()
                .map(token -> token.getText().substring(2));
        refuseDeepBrackets(tokens, faults);
        try {
            return new Parsed<>(rule.apply(new ShallowParser(tokens, faults)), comment);
        } catch (StackOverflowError e) {
            // To tell CASE (...) from an array of that name, the parser looks ahead through any chain of operators.
            throw faults.at(tokens.get(0).getLine(), TOO_DEEP);
        } catch (ParseCancellationException e) {
            Token token = ((RecognitionException) Objects.requireNonNull(e.getCause())).getOffendingToken();
            if (token.getType() != Token.EOF) {
                throw faults.at(token.getLine(), unexpected(token, tokens.get(0)));
            }
            long unclosed = tokens.stream()
                            .filter(each -> each.getType() == LanguageLexer.OPEN)
                            .count()
                    - tokens.stream()
                            .filter(each -> each.getType() == LanguageLexer.CLOSE)
                            .count();
            throw faults.at(
                    tokens.get(tokens.size() - 1).getLine(),
                    (unclosed > 0 ? "a ')' is missing." : "the " + what + " is incomplete.")
                            + (unclosed > 0 && comment.isPresent() ? " Note that // starts a comment." : ""));
        }
    }

    /** The parser looks ahead through brackets before it enters them, which its own count of depth does not see. */
    private static void refuseDeepBrackets(List<Token> tokens, Faults faults) {
        int depth = 0;
        for (Token token : tokens) {
            depth += OPENERS.contains(token.getType()) ? 1 : CLOSERS.contains(token.getType()) ? -1 : 0;
            if (depth > Limits.EXPRESSION_DEPTH) {
                throw faults.at(token.getLine(), TOO_DEEP);
            }
        }
    }

    private static String unexpected(Token token, Token first) {
        String text = token.getText();
        if (first.getText().equalsIgnoreCase("subroutine")) {
            return "there are no subroutines. Write a function, which CALL can run.";
        }
        if (text.equals("'") || text.equals("\"")) {
            return "the string has no closing " + text + " on its line.";
        }
        if (text.matches("[\\p{C}\\p{Z}&&[^\\n]]")) {
            return "the invisible character U+%04X is not expected here. Delete it.".formatted(text.codePointAt(0));
        }
        return "'" + text + "' is not expected here."
                + switch (text) {
                    case "=" -> " To compare, write == or .EQ.";
                    case "," -> " A number has a decimal point, not a comma.";
                    case "^" -> " For a power, write **.";
                    case "%" -> " For a remainder, write MOD(a, b).";
                    case "&", "|" -> " Join conditions with .AND. or .OR.";
                    case "?" -> " For a choice, write MERGE(a, b, condition).";
                    default -> "";
                };
    }

    /** Stops at the first fault, and before nested expressions can exhaust the stack. */
    private static final class ShallowParser extends LanguageParser {
        private final Faults faults;
        private int depth;

        ShallowParser(List<Token> tokens, Faults faults) {
            super(new CommonTokenStream(new ListTokenSource(tokens)));
            this.faults = faults;
            removeErrorListeners();
            setErrorHandler(new BailErrorStrategy());
            getInterpreter().setPredictionMode(PredictionMode.SLL);
        }

        @Override
        public void enterRecursionRule(ParserRuleContext context, int state, int rule, int precedence) {
            if (++depth > Limits.EXPRESSION_DEPTH) {
                throw faults.at(getCurrentToken().getLine(), TOO_DEEP);
            }
            super.enterRecursionRule(context, state, rule, precedence);
        }

        @Override
        public void unrollRecursionContexts(ParserRuleContext parent) {
            depth--;
            super.unrollRecursionContexts(parent);
        }
    }
}

package org.plenum.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.plenum.script.Statement.Branch;
import org.plenum.script.Syntax.Parsed;
import org.plenum.script.grammar.LanguageParser.ActionContext;
import org.plenum.script.grammar.LanguageParser.CaseOfContext;
import org.plenum.script.grammar.LanguageParser.DeclarationContext;
import org.plenum.script.grammar.LanguageParser.DoCountContext;
import org.plenum.script.grammar.LanguageParser.DoWhileContext;
import org.plenum.script.grammar.LanguageParser.ElseIfContext;
import org.plenum.script.grammar.LanguageParser.EndDoContext;
import org.plenum.script.grammar.LanguageParser.EndIfContext;
import org.plenum.script.grammar.LanguageParser.EndSelectContext;
import org.plenum.script.grammar.LanguageParser.ExpressionContext;
import org.plenum.script.grammar.LanguageParser.IfThenContext;
import org.plenum.script.grammar.LanguageParser.ImplicitNoneContext;
import org.plenum.script.grammar.LanguageParser.OtherwiseContext;
import org.plenum.script.grammar.LanguageParser.SelectContext;
import org.plenum.script.grammar.LanguageParser.SimpleContext;
import org.plenum.script.grammar.LanguageParser.StatementContext;
import org.plenum.script.grammar.LanguageParser.SubscriptContext;

/** Matches the blocks of one function's body and checks their statements, going on after a fault. */
final class BlockChecker {
    private static final Expression TRUE = new Expression.Literal(ScriptType.LOGICAL, true);

    private final Scope scope;
    private final Faults faults;
    private final ExpressionChecker expressions;
    private final ActionChecker actions;
    private final Deque<Parsed<StatementContext>> rest;
    private final Deque<Block> open = new ArrayDeque<>();

    private enum Block {
        IF,
        DO,
        SELECT;

        /** Returns the kind of block that the statement ends or divides. */
        static Optional<Block> continuedBy(StatementContext tree) {
            if (tree instanceof ElseIfContext || tree instanceof OtherwiseContext || tree instanceof EndIfContext) {
                return Optional.of(IF);
            }
            if (tree instanceof CaseOfContext || tree instanceof EndSelectContext) {
                return Optional.of(SELECT);
            }
            return tree instanceof EndDoContext ? Optional.of(DO) : Optional.empty();
        }
    }

    private BlockChecker(Scope scope, List<Parsed<StatementContext>> statements) {
        this.scope = scope;
        this.faults = scope.faults();
        this.expressions = new ExpressionChecker(scope);
        this.actions = new ActionChecker(scope, expressions);
        this.rest = new ArrayDeque<>(statements);
    }

    static List<Statement> check(Scope scope, List<Parsed<StatementContext>> statements) {
        return scope.faults()
                .attempt(new BlockChecker(scope, statements)::statements)
                .orElse(List.of());
    }

    /** Reads up to a statement that ends or divides one of the open blocks. */
    private List<Statement> statements() {
        List<Statement> body = new ArrayList<>();
        while (!rest.isEmpty()
                && Block.continuedBy(rest.getFirst().tree())
                        .filter(open::contains)
                        .isEmpty()) {
            Parsed<StatementContext> parsed = rest.removeFirst();
            StatementContext tree = parsed.tree();
            if (tree instanceof SimpleContext simple) {
                body.addAll(action(simple.action(), parsed.comment()));
            } else if (tree instanceof DeclarationContext declaration) {
                body.addAll(actions.initialisations(declaration, parsed.comment()));
            } else if (tree instanceof IfThenContext start) {
                body.add(start.action() == null ? ifBlock(start) : ifLine(start, parsed.comment()));
            } else if (tree instanceof DoWhileContext start) {
                Expression condition = start.expression() == null ? TRUE : condition(start.expression());
                body.add(new Statement.While(condition, loopBody(start), Syntax.line(start)));
            } else if (tree instanceof DoCountContext start) {
                countedLoop(start).ifPresent(body::add);
            } else if (tree instanceof SelectContext start) {
                body.addAll(select(start));
            } else if (!(tree instanceof ImplicitNoneContext)) {
                String block = Block.continuedBy(tree).map(Block::name).orElse("block");
                faults.add(faults.at(tree, "there is no open " + block + " for this statement."));
            }
        }
        return body;
    }

    private List<Statement> body(Block block, StatementContext start) {
        if (open.size() == Limits.BLOCK_DEPTH) {
            throw faults.at(start, "blocks nest more than " + Limits.BLOCK_DEPTH + " deep.");
        }
        open.push(block);
        List<Statement> body = statements();
        open.pop();
        return body;
    }

    private <T> Optional<T> take(Class<T> kind) {
        return !rest.isEmpty() && kind.isInstance(rest.getFirst().tree())
                ? Optional.of(kind.cast(rest.removeFirst().tree()))
                : Optional.empty();
    }

    private void end(Block block, StatementContext start, Class<?> end) {
        if (take(end).isEmpty()) {
            faults.add(faults.at(start, "this " + block + " has no END " + block + "."));
        }
    }

    private Expression condition(ExpressionContext tree) {
        return faults.attempt(() -> expressions.ofType(tree, ScriptType.LOGICAL, "a condition"))
                .orElse(TRUE);
    }

    private List<Statement> action(ActionContext tree, Optional<String> comment) {
        return faults.attempt(() -> List.of(actions.check(tree, comment, open.contains(Block.DO))))
                .orElse(List.of());
    }

    private Statement ifLine(IfThenContext tree, Optional<String> comment) {
        return new Statement.If(
                List.of(new Branch(condition(tree.expression()), action(tree.action(), comment))), List.of());
    }

    private Statement ifBlock(IfThenContext start) {
        List<Branch> branches = new ArrayList<>();
        branches.add(new Branch(condition(start.expression()), body(Block.IF, start)));
        for (var next = take(ElseIfContext.class); next.isPresent(); next = take(ElseIfContext.class)) {
            branches.add(new Branch(condition(next.get().expression()), body(Block.IF, start)));
        }
        List<Statement> otherwise = take(OtherwiseContext.class).isPresent() ? body(Block.IF, start) : List.of();
        while (!rest.isEmpty()
                && (rest.getFirst().tree() instanceof ElseIfContext
                        || rest.getFirst().tree() instanceof OtherwiseContext)) {
            faults.add(faults.at(rest.removeFirst().tree(), "this IF has had its ELSE already."));
            body(Block.IF, start);
        }
        end(Block.IF, start, EndIfContext.class);
        return new Statement.If(branches, otherwise);
    }

    private List<Statement> loopBody(StatementContext start) {
        List<Statement> body = body(Block.DO, start);
        end(Block.DO, start, EndDoContext.class);
        return body;
    }

    private Optional<Statement> countedLoop(DoCountContext start) {
        Expression first = bound(start.first);
        Expression last = bound(start.last);
        Expression step = start.step == null ? Expression.Literal.of(1) : bound(start.step);
        Optional<Variable> counter = faults.attempt(() -> actions.counter(start.name()));
        if (counter.isEmpty()) {
            loopBody(start);
            return Optional.empty();
        }
        List<Statement> body = scope.counting(counter.get(), () -> loopBody(start));
        return Optional.of(new Statement.Count(counter.get(), first, last, step, body, Syntax.line(start)));
    }

    private Expression bound(ExpressionContext tree) {
        return faults.attempt(() -> expressions.ofType(tree, ScriptType.INTEGER, "a loop's bound or step"))
                .orElse(Expression.Literal.of(1));
    }

    /** Turns the block into an IF over a variable of its own, whose name no script can write. */
    private List<Statement> select(SelectContext start) {
        Optional<Statement.Assign> selector = faults.attempt(() -> expressions.single(start.expression()))
                .map(value -> {
                    String name = "case " + start.getStart().getStartIndex();
                    Variable variable =
                            scope.declare(new Variable(name, Variable.Form.of(value.type()), Variable.Role.LOCAL));
                    return new Statement.Assign(new Expression.Read(variable), value, Syntax.line(start));
                });
        if (!body(Block.SELECT, start).isEmpty()) {
            faults.add(faults.at(start, "a CASE must follow SELECT CASE."));
        }
        List<Branch> branches = new ArrayList<>();
        List<Statement> otherwise = null;
        for (var next = take(CaseOfContext.class); next.isPresent(); next = take(CaseOfContext.class)) {
            CaseOfContext label = next.get();
            if (label.DEFAULT() == null) {
                Expression condition = selector.flatMap(each -> faults.attempt(() -> matches(each.target(), label)))
                        .orElse(TRUE);
                branches.add(new Branch(condition, body(Block.SELECT, start)));
            } else {
                if (otherwise != null) {
                    faults.add(faults.at(label, "this SELECT has had its CASE DEFAULT already."));
                }
                otherwise = body(Block.SELECT, start);
            }
        }
        end(Block.SELECT, start, EndSelectContext.class);
        Statement choice = new Statement.If(branches, otherwise == null ? List.of() : otherwise);
        return selector.isPresent() ? List.of(selector.get(), choice) : List.of();
    }

    private Expression matches(Expression selector, CaseOfContext label) {
        List<SubscriptContext> values = label.subscripts().subscript();
        if (values.isEmpty() || values.size() > Limits.ARGUMENTS) {
            throw faults.at(label, "a CASE has from 1 to " + Limits.ARGUMENTS + " values.");
        }
        int line = Syntax.line(label);
        return values.stream()
                .map(value -> value.colon == null
                        ? compared(selector, Operator.EQ, value.from)
                        : logical(
                                Operator.AND,
                                compared(selector, Operator.GE, value.from),
                                compared(selector, Operator.LE, value.to),
                                line))
                .reduce((a, b) -> logical(Operator.OR, a, b, line))
                .orElseThrow();
    }

    private Expression compared(Expression selector, Operator operator, @Nullable ExpressionContext tree) {
        if (tree == null) {
            return TRUE;
        }
        Expression value = expressions.single(tree);
        if (operator.result(selector.type(), value.type()).isEmpty()) {
            throw faults.at(
                    tree,
                    "this CASE is " + value.type() + ", which cannot be compared so with the " + selector.type()
                            + " that is selected on.");
        }
        return logical(operator, selector, value, Syntax.line(tree));
    }

    private static Expression logical(Operator operator, Expression left, Expression right, int line) {
        return new Expression.Operation(ScriptType.LOGICAL, operator, left, right, line);
    }
}

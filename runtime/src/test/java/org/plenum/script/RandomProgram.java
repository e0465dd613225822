package org.plenum.script;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.plenum.script.RandomExpressions.Memory;
import org.plenum.script.RandomExpressions.Term;

/**
 * A random script, and Java that does the same. {@code Main} has the standard's form and calls {@code Helper}, which has
 * Fortran's. All variables of {@code Main} but its loop counter are parameters, so that the test sees them.
 */
final class RandomProgram {
    private final Random random;
    private final RandomExpressions terms;
    private final List<String> lines = new ArrayList<>();
    private final Step main;
    private Step helper;

    /** How a statement ends. */
    private enum Flow {
        ON,
        EXIT,
        CYCLE,
        RETURN
    }

    private interface Step extends Function<Memory, Flow> {}

    /** The script would have been refused at this line. */
    static final class Failure extends RuntimeException {
        final int line;

        Failure(int line) {
            this.line = line;
        }
    }

    RandomProgram(long seed) {
        random = new Random(seed);
        terms = new RandomExpressions(random);
        lines.addAll(List.of("Logical Function Helper(i,j,a)", "Integer i,j,k,a(-1:2)", "Real x", "Character(8) s"));
        helper = block(1, false);
        lines.add("End Function Helper");
        lines.add(
                "logical function Main (integer i INOUT, integer j INOUT, integer a(-1:2) INOUT, real x INOUT, character(8) s INOUT);");
        lines.add("integer k;");
        main = sequence(List.of(block(2, false), block(2, false)));
        lines.add("end function Main;");
    }

    String text() {
        return String.join("\n", lines);
    }

    /** Returns the parameters of {@code Main} after it has run. */
    List<Object> run(long i, long j, double x) {
        Memory memory = new Memory();
        memory.whole[0] = i;
        memory.whole[1] = j;
        memory.array = new long[] {3, -5, 7, 11};
        memory.x = x;
        main.apply(memory);
        return List.of(
                memory.whole[0],
                memory.whole[1],
                LongStream.of(memory.array).boxed().toList(),
                memory.x + 0,
                memory.s);
    }

    /** Adds a line, and makes a failure of its Java one of that line. */
    private <T> Function<Memory, T> line(String text, Function<Memory, T> java) {
        lines.add(text + (random.nextBoolean() ? "" : terms.any(";", " ! a note", "; // a note")));
        int number = lines.size();
        return memory -> {
            try {
                return java.apply(memory);
            } catch (ArithmeticException e) {
                throw new Failure(number);
            }
        };
    }

    private Step action(String text, Consumer<Memory> java) {
        return line(text, memory -> {
            java.accept(memory);
            return Flow.ON;
        })::apply;
    }

    private static Step sequence(List<Step> steps) {
        return memory -> {
            for (Step step : steps) {
                Flow flow = step.apply(memory);
                if (flow != Flow.ON) {
                    return flow;
                }
            }
            return Flow.ON;
        };
    }

    private Step block(int depth, boolean inLoop) {
        List<Step> steps = new ArrayList<>();
        for (int n = 2 + random.nextInt(3); n > 0; n--) {
            steps.add(
                    switch (random.nextInt(depth > 0 ? 12 : 7)) {
                        case 5 -> helper == null ? assignment() : call();
                        case 6 -> inLoop || random.nextInt(4) == 0 ? jump(inLoop) : assignment();
                        case 7, 8 -> choice(depth - 1, inLoop);
                        case 9 -> select(depth - 1, inLoop);
                        case 10, 11 -> inLoop ? assignment() : loop(depth - 1);
                        default -> assignment();
                    });
        }
        return sequence(steps);
    }

    private Step assignment() {
        Term<Long> whole = terms.integer(3);
        Term<Double> real = terms.real(3);
        Term<String> string = terms.string(2);
        Term<Integer> index = terms.index(1);
        return switch (random.nextInt(7)) {
            case 0 -> action("i = " + whole.text(), m -> m.whole[0] = whole.in(m));
            case 1 -> action("J=" + whole.text(), m -> m.whole[1] = whole.in(m));
            case 2 ->
                action(
                        "j = " + real.text(),
                        m -> m.whole[1] = RandomExpressions.rounded(real.in(m), RoundingMode.DOWN));
            case 3 -> action("x = " + real.text(), m -> m.x = real.in(m));
            case 4 -> action("s = " + string.text(), m -> m.s = String.format("%.8s", string.in(m)));
            case 5 -> action("a(0:2) = a(:1)", m -> System.arraycopy(m.array, 0, m.array, 1, 3));
            default -> action("a(" + index.text() + ") = " + whole.text(), m -> m.array[index.in(m)] = whole.in(m));
        };
    }

    /** The first argument is a variable, which the helper's changes reach; the second is a value. */
    private Step call() {
        Term<Long> value = terms.integer(1);
        return action("call Helper(j, (" + value.text() + "), a)", memory -> {
            Memory own = new Memory();
            own.whole[0] = memory.whole[1];
            own.whole[1] = value.in(memory);
            own.array = memory.array;
            helper.apply(own);
            memory.whole[1] = own.whole[0];
        });
    }

    private Step jump(boolean inLoop) {
        Flow flow = inLoop ? Flow.values()[1 + random.nextInt(3)] : Flow.RETURN;
        Term<Boolean> condition = terms.logical(1);
        return line("if (" + condition.text() + ") " + flow, m -> condition.in(m) ? flow : Flow.ON)::apply;
    }

    private Function<Memory, Boolean> condition(String keyword) {
        Term<Boolean> condition = terms.logical(2);
        return line(keyword + " (" + condition.text() + ") then", condition.java());
    }

    private Step choice(int depth, boolean inLoop) {
        Function<Memory, Boolean> first = condition("if");
        Step a = block(depth, inLoop);
        Function<Memory, Boolean> second = condition(terms.any("else if", "elseif"));
        Step b = block(0, inLoop);
        lines.add("else");
        Step c = block(0, inLoop);
        lines.add(terms.any("end if", "endif"));
        return m -> (first.apply(m) ? a : second.apply(m) ? b : c).apply(m);
    }

    private Step select(int depth, boolean inLoop) {
        Term<Long> term = terms.integer(1);
        Function<Memory, Long> selector = line("select case (" + term.text() + ")", term.java());
        lines.add("case (:-1, 3)");
        Step a = block(depth, inLoop);
        lines.add("case (4:15)");
        Step b = block(0, inLoop);
        lines.add("end select");
        return m -> {
            long n = selector.apply(m);
            return n < 0 || n == 3 ? a.apply(m) : n >= 4 && n <= 15 ? b.apply(m) : Flow.ON;
        };
    }

    private Step loop(int depth) {
        Term<Long> term = terms.integer(1);
        int step = List.of(1, 2, -1, -3).get(random.nextInt(4));
        int first = step > 0 ? -2 : 6;
        boolean counted = random.nextBoolean();
        Function<Memory, Long> last = counted
                ? line("do k = " + first + ", MOD(" + term.text() + ", 7), " + step, m -> term.in(m) % 7)
                : line("k = 0; do while (k < MOD(" + term.text() + ", 7)); k = k + 1", m -> term.in(m) % 7);
        Step body = block(depth, true);
        lines.add(terms.any("end do", "enddo"));
        return counted ? m -> count(m, first, last.apply(m), step, body) : m -> repeat(m, last, body);
    }

    /** Fortran's rule: the number of turns is fixed before the first. */
    private static Flow count(Memory memory, int first, long last, int step, Step body) {
        memory.whole[2] = first;
        for (long turns = (last - first + step) / step; turns > 0; turns--) {
            Flow flow = body.apply(memory);
            if (flow == Flow.EXIT || flow == Flow.RETURN) {
                return flow == Flow.EXIT ? Flow.ON : flow;
            }
            memory.whole[2] += step;
        }
        return Flow.ON;
    }

    private static Flow repeat(Memory memory, Function<Memory, Long> limit, Step body) {
        memory.whole[2] = 0;
        while (memory.whole[2] < limit.apply(memory)) {
            memory.whole[2]++;
            Flow flow = body.apply(memory);
            if (flow == Flow.EXIT || flow == Flow.RETURN) {
                return flow == Flow.EXIT ? Flow.ON : flow;
            }
        }
        return Flow.ON;
    }
}

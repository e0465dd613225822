package org.plenum.script;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Makes random expressions, each as text and as Java that evaluates it by the manual. The Java shares no code with the
 * checker or the transpiler, and calculates integers exactly.
 */
final class RandomExpressions {
    private static final int OR = 1;
    private static final int AND = 2;
    private static final int NOT = 3;
    private static final int COMPARISON = 4;
    private static final int SUM = 5;
    private static final int PRODUCT = 6;
    private static final int POWER = 7;
    private static final int ATOM = 8;

    private final Random random;

    /** A function's variables. {@code i} and {@code j} are {@code whole[0]} and {@code whole[1]}; {@code k} counts. */
    static final class Memory {
        final long[] whole = new long[3];
        long[] array = new long[4];
        double x;
        String s = "";
    }

    /** An expression whose outermost operator has the given rank. It fails by an ArithmeticException. */
    record Term<T>(String text, int rank, Function<Memory, T> java) {
        T in(Memory memory) {
            return java.apply(memory);
        }

        /** Brackets are written only where they are needed, so that precedence is tested. */
        String from(int least) {
            return rank < least ? "(" + text + ")" : text;
        }
    }

    RandomExpressions(Random random) {
        this.random = random;
    }

    String any(String... spellings) {
        String word = spellings[random.nextInt(spellings.length)];
        return random.nextBoolean() ? word : word.toUpperCase(Locale.ROOT);
    }

    private <A, B, T> Term<T> infix(Term<A> a, String sign, int rank, Term<B> b, BiFunction<A, B, T> java) {
        return new Term<>(a.from(rank) + sign + b.from(rank + 1), rank, m -> java.apply(a.in(m), b.in(m)));
    }

    private <A, T> Term<T> call(String name, Term<A> a, Function<A, T> java) {
        return new Term<>(any(name) + "(" + a.text() + ")", ATOM, m -> java.apply(a.in(m)));
    }

    private <A, B, T> Term<T> call(String name, Term<A> a, Term<B> b, BiFunction<A, B, T> java) {
        return new Term<>(any(name) + "(" + a.text() + ", " + b.text() + ")", ATOM, m -> java.apply(a.in(m), b.in(m)));
    }

    private <T> Term<T> merge(Term<T> a, Term<T> b, Term<Boolean> c) {
        return new Term<>(
                "MERGE(" + a.text() + "," + b.text() + "," + c.text() + ")", ATOM, m -> c.in(m) ? a.in(m) : b.in(m));
    }

    /** Variables start as 0, so a divisor is mostly guarded, or few programs would run to their end. */
    private Term<Number> divisor(Term<? extends Number> b) {
        if (random.nextInt(4) == 0) {
            return new Term<>(b.text(), b.rank(), b::in);
        }
        return new Term<>(
                "MERGE(-3, " + b.text() + ", " + b.text() + " == 0)",
                ATOM,
                m -> b.in(m).doubleValue() == 0 ? (Number) (-3L) : b.in(m));
    }

    static long fitting(BigInteger value) {
        if (value.abs().bitLength() > 53) {
            throw new ArithmeticException();
        }
        return value.longValue();
    }

    static long rounded(double value, RoundingMode mode) {
        return fitting(new BigDecimal(value).setScale(0, mode).toBigInteger());
    }

    private static double finite(double value) {
        if (!Double.isFinite(value)) {
            throw new ArithmeticException();
        }
        return value;
    }

    /** Returns an index of {@code a(-1:2)}, counted from 0 in Java and now and then outside the bounds. */
    Term<Integer> index(int depth) {
        Term<Long> n = integer(depth);
        if (random.nextInt(25) > 0) {
            return new Term<>("MODULO(" + n.text() + ",4)-1", SUM, m -> Math.floorMod(n.in(m), 4));
        }
        return new Term<>(n.text(), n.rank(), m -> {
            if (n.in(m) < -1 || n.in(m) > 2) {
                throw new ArithmeticException();
            }
            return n.in(m).intValue() + 1;
        });
    }

    Term<Long> integer(int depth) {
        if (depth == 0) {
            int variable = random.nextInt(2);
            long value = random.nextInt(30) == 0 ? random.nextLong(1L << 40) : 1 + random.nextInt(20);
            return random.nextBoolean()
                    ? new Term<>(Long.toString(value), ATOM, m -> value)
                    : new Term<>(any(variable == 0 ? "i" : "j"), ATOM, m -> m.whole[variable]);
        }
        int below = random.nextInt(depth);
        Term<Long> a = integer(depth - 1);
        Term<Long> b = integer(below);
        return switch (random.nextInt(16)) {
            case 0, 1 -> infix(a, "+", SUM, b, (p, q) -> fitting(BigInteger.valueOf(p + q)));
            case 2, 3 -> infix(b, " - ", SUM, a, (p, q) -> fitting(BigInteger.valueOf(p - q)));
            case 4, 5 ->
                infix(
                        a,
                        "*",
                        PRODUCT,
                        b,
                        (p, q) -> fitting(BigInteger.valueOf(p).multiply(BigInteger.valueOf(q))));
            case 6 -> infix(a, "/", PRODUCT, divisor(b), (p, q) -> p / q.longValue());
            case 7 ->
                new Term<>(
                        a.from(ATOM) + "**" + below,
                        POWER,
                        m -> fitting(BigInteger.valueOf(a.in(m)).pow(below)));
            case 8 -> new Term<>("-" + a.from(PRODUCT), SUM, m -> -a.in(m));
            case 9 -> call("mod", a, divisor(b), (p, q) -> p % q.longValue());
            case 10 -> call("max", a, b, Math::max);
            case 11 -> call("nint", real(below), p -> rounded(p, RoundingMode.HALF_UP));
            case 12 -> call("len", string(below), p -> (long) p.length());
            case 13 -> merge(a, b, logical(below));
            case 14 -> new Term<>("k", ATOM, m -> m.whole[2]);
            default -> {
                Term<Integer> index = index(below);
                yield new Term<>("a(" + index.text() + ")", ATOM, m -> m.array[index.in(m)]);
            }
        };
    }

    Term<Double> real(int depth) {
        if (depth == 0) {
            double value = random.nextInt(30) == 0 ? 1e200 : (1 + random.nextInt(400)) / 20.0;
            return random.nextBoolean()
                    ? new Term<>(Double.toString(value).replaceAll("\\.0$", "."), ATOM, m -> value)
                    : new Term<>(any("x"), ATOM, m -> m.x);
        }
        int below = random.nextInt(depth);
        Term<Double> a = real(depth - 1);
        Term<? extends Number> b = random.nextBoolean() ? real(below) : integer(below);
        return switch (random.nextInt(9)) {
            case 0 -> infix(b, "+", SUM, a, (p, q) -> finite(p.doubleValue() + q));
            case 1 -> infix(a, "-", SUM, b, (p, q) -> finite(p - q.doubleValue()));
            case 2 -> infix(b, " * ", PRODUCT, a, (p, q) -> finite(p.doubleValue() * q));
            case 3 -> infix(a, "/", PRODUCT, divisor(b), (p, q) -> finite(p / q.doubleValue()));
            case 4 -> infix(b, "/", PRODUCT, divisor(a), (p, q) -> finite(p.doubleValue() / q.doubleValue()));
            case 5 -> call("sqrt", call("abs", a, Math::abs), Math::sqrt);
            case 6 -> call("min", a, b, (p, q) -> Math.min(p, q.doubleValue()));
            case 7 -> new Term<>("-" + a.from(PRODUCT), SUM, m -> -a.in(m));
            default -> merge(a, real(below), logical(below));
        };
    }

    Term<Boolean> logical(int depth) {
        if (depth == 0 || random.nextBoolean()) {
            Term<? extends Number> a = random.nextBoolean() ? integer(depth) : real(depth);
            Term<Long> b = integer(0);
            return switch (random.nextInt(5)) {
                case 0 -> infix(a, any("<", ".lt."), COMPARISON, b, (p, q) -> p.doubleValue() < q);
                case 1 -> infix(b, any(">=", ".ge."), COMPARISON, a, (p, q) -> p >= q.doubleValue());
                case 2 -> infix(a, any(">", ".gt."), COMPARISON, b, (p, q) -> p.doubleValue() > q);
                case 3 -> infix(a, any("/=", ".ne.", "!="), COMPARISON, b, (p, q) -> p.doubleValue() != q);
                default ->
                    infix(
                            string(depth),
                            any("==", ".eq."),
                            COMPARISON,
                            string(0),
                            (p, q) -> p.stripTrailing().equals(q.stripTrailing()));
            };
        }
        Term<Boolean> a = logical(depth - 1);
        Term<Boolean> b = logical(depth - 1);
        return switch (random.nextInt(3)) {
            case 0 -> new Term<>(a.from(AND) + any(".and.", " and ") + b.from(NOT), AND, m -> a.in(m) && b.in(m));
            case 1 -> new Term<>(a.from(OR) + any(".or.", " or ") + b.from(AND), OR, m -> a.in(m) || b.in(m));
            default -> new Term<>(any(".not.") + a.from(COMPARISON), NOT, m -> !a.in(m));
        };
    }

    Term<String> string(int depth) {
        if (depth == 0) {
            String value = List.of("", "a", "a ", "it's", "//;!", "Ü\\").get(random.nextInt(6));
            return random.nextBoolean()
                    ? new Term<>("'" + value.replace("'", "''") + "'", ATOM, m -> value)
                    : new Term<>(any("s"), ATOM, m -> m.s);
        }
        int from = 1 + random.nextInt(4);
        return switch (random.nextInt(4)) {
            case 0 -> call("text", integer(depth - 1), Object::toString);
            case 1 ->
                call("pad_left", string(depth - 1), new Term<>("5", ATOM, m -> 5), (p, q) -> String.format("%5s", p));
            case 2 ->
                new Term<>(
                        "s(" + from + ":5)",
                        ATOM,
                        m -> m.s.substring(Math.min(from - 1, m.s.length()), Math.min(5, m.s.length())));
            default -> infix(string(depth - 1), "+", SUM, string(0), String::concat);
        };
    }
}

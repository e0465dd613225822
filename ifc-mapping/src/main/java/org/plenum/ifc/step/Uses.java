package org.plenum.ifc.step;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Which records of a file, as it was read, refer to each entity. It takes four bytes an entity and four a reference. */
final class Uses {
    private final Index index;

    /** Where the users of each ordinal begin; they end where the next one's begin. */
    private final int[] starts;

    private final int[] users;

    private interface Visitor {
        void visit(int userId, int targetOrdinal);
    }

    Uses(Source source, Index index) {
        this.index = index;
        int[] ends = new int[index.size() + 1];
        scan(source, index, (user, target) -> ends[target]++);
        Arrays.parallelPrefix(ends, Integer::sum);
        int[] found = new int[ends[index.size()]];
        scan(source, index, (user, target) -> found[--ends[target]] = user);
        this.starts = ends;
        this.users = found;
    }

    /** Returns the numbers of the users, once for each reference. */
    IntStream of(int id) {
        int ordinal = index.find(id);
        return ordinal < 0 ? IntStream.empty() : Arrays.stream(users, starts[ordinal], starts[ordinal + 1]);
    }

    /** Looks only for number signs, so that a record with faulty values still keeps what it refers to. */
    private static void scan(Source source, Index index, Visitor visitor) {
        Cursor cursor = new Cursor(source, 1 << 16);
        for (int ordinal = 0; ordinal < index.size(); ordinal++) {
            cursor.seek(index.position(ordinal) + 1);
            for (int c = cursor.structural(); c != ';' && c != Cursor.END; c = cursor.structural()) {
                int id = pass(cursor, c);
                int target = id < 0 ? id : index.find(id);
                if (target >= 0) {
                    visitor.visit(index.id(ordinal), target);
                }
            }
        }
    }

    /** Passes one token, and returns the number that it refers to, or -1. */
    private static int pass(Cursor cursor, int c) {
        if (c == '\'') {
            cursor.string(unused -> {});
        } else if (c == '/' && cursor.peek(1) == '*') {
            cursor.token();
        } else if (cursor.next() == '#') {
            try {
                return cursor.entityNumber();
            } catch (Cursor.Malformed e) {
                return -1;
            }
        }
        return -1;
    }
}

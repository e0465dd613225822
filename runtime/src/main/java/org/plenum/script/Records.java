package org.plenum.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.plenum.problem.InputException;

/**
 * A tree of records that scripts can read. Each is a line of fields with semicolons between, of which the first is its
 * type and the second its index. It stands under the last line that is indented less. The text is parsed on first use.
 */
public final class Records {
    static final Records NONE = of("");

    private final Tree tree;
    private final String scope;

    /** A record with those under it, by type and index. */
    static final class Node {
        private final String line;
        private Map<String, Map<Long, Node>> children = Map.of();

        private Node(String line) {
            this.line = line;
        }

        /** Returns a field, counted from 1, which is empty if the record ends before it. */
        String field(long number) {
            List<String> fields = fields(line);
            return number >= 1 && number <= fields.size() ? fields.get((int) number - 1) : "";
        }

        Map<Long, Node> children(String type) {
            return children.getOrDefault(type.strip(), Map.of());
        }

        private void add(Node child) {
            if (children.isEmpty()) {
                children = new HashMap<>();
            }
            List<String> fields = fields(child.line);
            if (fields.size() > 1 && fields.get(1).matches("\\d{1,15}")) {
                children.computeIfAbsent(fields.get(0), unused -> new LinkedHashMap<>())
                        .putIfAbsent(Long.valueOf(fields.get(1)), child);
            }
        }
    }

    private static final class Tree {
        private final String text;
        private @Nullable Node root;

        private record Open(Node node, int indent) {}

        Tree(String text) {
            this.text = text;
        }

        synchronized Node root() {
            if (root == null) {
                Node top = new Node("");
                Deque<Open> open = new ArrayDeque<>(List.of(new Open(top, -1)));
                text.lines().filter(line -> !line.isBlank()).forEach(line -> {
                    Node node = new Node(line.stripLeading());
                    int indent = line.length() - node.line.length();
                    while (open.getFirst().indent() >= indent) {
                        open.pop();
                    }
                    open.getFirst().node().add(node);
                    open.push(new Open(node, indent));
                });
                root = top;
            }
            return root;
        }
    }

    private Records(Tree tree, String scope) {
        this.tree = tree;
        this.scope = scope;
    }

    public static Records of(String text) {
        return new Records(new Tree(text), "");
    }

    /** Splits a line at its semicolons, except those after a backslash, and strips each field. */
    public static List<String> fields(String line) {
        List<String> fields = new ArrayList<>();
        int start = 0;
        for (int end = line.indexOf(';'); end >= 0; end = line.indexOf(';', end + 1)) {
            if (end == 0 || line.charAt(end - 1) != '\\') {
                fields.add(line.substring(start, end).replace("\\;", ";").strip());
                start = end + 1;
            }
        }
        fields.add(line.substring(start).replace("\\;", ";").strip());
        return fields;
    }

    /** Returns the same records as seen from one of them, named by types and indexes in turn: {@code 100 2 110 1}. */
    public Records from(String path) {
        return new Records(tree, path.strip());
    }

    /** Returns the record that is seen from, or the nearest above it, that has records of the type. */
    Node holding(String type) {
        Node node = tree.root();
        Node holder = node;
        String[] steps = scope.split("\\s+", -1);
        for (int i = 0; i + 1 < steps.length; i += 2) {
            node = steps[i + 1].matches("\\d{1,15}") ? node.children(steps[i]).get(Long.valueOf(steps[i + 1])) : null;
            if (node == null) {
                throw new InputException("the catalogue's <records> have no " + scope + ".");
            }
            holder = node.children(type).isEmpty() ? holder : node;
        }
        return holder;
    }
}

package org.plenum.selection;

import java.util.List;

/**
 * A node of a decision diagram. Each path from it to {@link #END} is a set of combinations: an edge says which values
 * the node's variable takes on it. Equal nodes are one object, so they compare by identity.
 */
final class Node {
    /** Where every path ends. */
    static final Node END = new Node(Integer.MAX_VALUE, List.of());

    /** The diagram without any path. No edge leads to it. */
    static final Node NOTHING = new Node(Integer.MAX_VALUE, List.of());

    record Edge(ValueSet values, Node next) {}

    private final int position;
    private final List<Edge> edges;

    Node(int position, List<Edge> edges) {
        this.position = position;
        this.edges = edges;
    }

    int position() {
        return position;
    }

    List<Edge> edges() {
        return edges;
    }

    boolean isEnd() {
        return equals(END);
    }

    boolean isNothing() {
        return equals(NOTHING);
    }
}

package org.plenum.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.plenum.problem.InputException;

/** Builds the decision diagrams of one series. They test every variable, in the order of the positions. */
final class Diagrams {
    private static final int MOST_EDGES = 2_000_000;

    private final List<Variable> variables;
    private final List<ValueSet> domains;
    private final Map<Shape, Node> unique = new HashMap<>();
    private long edges;

    private record Shape(int position, List<Node.Edge> edges) {}

    private record Pair(Node left, Node right) {}

    private enum Operation {
        AND,
        OR,
        WITHOUT
    }

    Diagrams(List<Variable> variables) {
        this.variables = variables;
        this.domains = variables.stream().map(Variable::any).toList();
    }

    /** Returns the combinations that match the index. */
    Node of(ProductIndex index) {
        Node node = Node.END;
        for (int position = variables.size() - 1; position >= 0; position--) {
            node = node(position, List.of(new Node.Edge(index.admitted(position, domains.get(position)), node)));
        }
        return node;
    }

    /** Returns the combinations that pass a test, which is given the values of the tested variables by position. */
    Node of(List<Variable> tested, Predicate<int[]> test) {
        BitSet positions = new BitSet();
        tested.forEach(variable -> positions.set(variable.position()));
        return tabulate(0, positions, new int[variables.size()], test);
    }

    Node and(Node left, Node right) {
        return combine(Operation.AND, new Pair(left, right), new HashMap<>());
    }

    Node or(Node left, Node right) {
        return combine(Operation.OR, new Pair(left, right), new HashMap<>());
    }

    Node not(Node node) {
        return combine(Operation.WITHOUT, new Pair(of(ProductIndex.OPEN), node), new HashMap<>());
    }

    /** Returns the ways to complete an index: the diagram no longer tests the variables that the index settles. */
    Node completions(Node node, ProductIndex index) {
        return completions(node, index, new HashMap<>());
    }

    private Node completions(Node from, ProductIndex index, Map<Node, Node> done) {
        Node node = from;
        while (!node.edges().isEmpty() && index.single(node.position()) >= 0) {
            node = follow(node, index.single(node.position()));
        }
        Node result = node.edges().isEmpty() ? node : done.get(node);
        if (result == null) {
            List<Node.Edge> left = new ArrayList<>();
            for (Node.Edge edge : node.edges()) {
                ValueSet values = index.admitted(node.position(), edge.values());
                if (!values.isEmpty()) {
                    left.add(new Node.Edge(values, completions(edge.next(), index, done)));
                }
            }
            result = node(node.position(), left);
            done.put(node, result);
        }
        return result;
    }

    private static Node follow(Node node, int value) {
        for (Node.Edge edge : node.edges()) {
            if (edge.values().contains(value)) {
                return edge.next();
            }
        }
        return Node.NOTHING;
    }

    private Node tabulate(int position, BitSet tested, int[] values, Predicate<int[]> test) {
        if (position == variables.size()) {
            return test.test(values) ? Node.END : Node.NOTHING;
        }
        ValueSet domain = domains.get(position);
        if (!tested.get(position)) {
            return node(position, List.of(new Node.Edge(domain, tabulate(position + 1, tested, values, test))));
        }
        List<Node.Edge> byValue = new ArrayList<>();
        for (int value = 0; value < domain.size(); value++) {
            values[position] = value;
            byValue.add(
                    new Node.Edge(variables.get(position).only(value), tabulate(position + 1, tested, values, test)));
        }
        return node(position, byValue);
    }

    private Node combine(Operation operation, Pair pair, Map<Pair, Node> done) {
        Node left = pair.left();
        Node right = pair.right();
        if (left.isNothing() || right.isNothing() || left.equals(right)) {
            return switch (operation) {
                case AND -> left.equals(right) ? left : Node.NOTHING;
                case OR -> left.isNothing() ? right : left;
                case WITHOUT -> right.isNothing() ? left : Node.NOTHING;
            };
        }
        Node result = done.get(pair);
        if (result == null) {
            List<Node.Edge> combined = new ArrayList<>();
            pairs(left, right)
                    .forEach((next, values) ->
                            combined.add(new Node.Edge(ValueSet.owning(values), combine(operation, next, done))));
            result = node(left.position(), combined);
            done.put(pair, result);
        }
        return result;
    }

    /** Groups the values of two nodes' variable by the pair of nodes to which they lead. */
    private Map<Pair, BitSet> pairs(Node left, Node right) {
        Node[] lefts = byValue(left);
        Node[] rights = byValue(right);
        Map<Pair, BitSet> pairs = new LinkedHashMap<>();
        for (int value = 0; value < lefts.length; value++) {
            pairs.computeIfAbsent(new Pair(lefts[value], rights[value]), unused -> new BitSet())
                    .set(value);
        }
        return pairs;
    }

    private Node[] byValue(Node node) {
        Node[] next = new Node[domains.get(node.position()).size()];
        Arrays.fill(next, Node.NOTHING);
        node.edges().forEach(edge -> edge.values().stream().forEach(value -> next[value] = edge.next()));
        return next;
    }

    /** Returns the one node with these edges, after joining those that lead to the same node. */
    private Node node(int position, List<Node.Edge> given) {
        Map<Node, BitSet> joined = new LinkedHashMap<>();
        for (Node.Edge edge : given) {
            if (!edge.next().isNothing() && !edge.values().isEmpty()) {
                edge.values().addTo(joined.computeIfAbsent(edge.next(), unused -> new BitSet()));
            }
        }
        if (joined.isEmpty()) {
            return Node.NOTHING;
        }
        List<Node.Edge> sorted = new ArrayList<>(joined.size());
        joined.forEach((next, values) -> sorted.add(new Node.Edge(ValueSet.owning(values), next)));
        sorted.sort(Comparator.comparingInt(edge -> edge.values().first()));
        return unique.computeIfAbsent(new Shape(position, sorted), this::fresh);
    }

    private Node fresh(Shape shape) {
        edges += shape.edges().size();
        if (edges > MOST_EDGES) {
            throw new InputException("the rules tie too many properties together. In the selection tree, put the "
                    + "properties that share a rule next to each other.");
        }
        return new Node(shape.position(), List.copyOf(shape.edges()));
    }
}

package org.plenum.ifc.placement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.plenum.ifc.step.Entity;

/** Decides which port of a new product takes over from each port of an old one. */
final class PortMatching {
    /** Costs are in metres, and each of these outweighs any distance on one product. */
    private static final double OTHER_FLOW = 20;

    private static final double OTHER_FUNCTION = 10;

    /** A port of the old element. */
    record Old(Entity port, Nozzle nozzle, boolean connected) {}

    /** An old port and the place of its successor in the list of new ones. */
    record Match(Old old, int successor, double cost) {}

    private PortMatching() {}

    /** Takes the cheapest pair again and again, for connected ports first. */
    static List<Match> of(List<Old> olds, List<Nozzle> news) {
        List<Match> pairs = new ArrayList<>();
        for (Old old : olds) {
            for (int i = 0; i < news.size(); i++) {
                if (old.nozzle().servesLike(news.get(i))) {
                    pairs.add(new Match(old, i, cost(old.nozzle(), news.get(i))));
                }
            }
        }
        pairs.sort(Comparator.comparing((Match pair) -> !pair.old().connected()).thenComparingDouble(Match::cost));
        List<Match> taken = new ArrayList<>();
        for (Match pair : pairs) {
            if (taken.stream()
                    .noneMatch(other -> other.old().equals(pair.old()) || other.successor() == pair.successor())) {
                taken.add(pair);
            }
        }
        return taken;
    }

    /** A port of which nothing is known more likely carries water or air than gas or flue gas. */
    private static double cost(Nozzle old, Nozzle successor) {
        boolean alike = old.function().isEmpty()
                ? old.medium().isPresent() || Set.of("supply", "return", "air").contains(successor.function())
                : old.function().equals(successor.function());
        // Exporters disagree on whether a port points outwards or with the flow, so only its line counts.
        double askew = 1 - Math.abs(old.frame().zAxis().dot(successor.frame().zAxis()));
        return old.distanceTo(successor)
                + askew / 10
                + (old.flow() == successor.flow() ? 0 : OTHER_FLOW)
                + (alike ? 0 : OTHER_FUNCTION);
    }
}

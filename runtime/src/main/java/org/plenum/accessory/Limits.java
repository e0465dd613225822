package org.plenum.accessory;

import java.util.List;
import java.util.stream.Collectors;
import org.plenum.text.Names;

/** Says in a sentence how a group's limits are not kept. */
final class Limits {
    private Limits() {}

    static String unfillable(Offer.Group group) {
        return group.path() + " needs " + Math.max(1, group.least()) + " of its members, and "
                + (group.candidates().isEmpty() ? "none" : "only " + paths(group.candidates())) + " can be used."
                + reasons(group.members());
    }

    static String exceeded(Offer.Group group, List<Offer> taken) {
        return group.path() + " allows at most " + group.most() + " of its members, but has " + paths(taken) + ".";
    }

    static String lacking(Offer.Group group, int count, List<Offer> left) {
        if (left.size() < count) {
            return unfillable(group);
        }
        return group.path() + " needs " + count
                + (left.size() < group.candidates().size() ? " more" : "") + " of " + paths(left) + "." + reasons(left);
    }

    static String undecided(Offer member, Obstacle obstacle) {
        return "it is not known whether " + member.path() + " is needed: " + obstacle;
    }

    private static String reasons(List<Offer> members) {
        return members.stream()
                .flatMap(member -> member.obstacle().map(obstacle -> " " + member.path() + ": " + obstacle).stream())
                .collect(Collectors.joining());
    }

    private static String paths(List<Offer> members) {
        return Names.listed(members.stream().map(Offer::path).toList());
    }
}

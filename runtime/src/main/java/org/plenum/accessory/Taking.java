package org.plenum.accessory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plenum.problem.InputException;

/** Works out what is taken, given what the user has chosen: the choices, what they imply, and what has no alternative. */
final class Taking {
    private final Map<String, Long> chosen;
    private final Map<String, Long> quantities = new LinkedHashMap<>();
    private final List<String> lacking = new ArrayList<>();

    /**
     * Takes from the offers.
     *
     * @param chosen the multiplier of each chosen accessory, by its path
     * @throws InputException if a group gets more than it allows
     */
    Taking(List<Offer> offers, Map<String, Long> chosen) {
        this.chosen = chosen;
        takeUnder(offers, 1);
    }

    /** Returns how many there are in all of each accessory that is taken, by its path. */
    Map<String, Long> quantities() {
        return quantities;
    }

    List<String> lacking() {
        return lacking;
    }

    private void takeUnder(List<Offer> tree, long times) {
        for (Offer member : tree) {
            if (member instanceof Offer.Group group && group.obstacle().isPresent()) {
                if (group.least() > 0 && !Obstacle.rulesOut(group.obstacle())) {
                    lacking.add(Limits.undecided(group, group.obstacle().get()));
                }
            } else if (member instanceof Offer.Group group) {
                fill(group, group.least(), times);
            } else if (isChosen(member)) {
                take(member, times);
            }
        }
    }

    private void take(Offer member, long times) {
        if (member instanceof Offer.Group group) {
            fill(group, Math.max(1, group.least()), times);
            return;
        }
        long multiplier = ((Offer.Item) member).multiplier().orElse(chosen.getOrDefault(member.path(), 1L));
        if (multiplier > Integer.MAX_VALUE / times) {
            throw new InputException("there would be more than " + Integer.MAX_VALUE + " of " + member.path() + ".");
        }
        quantities.put(member.path(), multiplier * times);
        takeUnder(member.members(), multiplier * times);
    }

    private void fill(Offer.Group group, int least, long times) {
        List<Offer> taken =
                new ArrayList<>(group.members().stream().filter(this::isChosen).toList());
        if (taken.size() > group.most()) {
            throw new InputException(Limits.exceeded(group, taken));
        }
        List<Offer> left = new ArrayList<>(group.candidates());
        left.removeIf(this::isChosen);
        int needed = least - taken.size();
        if (needed > 0) {
            List<Offer> implied = left.stream()
                    .filter(member -> left.size() <= needed || isPreferred(member))
                    .limit(needed)
                    .filter(member -> member.obstacle().isEmpty())
                    .toList();
            taken.addAll(implied);
            left.removeAll(implied);
            if (implied.size() < needed) {
                lacking.add(Limits.lacking(group, needed - implied.size(), left));
            }
        }
        group.members().stream().filter(taken::contains).forEach(member -> take(member, times));
    }

    private boolean isChosen(Offer member) {
        return member.withAllBelow().anyMatch(offer -> chosen.containsKey(offer.path()));
    }

    private static boolean isPreferred(Offer member) {
        return member instanceof Offer.Group group
                ? group.candidates().stream().anyMatch(Taking::isPreferred)
                : ((Offer.Item) member).preferred();
    }
}

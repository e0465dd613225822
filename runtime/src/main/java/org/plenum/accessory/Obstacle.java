package org.plenum.accessory;

import java.util.Optional;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;

/** Why an accessory or a group cannot be used with a product. */
public record Obstacle(Kind kind, String reason, Location where) {

    /** Whose matter it is. */
    public enum Kind {
        /** It does not go with this product, or not in this state. */
        RULED_OUT,
        /** The state does not say enough. */
        UNDECIDED,
        /** The catalogue has a fault here, or a catalogue that it refers to is missing. */
        FAULT
    }

    static Obstacle of(Kind kind, InputException refusal, Location otherwise) {
        return new Obstacle(kind, refusal.problem(), refusal.where().orElse(otherwise));
    }

    static boolean rulesOut(Optional<Obstacle> obstacle) {
        return obstacle.filter(found -> found.kind == Kind.RULED_OUT).isPresent();
    }

    /** Returns the reason, with its place if the catalogue is to blame. */
    @Override
    public String toString() {
        return kind == Kind.FAULT ? where + ": " + reason : reason;
    }
}

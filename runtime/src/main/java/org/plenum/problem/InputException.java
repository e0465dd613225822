package org.plenum.problem;

/** Input that Plenum refuses. Nothing has been changed. */
public final class InputException extends PlenumException {
    private static final long serialVersionUID = 1;

    public InputException(String problem) {
        super(null, problem, null);
    }

    public InputException(Location where, String problem) {
        super(where, problem, null);
    }

    public InputException(Location where, String problem, Throwable cause) {
        super(where, problem, cause);
    }

    /** Returns this refusal with a place, unless it has one already. */
    public InputException at(Location place) {
        return where().isPresent() ? this : new InputException(place, problem(), this);
    }
}

package org.plenum.problem;

/** A disk or a server failed; the same input may work another time. */
public final class OutsideException extends PlenumException {
    private static final long serialVersionUID = 1;

    public OutsideException(Location where, String problem) {
        super(where, problem, null);
    }

    public OutsideException(Location where, String problem, Throwable cause) {
        super(where, problem, cause);
    }
}

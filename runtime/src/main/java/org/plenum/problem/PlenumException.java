package org.plenum.problem;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A failure whose message tells a user the place, the cause and, where there is one, the remedy. */
public abstract sealed class PlenumException extends RuntimeException permits InputException, OutsideException {
    private static final long serialVersionUID = 1;

    private final @Nullable Location where;
    private final String problem;

    PlenumException(@Nullable Location where, String problem, @Nullable Throwable cause) {
        super(problem, cause);
        this.where = where;
        this.problem = problem;
    }

    @Override
    public String getMessage() {
        return where == null ? problem : where + ": " + problem;
    }

    public Optional<Location> where() {
        return Optional.ofNullable(where);
    }

    /** Returns the message without its place. */
    public String problem() {
        return problem;
    }
}

package org.plenum.panel.http;

import io.javalin.http.HttpStatus;
import org.plenum.problem.InputException;

/** A request that is turned down with a status of its own. An {@link InputException} is answered with 400. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final HttpStatus status;

    public Refusal(HttpStatus status, String message) {
        super(message);
        this.status = status;
    }

    HttpStatus status() {
        return status;
    }
}

package org.plenum.problem;

/**
 * One fault that a check has found.
 *
 * @param rule a short, stable name for the kind of fault, such as {@code gtin}
 */
public record Finding(Severity severity, String rule, String message, Location where) {

    /** How much a finding matters. */
    public enum Severity {
        /** The input is wrong, in whole or for some of its products. */
        ERROR,
        /** The input can be used, but is probably not what its author meant. */
        WARNING
    }
}

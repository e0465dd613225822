package org.plenum.cli;

import org.plenum.problem.InputException;
import org.plenum.problem.PlenumException;
import picocli.CommandLine;

/** Turns whatever ends a command into one message and an exit status. */
record Failures(Terminal terminal) {
    static final int DONE = 0;
    static final int FINDINGS = 1;
    static final int REFUSED = 2;
    static final int OUTSIDE = 3;

    int usage(CommandLine.ParameterException wrong) {
        String hint = wrong instanceof CommandLine.UnmatchedArgumentException unmatched
                        && !unmatched.getSuggestions().isEmpty()
                ? " Did you mean " + String.join(" or ", unmatched.getSuggestions()) + "?"
                : "";
        String command = wrong.getCommandLine().getCommandSpec().qualifiedName();
        return fail(REFUSED, wrong.getMessage() + "." + hint + " See " + command + " --help.");
    }

    int report(Throwable failure) {
        if (terminal.environment().containsKey("PLENUM_DEBUG")) {
            failure.printStackTrace(terminal.err());
        }
        if (failure instanceof PlenumException known) {
            return fail(known instanceof InputException ? REFUSED : OUTSIDE, known.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return fail(OUTSIDE, "out of memory. Give Java more, as in PLENUM_JAVA_OPTS=-Xmx8g.");
        }
        return fail(
                OUTSIDE,
                "this is a fault in Plenum: " + failure
                        + ". Run again with PLENUM_DEBUG=1, and report what it prints.");
    }

    int unlessOutputWasLost(int status) {
        return status == DONE && terminal.out().checkError()
                ? fail(OUTSIDE, "standard output could not be written.")
                : status;
    }

    private int fail(int status, String message) {
        terminal.warn("plenum: " + message);
        return status;
    }
}

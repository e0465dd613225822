package org.plenum.bench;

import org.graalvm.polyglot.Context;

/** The least that a program can do with GraalJS, against which the start of {@code plenum eval} is measured. */
public final class BareGraalJs {
    private BareGraalJs() {}

    /** Prints 2. */
    public static void main(String[] arguments) {
        try (Context context = Context.newBuilder("js")
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            System.out.println(context.eval("js", "1+1"));
        }
    }
}

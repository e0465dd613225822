package org.plenum.script;

import java.util.List;

/**
 * A checked function.
 *
 * @param variables all of them, the parameters and the result too
 */
record Definition(
        Routine routine,
        List<Variable> variables,
        List<Statement> body,
        int lastLine,
        List<ValueAccess> accesses,
        List<Routine> callees) {}

package org.plenum.script;

import java.util.List;

/**
 * A function as its callers see it.
 *
 * @param number its position in the script
 * @param result the variable of the function's name
 */
record Routine(int number, int line, Signature signature, Variable result, List<Variable> parameters) {

    String name() {
        return signature.name();
    }
}

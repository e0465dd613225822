package org.plenum.ifc.store;

import java.util.function.Consumer;
import org.plenum.ifc.Model;

/** An edit that can be applied again to a later version of its model. It should change nothing but the model. */
@FunctionalInterface
public interface Change<T> {
    T applyTo(Model model, Consumer<String> warnings);
}

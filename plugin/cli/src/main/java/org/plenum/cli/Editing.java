package org.plenum.cli;

import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.plenum.ifc.store.Change;
import org.plenum.ifc.store.Edited;
import org.plenum.ifc.store.ModelStore;
import org.plenum.ifc.store.Saved;
import org.plenum.ifc.store.StoredModel;

/** A command's way from MODEL to OUT. The change may run more than once, if someone else saves meanwhile. */
record Editing(String source, String out, Map<String, String> environment) {

    <T> Edited<T> apply(Change<T> change, Function<T, String> summary) {
        return between((from, to) -> to.edit(from, change, summary));
    }

    /** Leaves MODEL alone, and changes its services model at OUT. */
    <T> Edited<T> applyToServices(Change<T> change, Function<T, String> summary) {
        return between((from, to) -> {
            try (StoredModel architect = from.open()) {
                return to.editServices(architect, change, summary);
            }
        });
    }

    private <T> T between(BiFunction<ModelStore, ModelStore, T> work) {
        try (ModelStore from = ModelStore.at(source, environment);
                ModelStore to = out.equals(source) ? from : ModelStore.at(out, environment)) {
            return work.apply(from, to);
        }
    }

    /** Returns the closing line of the text. */
    String told(Saved saved) {
        String where = saved.revision().map(Transfer::text).orElse(out);
        return "\n" + (saved.written() ? "Wrote " : "Nothing changed in ") + where;
    }
}

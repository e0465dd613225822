package org.plenum.ifc.recalculation;

import java.util.List;
import java.util.Map;
import org.plenum.dictionary.Value;
import org.plenum.text.Names;

/**
 * The sums over a system's products. A product in two systems counts in both.
 *
 * @param globalId empty, like the name, for the products that are in no system
 * @param state the values that the system itself now gives its products
 */
public record SystemTotals(String name, String globalId, Map<String, Value> state, int products, List<Total> totals) {
    public SystemTotals {
        state = Names.inOrder(state);
        totals = List.copyOf(totals);
    }
}

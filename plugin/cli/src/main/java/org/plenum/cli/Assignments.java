package org.plenum.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import org.plenum.text.Names;

/** Reads options of the form {@code NAME=VALUE}. */
final class Assignments {
    private Assignments() {}

    /** Returns the values by name, in the order given. A name may come again only with the same value. */
    static Map<String, String> parse(String option, List<String> written) {
        Map<String, String> values = new LinkedHashMap<>();
        for (String assignment : written) {
            String[] parts = assignment.split("=", 2);
            if (parts.length < 2 || parts[0].isBlank() || parts[1].isBlank()) {
                throw new InputException(Location.of(option + " " + assignment), "write NAME=VALUE.");
            }
            Optional<String> earlier = Names.find(values, parts[0].strip());
            if (earlier.isEmpty()) {
                values.put(parts[0].strip(), parts[1].strip());
            } else if (!Names.same(earlier.get(), parts[1])) {
                throw new InputException(
                        Location.of(option + " " + assignment),
                        parts[0].strip() + " is " + earlier.get() + " already. Give it once.");
            }
        }
        return values;
    }
}

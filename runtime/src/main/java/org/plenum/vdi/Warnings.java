package org.plenum.vdi;

import java.util.LinkedHashMap;
import java.util.Map;
import org.plenum.problem.Findings;
import org.plenum.problem.Location;

/** Reports the faults of a file at its records. */
record Warnings(String file, Findings findings) {
    void add(String rule, VdiRecord record, String message) {
        add(rule, record.line(), message);
    }

    void add(String rule, int line, String message) {
        findings.warning(rule, Location.of(file, line), message);
    }

    /** Reports a link that leads nowhere. */
    void dangling(VdiRecord from, String type, Object index, String loss) {
        add("link", from, "there is no record " + type + " for '" + index + "', so " + loss + ".");
    }

    /** Returns the records of a type under another, by index. One without an index of its own is left out. */
    Map<Integer, VdiRecord> indexed(VdiRecord parent, String type) {
        Map<Integer, VdiRecord> records = new LinkedHashMap<>();
        for (VdiRecord record : parent.children(type)) {
            VdiRecord earlier = record.index() < 0 ? record : records.putIfAbsent(record.index(), record);
            if (earlier != null) {
                add(
                        "record",
                        record,
                        "this record " + type + " is not used: "
                                + (record.index() < 0
                                        ? "'" + record.field(2) + "' is no index."
                                        : "line " + earlier.line() + " has its index already."));
            }
        }
        return records;
    }
}

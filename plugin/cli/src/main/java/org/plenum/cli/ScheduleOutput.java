package org.plenum.cli;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.ifc.schedule.ScheduleResult;
import org.plenum.report.Json;
import org.plenum.report.PlacedJson;
import org.plenum.report.RecalculationText;

/** What a schedule did, for people and for programs. */
record ScheduleOutput(ScheduleResult result) {
    String summary() {
        Stream<String> changes = Stream.of(ScheduleResult.Change.values())
                .filter(change -> result.count(change) > 0)
                .map(change -> result.count(change) + " " + word(change));
        Stream<String> removed = result.removed().isEmpty()
                ? Stream.empty()
                : Stream.of(result.removed().size() + " removed");
        String all = Stream.concat(changes, removed).collect(Collectors.joining(", "));
        return "Schedule: " + (all.isEmpty() ? "nothing to place" : all);
    }

    void print(Terminal terminal) {
        if (!result.lines().isEmpty()) {
            PlacedText.print(
                    result.lines().stream().map(ScheduleResult.Line::product).toList(), terminal);
            terminal.print("");
        }
        result.removed()
                .forEach(product ->
                        terminal.print("Removed " + product.name() + " from " + RecalculationText.place(product)));
        terminal.print(summary());
    }

    Map<String, Object> json() {
        return Json.object(
                "products",
                result.lines().stream().map(ScheduleOutput::json).toList(),
                "removed",
                result.removed().stream().map(PlacedJson::of).toList());
    }

    private static Map<String, Object> json(ScheduleResult.Line line) {
        Map<String, Object> json = Json.object("row", line.row().line(), "change", word(line.change()));
        json.putAll(PlacedJson.of(line.product()));
        return json;
    }

    private static String word(ScheduleResult.Change change) {
        return change.name().toLowerCase(Locale.ROOT);
    }
}

package org.plenum.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.plenum.ifc.schedule.Schedule;
import org.plenum.problem.InputException;
import picocli.CommandLine.Option;

/** The options that name a schedule. */
final class ScheduleOptions {
    @Option(
            names = "--schedule",
            paramLabel = "FILE",
            description = "A CSV or xlsx table of rooms to place all at once. The other options are its defaults.")
    private Optional<Path> file = Optional.empty();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The schedule's sheet in its workbook.")
    private Optional<String> sheet = Optional.empty();

    Optional<Schedule> read() {
        if (file.isEmpty() && sheet.isPresent()) {
            throw new InputException("--sheet goes with --schedule.");
        }
        return file.map(path -> sheet.map(name -> Schedule.read(path, name)).orElseGet(() -> Schedule.read(path)));
    }

    boolean isAt(String out) {
        return file.filter(path -> OpenModel.isSame(path.toString(), out)).isPresent();
    }
}

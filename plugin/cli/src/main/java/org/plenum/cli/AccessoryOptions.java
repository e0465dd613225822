package org.plenum.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.accessory.Composition;
import org.plenum.ifc.placement.PlaceProduct;
import org.plenum.ifc.schedule.PlaceSchedule;
import org.plenum.problem.InputException;
import org.plenum.problem.Location;
import picocli.CommandLine.Option;

/** The option that chooses accessories. */
final class AccessoryOptions {
    private static final Pattern COUNTED = Pattern.compile("(.*?)\\s*=\\s*(.*)");

    @Option(
            names = "--accessory",
            paramLabel = "NAME[=NUMBER]",
            description = "Take an accessory, by its identifier or article number; with a number where that is free.")
    private List<String> accessories = new ArrayList<>();

    private interface Counted<T> {
        T with(T before, String accessory, long number);
    }

    Composition applyTo(Composition bare) {
        return fold(bare, Composition::with, Composition::with);
    }

    PlaceProduct applyTo(PlaceProduct placing) {
        return fold(placing, PlaceProduct::with, PlaceProduct::with);
    }

    PlaceSchedule applyTo(PlaceSchedule placing) {
        return fold(placing, PlaceSchedule::with, PlaceSchedule::with);
    }

    private <T> T fold(T start, BiFunction<T, String, T> plain, Counted<T> withNumber) {
        T result = start;
        for (String accessory : accessories) {
            Matcher counted = COUNTED.matcher(accessory.strip());
            if (!counted.matches()) {
                result = plain.apply(result, accessory.strip());
            } else if (counted.group(2).matches("\\d{1,9}")) {
                result = withNumber.with(result, counted.group(1), Long.parseLong(counted.group(2)));
            } else {
                throw new InputException(
                        Location.of("--accessory " + accessory),
                        "'" + counted.group(2) + "' is not a number of pieces.");
            }
        }
        return result;
    }
}

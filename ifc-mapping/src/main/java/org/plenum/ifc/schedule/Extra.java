package org.plenum.ifc.schedule;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.plenum.ifc.placement.PlaceProduct;

/** An accessory that is asked for, with its number if that is free. */
record Extra(String name, OptionalLong number) {
    private static final Pattern COUNTED = Pattern.compile("(.*?)\\s*=\\s*(\\d{1,9})");

    /** Reads a list such as {@code AngleValve, VentKey=2}. */
    static List<Extra> parse(String list) {
        return Stream.of(list.split("[,;\n]"))
                .map(String::strip)
                .filter(Predicate.not(String::isEmpty))
                .map(text -> {
                    Matcher counted = COUNTED.matcher(text);
                    return counted.matches()
                            ? new Extra(counted.group(1), OptionalLong.of(Long.parseLong(counted.group(2))))
                            : new Extra(text, OptionalLong.empty());
                })
                .toList();
    }

    PlaceProduct addTo(PlaceProduct placing) {
        return number.isPresent() ? placing.with(name, number.getAsLong()) : placing.with(name);
    }
}

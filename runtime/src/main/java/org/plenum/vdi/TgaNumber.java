package org.plenum.vdi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/**
 * A product index: three digits for each of the groups and selection records, five for the element, three for the
 * accessory group, and five for each record that the sheet picks. Zeros mean none, and question marks leave a place open.
 */
record TgaNumber(String text, Map<String, Place> places) {
    static final List<String> SELECTIONS =
            List.of("160", "200", "250", "260", "300", "350", "360", "400", "450", "460", "500", "550", "560");
    static final int OPEN = -1;

    /** The characters of one index, counted from 0. */
    record Place(int start, int width) {
        int end() {
            return start + width;
        }

        String written(int index) {
            String digits = index == OPEN ? "?".repeat(width) : Integer.toString(index);
            return "0".repeat(Math.max(0, width - digits.length())) + digits;
        }
    }

    /** Returns the places of a sheet's numbers by the type of their record, from left to right. */
    static Map<String, Place> placesOf(SheetLayout sheet) {
        Map<String, Place> places = new LinkedHashMap<>();
        int start = 0;
        for (String type : Stream.of(List.of("100", "110"), SELECTIONS, List.of("700", "760"), sheet.places())
                .flatMap(List::stream)
                .toList()) {
            Place place = new Place(start, type.equals("700") || type.startsWith("710") ? 5 : 3);
            places.put(type, place);
            start = place.end();
        }
        return places;
    }

    /** Returns the number with these indexes. */
    static TgaNumber of(Map<String, Place> places, ToIntFunction<String> indexOfType) {
        StringBuilder text = new StringBuilder();
        places.forEach((type, place) -> text.append(place.written(indexOfType.applyAsInt(type))));
        return new TgaNumber(text.toString(), places);
    }

    boolean isWellFormed() {
        return text.length() >= place("700").end() && text.chars().allMatch(c -> c == '?' || (c >= '0' && c <= '9'));
    }

    Place place(String type) {
        return Objects.requireNonNull(places.get(type));
    }

    /** Returns the index of a type's record; 0 if it has none, or the number ends before its place. */
    int index(String type) {
        Place place = place(type);
        return text.length() < place.end() ? 0 : VdiRecord.index(text.substring(place.start(), place.end()));
    }
}

package org.plenum.files;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.problem.InputException;

/**
 * A file's name as a catalogue gives it.
 *
 * @param up how many folders it climbs first
 * @param down the folders that it then enters, and the file
 */
record RelativeName(String written, int up, List<String> down) {
    private static final Pattern ABSOLUTE = Pattern.compile("[/\\\\]|[A-Za-z][\\w+.-]*:");

    static RelativeName of(String written) {
        if (ABSOLUTE.matcher(written).lookingAt() || written.chars().anyMatch(Character::isISOControl)) {
            throw new InputException("'" + written + "' is not the name of a file relative to the catalogue.");
        }
        int up = 0;
        List<String> down = new ArrayList<>();
        for (String step : written.split("[/\\\\]", -1)) {
            if (!step.equals("..")) {
                down.addAll(step.isEmpty() || step.equals(".") ? List.of() : List.of(step));
            } else if (down.isEmpty()) {
                up++;
            } else {
                down.remove(down.size() - 1);
            }
        }
        return new RelativeName(written, up, down);
    }

    /** Returns the form in which names are compared. A Mac stores an umlaut as two characters. */
    static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }

    /** Returns the path in a zip to which this name leads from a file there. */
    String from(String path) {
        List<String> own = List.of(path.split("/", -1));
        int kept = own.size() - 1 - up;
        if (kept < 0) {
            throw outside();
        }
        return Stream.concat(own.stream().limit(kept), down.stream()).collect(Collectors.joining("/"));
    }

    RelativeName requireInside() {
        if (up > 0) {
            throw outside();
        }
        return this;
    }

    InputException outside() {
        return new InputException("'" + written + "' lies outside the catalogue's folder or zip. Put it inside.");
    }

    InputException missing() {
        return new InputException("there is no file '" + written + "' beside the catalogue.");
    }
}

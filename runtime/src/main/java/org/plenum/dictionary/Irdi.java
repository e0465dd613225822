package org.plenum.dictionary;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plenum.problem.InputException;

/** An international registration data identifier, written {@code authority#identifier#version}. */
public record Irdi(String authority, String identifier, int version) {
    private static final Pattern WRITTEN = Pattern.compile("([^#\\s]+)#((?:\\d\\d-)?\\w+)#(\\d{1,9})");

    public static Irdi parse(String text) {
        Matcher parts = WRITTEN.matcher(text.strip());
        if (!parts.matches()) {
            throw new InputException("'" + text + "' is not an IRDI. Write authority#code#version, such as "
                    + "0173-1#02-AAB713#005, with no dot, space or hyphen in the code.");
        }
        return new Irdi(parts.group(1), parts.group(2), Integer.parseInt(parts.group(3)));
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, "%s#%s#%03d", authority, identifier, version);
    }
}

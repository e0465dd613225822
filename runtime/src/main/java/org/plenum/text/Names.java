package org.plenum.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Looks up names as people type them: without regard to case or to the spaces around them. */
public final class Names {
    private Names() {}

    /** Returns the form in which names are compared. An accent typed apart, or a no-break space, cannot be seen. */
    public static String key(String name) {
        if (isAscii(name)) {
            return name.strip().toLowerCase(Locale.ROOT);
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC)
                .replace('\u00A0', ' ')
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    private static boolean isAscii(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (name.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    public static boolean same(String one, String other) {
        if (!one.isEmpty() && !other.isEmpty() && areOtherLetters(one.charAt(0), other.charAt(0))) {
            return false;
        }
        return one.equals(other) || key(one).equals(key(other));
    }

    private static boolean areOtherLetters(char one, char other) {
        int first = one | ' ';
        int second = other | ' ';
        return first != second && first >= 'a' && first <= 'z' && second >= 'a' && second <= 'z';
    }

    /** Finds the entry of that name, preferring one that is spelled exactly so. */
    public static <T> Optional<T> find(Map<String, T> named, String name) {
        T exact = named.get(name);
        if (exact != null) {
            return Optional.of(exact);
        }
        for (Map.Entry<String, T> entry : named.entrySet()) {
            if (same(entry.getKey(), name)) {
                return Optional.of(entry.getValue());
            }
        }
        return Optional.empty();
    }

    /** Joins names as a sentence does: {@code A, B and C}. */
    public static String listed(Collection<String> names) {
        List<String> all = List.copyOf(names);
        int last = all.size() - 1;
        return last < 1 ? String.join("", all) : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
    }

    /** Returns an unchangeable copy that keeps the order of the names. */
    public static <T> Map<String, T> inOrder(Map<String, T> named) {
        if (named.isEmpty()) {
            return Map.of();
        }
        if (named instanceof FewNames) {
            return named;
        }
        return named.size() <= FewNames.MOST
                ? new FewNames<>(named)
                : Collections.unmodifiableMap(new LinkedHashMap<>(named));
    }
}

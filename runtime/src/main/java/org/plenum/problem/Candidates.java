package org.plenum.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lists what the user may have meant, for the message about an unknown name. */
public final class Candidates {
    private static final int MOST = 12;
    private static final int LONGEST_COMPARED = 80;

    private Candidates() {}

    /** Returns all the known names in their order if they are few, otherwise those nearest to the given one. */
    public static String near(String given, Collection<String> known) {
        List<String> names = known.stream().distinct().toList();
        if (names.isEmpty()) {
            return "(none)";
        }
        if (names.size() <= MOST) {
            return String.join(", ", names);
        }
        double[] distances =
                names.stream().mapToDouble(name -> distance(given, name)).toArray();
        List<String> nearest = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .limit(MOST)
                .sorted()
                .map(names::get)
                .toList();
        return String.join(", ", nearest) + " and " + (names.size() - MOST) + " more";
    }

    /** Returns the one that is nearest to the given name, unless none is known. */
    public static Optional<String> nearest(String given, Collection<String> known) {
        return known.stream().min(Comparator.comparingDouble(name -> distance(given, name)));
    }

    private static double distance(String given, String name) {
        if (isNumber(given) && isNumber(name)) {
            return Math.abs(Double.parseDouble(given) - Double.parseDouble(name));
        }
        String a = comparable(given);
        String b = comparable(name);
        return b.contains(a) ? 0 : edits(a, b);
    }

    private static boolean isNumber(String text) {
        return text.matches("-?\\d+(\\.\\d+)?");
    }

    private static String comparable(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }

    private static int edits(String a, String b) {
        int[] row = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}

package org.plenum.ifc.facility;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.plenum.catalogue.Metadata;

/**
 * Names the place of a catalogue's file relative to a model: {@code product-documents/CATALOGUE/VERSION/FILE}. It follows
 * from the names alone, is a URI without escapes and a path on every system, and fits in IFC2X3's 255 characters.
 */
final class DocumentLocation {
    static final String FOLDER = "product-documents";

    private static final int LONGEST_STEP = 48;
    private static final int LONGEST_FILE = 120;
    private static final int LONGEST_LOCATION = 255;
    private static final Pattern STEP =
            Pattern.compile("(?i)(?!(con|prn|aux|nul|com\\d|lpt\\d)(\\.|$))\\w([\\w.-]*\\w)?");
    private static final Pattern EXTENSION = Pattern.compile("(?<=.)\\.[A-Za-z0-9]{1,8}$");
    private static final Pattern WEB = Pattern.compile("(?i)https?://\\S+");

    private DocumentLocation() {}

    /** A document on the web keeps its address. */
    static String of(Metadata catalogue, String file) {
        if (WEB.matcher(file).matches() && file.length() <= LONGEST_LOCATION) {
            return file;
        }
        List<String> steps = Stream.of(file.split("[/\\\\]", -1))
                .filter(step -> !step.isEmpty() && !step.equals("."))
                .toList();
        String path = steps.stream().map(DocumentLocation::step).collect(Collectors.joining("/"));
        return String.join(
                "/",
                FOLDER,
                step(catalogue.id()),
                step(catalogue.version()),
                path.isEmpty() || path.length() > LONGEST_FILE ? step(file) : path);
    }

    /** Tells whether a location is of this form, and so cannot lead out of the folder. */
    static boolean isOurs(String location) {
        return location.startsWith(FOLDER + "/")
                && location.length() <= LONGEST_LOCATION
                && Stream.of(location.split("/", -1))
                        .allMatch(step -> STEP.matcher(step).matches());
    }

    /** Returns a name that is safe as one step of a path. If it must be changed, a hash keeps it apart from others. */
    static String step(String name) {
        if (name.length() <= LONGEST_STEP && STEP.matcher(name).matches()) {
            return name;
        }
        String extension = EXTENSION
                .matcher(name)
                .results()
                .map(MatchResult::group)
                .findFirst()
                .orElse("");
        String stem = Normalizer.normalize(name.substring(0, name.length() - extension.length()), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("\\W+", "_");
        String end = "_" + HexFormat.of().toHexDigits(name.hashCode()) + extension;
        return stem.substring(0, Math.min(stem.length(), LONGEST_STEP - end.length())) + end;
    }
}
